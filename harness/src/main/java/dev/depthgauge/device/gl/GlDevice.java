package dev.depthgauge.device.gl;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.device.ReadMarks;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.command.FrameLayout;
import dev.depthgauge.device.gl.command.ReadRoute;
import dev.depthgauge.device.gl.command.SceneCalls;
import dev.depthgauge.device.gl.context.EntryPoints;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.device.gl.player.Granted;
import dev.depthgauge.device.gl.player.LwjglPlayer;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.Names;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Renders scenes with OpenGL or OpenGL ES: {@link SceneCalls} decides, and LWJGL executes. */
final class GlDevice implements Device {
  private final GlContext context;
  private final LwjglPlayer player;
  private final DeviceInfo info;
  private final SceneCalls calls;
  private final ArrayPool arrays = new ArrayPool();
  private final Map<ReadRoute, ReadCalibration> calibrations = new HashMap<>();

  private GlDevice(GlContext context) {
    this.context = context;
    Capabilities capabilities = EntryPoints.load(context);
    player = new LwjglPlayer(context, capabilities);
    DriverQuery query = new DriverQuery(context, capabilities, player);
    info = query.describe();
    calls =
        new SceneCalls(
            player, ContextDescription.of(info).withRedIntegers(query.readsRedIntegers()));
    player.liveness().require();
  }

  /**
   * Makes a context and opens a device on it. A reset at that time would make the driver seem to
   * lack what it has, so a context that shows no life is replaced, once.
   */
  static GlDevice open(Supplier<GlContext> contexts) {
    try {
      GlDevice device = on(contexts.get());
      if (device.player.liveness().everAnswered()) {
        return device;
      }
      device.close();
    } catch (DeviceLostException e) {
      // The second context shows whether the GPU is back.
    }
    try {
      return on(contexts.get());
    } catch (DeviceLostException e) {
      throw new NoDeviceException("two new contexts were lost: " + e.getMessage());
    }
  }

  /** Takes over a context, and closes it if it is of no use. */
  private static GlDevice on(GlContext context) {
    try {
      return new GlDevice(context);
    } catch (RuntimeException e) {
      context.close();
      throw e;
    }
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Frame render(Scene scene) {
    return begin(scene).get();
  }

  @Override
  public Supplier<Frame> begin(Scene scene) {
    if (!info.api().rules().readbacks().contains(scene.readback())) {
      throw new MissingFeatureException(
          "the "
              + Names.of(scene.readback())
              + " readback, which "
              + info.api().title()
              + " does not have");
    }
    try {
      return play(scene, calibration(scene));
    } catch (DeviceLostException e) {
      throw e;
    } catch (RuntimeException e) {
      player.abandonScene();
      // A lost context looks like a refused target, a failed compile or a missing feature.
      player.liveness().require();
      throw e;
    }
  }

  private List<Granted> makeTargets(Scene scene) {
    return calls.makeTargets(scene).stream().map(player::granted).toList();
  }

  /** Each route to a buffer's own codes is probed before the first scene that takes it. */
  private ReadCalibration calibration(Scene scene) {
    Encoding storage = makeTargets(scene).get(scene.read().slice().target()).storage();
    if (!FrameLayout.widensCodes(scene.readback(), storage)) {
      return ReadCalibration.RAW;
    }
    ReadCalibration exact = new ReadCalibration(storage, ReadCalibration.Widening.EXACT);
    if (!FrameLayout.needsProbe(scene.readback(), storage)) {
      return exact;
    }
    ReadCalibration probed = calibrations.computeIfAbsent(ReadRoute.of(scene), this::probe);
    // The probe's texture may have been granted other bits than this kind of target.
    return probed.storage().equals(storage) ? probed : exact;
  }

  private ReadCalibration probe(ReadRoute route) {
    Frame words = play(ReadProbe.of(route), ReadCalibration.RAW).get();
    return ReadCalibration.of(words.storage(), words.depth());
  }

  private Supplier<Frame> play(Scene scene, ReadCalibration calibration) {
    List<Granted> targets = makeTargets(scene);
    List<SamplePosition> samples = samplePositions(scene, targets);
    List<Encoding> storage = targets.stream().map(Granted::storage).toList();
    StagedFrame read =
        ReadMarks.written(
            marks -> {
              player.staging().markWith(marks);
              FrameLayout layout = calls.render(scene, storage);
              player.liveness().require();
              return StagedFrame.take(layout, player.staging());
            });
    return decodeLater(read, calibration, samples);
  }

  /**
   * The positions of the samples that the scene asks for. A driver may make more, which does no
   * harm unless they are resolved, as the reference would know nothing of the others.
   */
  private static List<SamplePosition> samplePositions(Scene scene, List<Granted> targets) {
    for (Step step : scene.steps()) {
      int made = targets.get(step.source().target()).samples().size();
      if (step instanceof Resolve && made != scene.samples()) {
        throw new MissingFeatureException(
            "a target of just " + scene.samples() + " samples; the driver makes " + made);
      }
    }
    List<SamplePosition> positions =
        Stream.concat(Stream.of(targets.get(scene.read().slice().target())), targets.stream())
            .map(Granted::samples)
            .filter(all -> !all.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (scene.samples() > Math.max(1, positions.size())) {
      throw new DriverException(
          "asked for " + scene.samples() + " samples, granted " + positions.size());
    }
    return positions.stream().limit(scene.samples()).toList();
  }

  /** Leaves the copy to the heap to whichever thread asks for the frame, once. */
  private Supplier<Frame> decodeLater(
      StagedFrame read, ReadCalibration calibration, List<SamplePosition> samples) {
    return () -> {
      FrameLayout layout = read.layout();
      int pixels = layout.size().pixels();
      int[] depth = arrays.take(pixels);
      layout.decodeDepth(read.depth(), calibration, depth);
      ByteBuffer idsRead = read.ids();
      int[] ids = idsRead == null ? new int[pixels] : arrays.take(pixels);
      if (idsRead != null) {
        layout.decodeIds(idsRead, ids);
      }
      read.discard();
      double error = calibration.error() + layout.readError();
      return new Frame(
          layout.size(), layout.storage(), layout.encoding(), depth, ids, samples, error);
    };
  }

  @Override
  public void recycle(Frame frame) {
    arrays.give(frame.depth());
    arrays.give(frame.ids());
  }

  @Override
  public void close() {
    calls.close();
    player.close();
    EntryPoints.unload();
    context.close();
  }
}
