package dev.depthgauge.cases;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.scene.Scene;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Renders the scenes of one case, and keeps a digest of their depth. */
public final class CaseRenderer {
  /** Keeping every frame of a case that draws many would cost more than it saves. */
  private static final int MOST_RECYCLED = 5;

  private final Device device;
  private final List<Frame> frames = new ArrayList<>();
  private final DepthDigest digest = new DepthDigest();
  private boolean remappedDepth;
  private boolean depthVaried;
  private @Nullable Scene firstWithDraws;

  CaseRenderer(Device device) {
    this.device = device;
  }

  public DeviceInfo device() {
    return device.info();
  }

  public Frame render(Scene scene) {
    return take(scene, device.render(scene));
  }

  /**
   * Starts to render a scene while the case goes on. The frame must be asked for, once, and counts
   * as rendered only then.
   */
  public Supplier<Frame> begin(Scene scene) {
    Supplier<Frame> coming = device.begin(scene);
    return () -> take(scene, coming.get());
  }

  private Frame take(Scene scene, Frame frame) {
    digest.add(frame);
    depthVaried = depthVaried || Emptiness.showsTwoDepths(frame);
    if (firstWithDraws == null && !scene.draws().isEmpty()) {
      firstWithDraws = scene;
    }
    remappedDepth |= !scene.zeroToOne() && !device.info().has(Feature.MINUS_ONE_TO_ONE);
    if (frames.size() < MOST_RECYCLED) {
      frames.add(frame);
    }
    return frame;
  }

  /** Lends a frame that is no part of the case's digest, and takes it back at once. */
  public void renderUndigested(Scene scene, Consumer<Frame> reader) {
    Frame frame = device.render(scene);
    reader.accept(frame);
    device.recycle(frame);
  }

  /** Takes back a frame before the case ends, for the next to be read into. */
  @SuppressWarnings("ReferenceEquality") // This very frame, which must not be taken back twice.
  public void recycle(Frame frame) {
    frames.removeIf(kept -> kept == frame);
    device.recycle(frame);
  }

  /** Takes back the frames that are still out, once nothing will read them. */
  void recycleAll() {
    frames.forEach(device::recycle);
    frames.clear();
  }

  /** The first scene that has draws, unless some frame has shown surfaces at two depths. */
  Optional<Scene> firstSceneIfDepthNeverVaried() {
    return depthVaried ? Optional.empty() : Optional.ofNullable(firstWithDraws);
  }

  String depthDigest() {
    return digest.text();
  }

  /** What a result must say of the path that its frames took. */
  Map<String, String> facts() {
    return remappedDepth
        ? Map.of(
            "clipDepth",
            "remapped from [-1, 1] to [0, 1] in the vertex shader, for lack of "
                + device.info().lacks().get(Feature.MINUS_ONE_TO_ONE))
        : Map.of();
  }
}
