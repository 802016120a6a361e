package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_STENCIL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEAREST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RED_INTEGER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RGBA;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RGBA_INTEGER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_TEXTURE_2D;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_BYTE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_INT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_INT_24_8;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_SHORT;
import static dev.depthgauge.device.gl.call.GlFunction.glBlitFramebuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glGetTexImage;
import static dev.depthgauge.device.gl.call.GlFunction.glReadPixels;

import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.device.gl.call.Bitfield;
import dev.depthgauge.device.gl.call.ContextDescription;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.resource.IdFormat;
import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.Set;

/** Decides how the depth and the ids of a slice get out of the driver, in one scene. */
final class ReadCalls {
  private static final String DEPTH = "depth_read";
  private static final String IDS = "ids_read";

  private final GlSink gl;
  private final ContextDescription context;
  private final State state;
  private final DrawCalls draws;

  ReadCalls(GlSink gl, ContextDescription context, State state, DrawCalls draws) {
    this.gl = gl;
    this.context = context;
    this.state = state;
    this.draws = draws;
  }

  FrameLayout frame(StoredTarget source, Read read) {
    RenderTarget objects = source.objects();
    Encoding storage = source.storage();
    ReadValues ids = objects.target().has(Aspect.IDS) ? ids(objects, read) : null;
    ReadValues depth = depth(source, read);
    boolean sampled = bySampling(objects, read);
    FrameLayout.DepthForm form =
        !FrameLayout.widensCodes(read.path(), storage)
            ? FrameLayout.DepthForm.AS_READ
            : sampled ? FrameLayout.DepthForm.SAMPLED_FLOAT : FrameLayout.DepthForm.WIDENED_WORD;
    // A blit may pass through a float, and so must the sampling of more bits than a float holds.
    boolean throughFloat = sampled && (!objects.isTexture() || storage.bits() > 24);
    return new FrameLayout(
        objects.size(read.slice()),
        storage,
        encoding(read.path(), storage),
        depth,
        form,
        ids,
        throughFloat ? ReadCalibration.floatError(storage) : 0);
  }

  void readAndDiscard(StoredTarget source, Slice slice) {
    gl.discard(depth(source, new Read(slice, Readback.NATIVE, 0)).buffer());
  }

  /** The encoding in which a readback path delivers a buffer's depth. */
  private static Encoding encoding(Readback path, Encoding storage) {
    return switch (path) {
      case NATIVE, IMAGE -> storage;
      case INTEGER -> Encoding.fixed(32);
      case SHORT -> Encoding.fixed(16);
      case FLOAT, TEXTURE -> Encoding.FLOAT32;
      case PACKED -> storage.floating() ? storage : Encoding.fixed(24);
    };
  }

  private boolean bySampling(RenderTarget source, Read read) {
    return read.path() == Readback.NATIVE
        && context.sampledFormats().contains(source.target().format());
  }

  private ReadValues ids(RenderTarget source, Read read) {
    if (source.target().samples() > 1) {
      return fetch(source, read, Aspect.IDS);
    }
    Size size = source.size(read.slice());
    state.bind(source.framebuffer(read.slice()));
    return source.idFormat() == IdFormat.BYTES
        ? readPixels(IDS, size, GL_RGBA, GL_UNSIGNED_BYTE, Packing.LOW_24_BITS)
        : readIntegers(IDS, size);
  }

  private ReadValues depth(StoredTarget stored, Read read) {
    RenderTarget source = stored.objects();
    if (read.path() == Readback.TEXTURE || bySampling(source, read)) {
      return source.isTexture() ? fetch(source, read, Aspect.DEPTH) : fetchCopy(source);
    }
    state.bind(source.framebuffer(read.slice()));
    Size size = source.size(read.slice());
    boolean floating = encoding(read.path(), stored.storage()).floating();
    GlEnum type = floating ? GL_FLOAT : GL_UNSIGNED_INT;
    if (read.path() == Readback.IMAGE) {
      ReadValues values = ReadValues.of(DEPTH, size, Packing.WORD);
      source.depth().bind();
      gl.call(glGetTexImage, GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, type, values.buffer());
      return values;
    } else if (read.path() == Readback.PACKED && floating) {
      return readPixels(
          DEPTH, size, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, Packing.FIRST_OF_TWO);
    } else if (read.path() == Readback.PACKED) {
      return readPixels(DEPTH, size, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, Packing.HIGH_24_BITS);
    } else if (read.path() == Readback.SHORT) {
      return readPixels(DEPTH, size, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, Packing.SHORT);
    }
    return readPixels(DEPTH, size, GL_DEPTH_COMPONENT, type, Packing.WORD);
  }

  /** Reads the integer colour of the bound framebuffer. */
  private ReadValues readIntegers(String role, Size size) {
    return context.readsRedIntegers()
        ? readPixels(role, size, GL_RED_INTEGER, GL_UNSIGNED_INT, Packing.WORD)
        : readPixels(role, size, GL_RGBA_INTEGER, GL_UNSIGNED_INT, Packing.FIRST_OF_FOUR);
  }

  private ReadValues readPixels(
      String role, Size size, GlEnum format, GlEnum type, Packing packing) {
    ReadValues values = ReadValues.of(role, size, packing);
    gl.call(glReadPixels, 0, 0, size.width(), size.height(), format, type, values.buffer());
    return values;
  }

  /** A renderbuffer or a window cannot be sampled, so its depth is blitted to a texture. */
  private ReadValues fetchCopy(RenderTarget source) {
    Size size = source.target().size();
    // The same colour too, as ES may refuse a blit between framebuffers whose colours differ.
    Target alike = new Target(size, source.target().format(), 1).with(source.target().colour());
    try (RenderTarget copy = temporary("copy_", alike)) {
      gl.beginGroup("CopyToTexture");
      state.bind(source.framebuffer(Slice.FIRST), copy.framebuffer(Slice.FIRST));
      state.scissor(null);
      int width = size.width();
      int height = size.height();
      Bitfield depth = Constants.bufferBits(Set.of(Aspect.DEPTH));
      gl.call(glBlitFramebuffer, 0, 0, width, height, 0, 0, width, height, depth, GL_NEAREST);
      gl.endGroup();
      return fetch(copy, Read.USUAL, Aspect.DEPTH);
    }
  }

  /** Reads a texture in a shader, through the integer colour of a scratch target. */
  private ReadValues fetch(RenderTarget source, Read read, Aspect aspect) {
    Size size = source.size(read.slice());
    try (RenderTarget scratch = temporary("scratch_", new Target(size, DepthFormat.D16, 1))) {
      gl.beginGroup(aspect == Aspect.IDS ? "FetchIds" : "FetchDepth");
      state.bind(scratch.framebuffer(Slice.FIRST));
      draws.fetch(state, source, read, aspect);
      gl.endGroup();
      return readIntegers(aspect == Aspect.IDS ? IDS : DEPTH, size);
    }
  }

  private RenderTarget temporary(String prefix, Target target) {
    // An error that is still pending would be taken for a refusal of the new target.
    gl.checkErrors("drawing");
    state.forgetFramebuffers();
    return new RenderTarget(gl, context.capabilities(), target, prefix);
  }
}
