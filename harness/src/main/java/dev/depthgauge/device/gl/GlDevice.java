package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL46C.GL_UNPACK_ALIGNMENT;
import static org.lwjgl.opengl.GL46C.glPixelStorei;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.text.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Renders scenes with OpenGL or OpenGL ES. */
final class GlDevice implements Device {
  private final GlContext context;
  private final Capabilities capabilities;
  private final DeviceInfo info;
  private final ArrayPool arrays = new ArrayPool();
  private final Targets targets;
  private final Painter painter;
  private final FrameReader reader;
  private final Map<Way, ReadCalibration> calibrations = new HashMap<>();

  private record Way(DepthFormat format, Readback path) {}

  private GlDevice(GlContext context) {
    this.context = context;
    capabilities = Capabilities.of(context);
    Commands.load(context, capabilities);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    Set<DepthFormat> sampled = DriverQuery.unreadableFormats(capabilities);
    info = DriverQuery.describe(context, capabilities, sampled);
    targets = new Targets(context, capabilities);
    painter = new Painter(new Programs(capabilities, info.glsl()));
    reader = new FrameReader(capabilities, painter, arrays, sampled);
  }

  /** Takes over a context, and closes it if it is of no use. */
  static GlDevice on(GlContext context) {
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
    return play(scene, calibration(scene));
  }

  /** Each way to a buffer's own codes is probed before the first scene that takes it. */
  private ReadCalibration calibration(Scene scene) {
    Encoding storage = targets.of(scene).get(scene.read().slice().target()).granted();
    boolean ownCodes = scene.readback() == Readback.NATIVE || scene.readback() == Readback.IMAGE;
    if (!ownCodes || storage.floating()) {
      return ReadCalibration.RAW;
    }
    ReadCalibration found =
        storage.bits() > 24
            ? ReadCalibration.RAW
            : calibrations.computeIfAbsent(
                new Way(scene.target().format(), scene.readback()), this::probe);
    return found.storage().equals(storage)
        ? found
        : new ReadCalibration(storage, ReadCalibration.Widening.EXACT);
  }

  private ReadCalibration probe(Way way) {
    Frame words = play(ReadProbe.of(way.format(), way.path()), ReadCalibration.RAW).get();
    return ReadCalibration.of(words.storage(), words.depth());
  }

  private Supplier<Frame> play(Scene scene, ReadCalibration calibration) {
    StepPlayer player = new StepPlayer(scene, targets.of(scene), capabilities, painter, reader);
    player.play();
    Supplier<Frame> frame = player.read(calibration);
    try {
      GlErrors.check("reading back");
    } catch (DriverException e) {
      // Asking for the frame is what frees its staging buffers.
      recycle(frame.get());
      throw e;
    }
    return frame;
  }

  @Override
  public void recycle(Frame frame) {
    arrays.give(frame.depth());
    arrays.give(frame.ids());
  }

  @Override
  public void close() {
    painter.close();
    targets.close();
    reader.close();
    Commands.unload();
    context.close();
  }
}
