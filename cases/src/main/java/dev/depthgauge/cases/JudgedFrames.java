package dev.depthgauge.cases;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the frames of a case that does nothing but hold frames against the reference. */
public final class JudgedFrames extends CaseContext {
  private final List<NamedScene> frames = new ArrayList<>();

  /** Ends a case that asks for a frame to look at by itself. */
  private static final class LooksAtAFrame extends RuntimeException {}

  private record Undrawing(DeviceInfo info) implements Device {
    @Override
    public Frame render(Scene scene) {
      throw new LooksAtAFrame();
    }
  }

  private JudgedFrames(DeviceInfo device, Size size) {
    super(new Undrawing(device), size);
  }

  /**
   * The frames that a case would judge on a device, in order. Nothing is drawn.
   *
   * @return empty if the case does more than that, such as to compare two frames or measure a fight
   * @throws MissingFeatureException if the case itself asks for something that the device lacks
   */
  public static Optional<List<NamedScene>> of(Case item, DeviceInfo device, Size size) {
    if (item.model().isPresent()) {
      return Optional.empty();
    }
    JudgedFrames context = new JudgedFrames(device, item.size(size));
    try {
      item.run(context);
    } catch (LooksAtAFrame e) {
      return Optional.empty();
    }
    boolean onlyJudged = context.record().status() == Status.PASS && !context.frames.isEmpty();
    return onlyJudged ? Optional.of(context.frames) : Optional.empty();
  }

  @Override
  public void judge(String name, Scene scene) {
    frames.add(new NamedScene(name, scene));
  }
}
