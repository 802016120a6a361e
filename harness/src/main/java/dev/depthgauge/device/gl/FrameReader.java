package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL46C.GL_NEAREST;
import static org.lwjgl.opengl.GL46C.glBlitFramebuffer;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Chooses how the depth and the ids of a slice get out of the driver. */
final class FrameReader implements AutoCloseable {
  private final Capabilities capabilities;
  private final Painter painter;
  private final ArrayPool arrays;
  private final PixelReader pixels;
  private final Set<DepthFormat> sampled;

  /**
   * Makes a reader.
   *
   * @param sampled the formats whose depth cannot be read from a framebuffer
   */
  FrameReader(
      Capabilities capabilities, Painter painter, ArrayPool arrays, Set<DepthFormat> sampled) {
    this.capabilities = capabilities;
    this.painter = painter;
    this.arrays = arrays;
    this.sampled = sampled;
    pixels = new PixelReader(arrays, capabilities);
  }

  /**
   * Reads a frame.
   *
   * @param calibration for a path that gives a fixed-point buffer's own codes
   */
  Supplier<Frame> frame(
      State state,
      RenderTarget source,
      Read read,
      List<SamplePosition> samples,
      ReadCalibration calibration) {
    Size size = source.size(read.slice());
    Supplier<int[]> ids = ids(state, source, read);
    Supplier<int[]> depth = depth(state, source, read, calibration);
    Encoding storage = source.granted();
    Encoding encoding = PixelReader.encoding(read.path(), storage);
    // A blit may pass through a float, and so must the sampling of more bits than a float holds.
    boolean throughFloat = bySampling(source, read) && (!source.isTexture() || storage.bits() > 24);
    double error = calibration.error() + (throughFloat ? ReadCalibration.floatError(storage) : 0);
    return () -> new Frame(size, storage, encoding, depth.get(), ids.get(), samples, error);
  }

  void readAndDrop(State state, RenderTarget source, Slice slice) {
    arrays.give(
        depth(state, source, new Read(slice, Readback.NATIVE, 0), ReadCalibration.RAW).get());
  }

  private boolean bySampling(RenderTarget source, Read read) {
    return read.path() == Readback.NATIVE && sampled.contains(source.target().format());
  }

  private Supplier<int[]> ids(State state, RenderTarget source, Read read) {
    Size size = source.size(read.slice());
    if (!source.target().has(Aspect.IDS)) {
      return () -> new int[size.pixels()];
    } else if (source.target().samples() > 1) {
      return fetch(state, source, read, Aspect.IDS);
    }
    state.bind(source.framebuffer(read.slice()));
    return source.idFormat() == IdFormat.BYTES ? pixels.byteIds(size) : pixels.ids(size);
  }

  private Supplier<int[]> depth(
      State state, RenderTarget source, Read read, ReadCalibration calibration) {
    if (read.path() == Readback.TEXTURE) {
      return fetch(state, source, read, Aspect.DEPTH);
    } else if (!bySampling(source, read)) {
      state.bind(source.framebuffer(read.slice()));
      return pixels.depth(source.size(read.slice()), source, read.path(), calibration);
    }
    Supplier<int[]> floats =
        source.isTexture() ? fetch(state, source, read, Aspect.DEPTH) : fetchCopy(state, source);
    if (source.granted().floating()) {
      return floats;
    }
    return () -> {
      int[] values = floats.get();
      Arrays.setAll(values, i -> ReadCalibration.word(Float.intBitsToFloat(values[i])));
      calibration.narrow(values, 0, values.length);
      return values;
    };
  }

  /** A renderbuffer or a window cannot be sampled, so its depth is blitted to a texture. */
  private Supplier<int[]> fetchCopy(State state, RenderTarget source) {
    Size size = source.target().size();
    try (RenderTarget copy = scratch(state, size, source.target().format())) {
      state.bind(source.framebuffer(Slice.FIRST), copy.framebuffer(Slice.FIRST));
      state.scissor(null);
      int width = size.width();
      int height = size.height();
      glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
      return fetch(state, copy, Read.USUAL, Aspect.DEPTH);
    }
  }

  /** Reads a texture in a shader, into the ids of a scratch target. */
  private Supplier<int[]> fetch(State state, RenderTarget source, Read read, Aspect aspect) {
    Size size = source.size(read.slice());
    try (RenderTarget scratch = scratch(state, size, DepthFormat.D16)) {
      state.bind(scratch.framebuffer(Slice.FIRST));
      painter.fetch(state, source, read.slice(), read.sample(), aspect);
      return pixels.ids(size);
    }
  }

  private RenderTarget scratch(State state, Size size, DepthFormat format) {
    GlErrors.check("drawing");
    state.forgetFramebuffers();
    return new RenderTarget(new Target(size, format, 1), capabilities);
  }

  @Override
  public void close() {
    pixels.close();
  }
}
