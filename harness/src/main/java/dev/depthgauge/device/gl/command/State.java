package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_BLEND;
import static dev.depthgauge.device.gl.call.GlEnum.GL_CLIP_DISTANCE0;
import static dev.depthgauge.device.gl.call.GlEnum.GL_CULL_FACE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_CLAMP;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_TEST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DRAW_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_LOWER_LEFT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEGATIVE_ONE_TO_ONE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_ONE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_ONE_MINUS_SRC_ALPHA;
import static dev.depthgauge.device.gl.call.GlEnum.GL_POLYGON_OFFSET_FILL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_READ_FRAMEBUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_SCISSOR_TEST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_SRC_ALPHA;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STENCIL_TEST;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UPPER_LEFT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_ZERO_TO_ONE;
import static dev.depthgauge.device.gl.call.GlFunction.glBindFramebuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glBlendFunc;
import static dev.depthgauge.device.gl.call.GlFunction.glClipControl;
import static dev.depthgauge.device.gl.call.GlFunction.glColorMask;
import static dev.depthgauge.device.gl.call.GlFunction.glDepthFunc;
import static dev.depthgauge.device.gl.call.GlFunction.glDepthMask;
import static dev.depthgauge.device.gl.call.GlFunction.glDepthRange;
import static dev.depthgauge.device.gl.call.GlFunction.glDepthRangef;
import static dev.depthgauge.device.gl.call.GlFunction.glDisable;
import static dev.depthgauge.device.gl.call.GlFunction.glEnable;
import static dev.depthgauge.device.gl.call.GlFunction.glPolygonOffset;
import static dev.depthgauge.device.gl.call.GlFunction.glPolygonOffsetClamp;
import static dev.depthgauge.device.gl.call.GlFunction.glScissor;
import static dev.depthgauge.device.gl.call.GlFunction.glStencilFunc;
import static dev.depthgauge.device.gl.call.GlFunction.glStencilMask;
import static dev.depthgauge.device.gl.call.GlFunction.glStencilOp;
import static dev.depthgauge.device.gl.call.GlFunction.glUseProgram;
import static dev.depthgauge.device.gl.call.GlFunction.glViewport;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.Extension;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.StencilBits;
import dev.depthgauge.device.gl.resource.Program;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The context's state. Each step asks for all that it depends on, and only what differs reaches the
 * driver, as in an application: a needless change can make a driver flush or resolve, and hide a
 * fault. A new one assumes nothing, so a scene makes the same calls whatever came before it.
 */
final class State {
  private final GlSink gl;
  private final Capabilities capabilities;

  /**
   * The last value of each piece of state. Its key is the function that sets it, or else the
   * constant that names it in {@code glEnable} or {@code glBindFramebuffer}.
   */
  private final Map<Enum<?>, Object> values = new HashMap<>();

  State(GlSink gl, Capabilities capabilities) {
    this.gl = gl;
    this.capabilities = capabilities;
  }

  /** Notes a value, and tells whether it differs from the last. */
  private boolean changes(Enum<?> key, Object value) {
    return !value.equals(values.put(key, value));
  }

  /** Makes a call, unless the last one of this function had the same arguments. */
  private void set(GlFunction function, Object... arguments) {
    if (changes(function, Arrays.asList(arguments))) {
      gl.call(function, arguments);
    }
  }

  private void enable(GlEnum capability, boolean on) {
    if (changes(capability, on)) {
      gl.call(on ? glEnable : glDisable, capability);
    }
  }

  void bind(GlObject framebuffer) {
    bind(framebuffer, framebuffer);
  }

  void bind(GlObject read, GlObject draw) {
    boolean readChanges = changes(GL_READ_FRAMEBUFFER, read);
    boolean drawChanges = changes(GL_DRAW_FRAMEBUFFER, draw);
    if (readChanges && drawChanges && read.equals(draw)) {
      gl.call(glBindFramebuffer, GL_FRAMEBUFFER, draw);
      return;
    }
    if (readChanges) {
      gl.call(glBindFramebuffer, GL_READ_FRAMEBUFFER, read);
    }
    if (drawChanges) {
      gl.call(glBindFramebuffer, GL_DRAW_FRAMEBUFFER, draw);
    }
  }

  /** For when a framebuffer is made, which binds it. */
  void forgetFramebuffers() {
    values.remove(GL_READ_FRAMEBUFFER);
    values.remove(GL_DRAW_FRAMEBUFFER);
  }

  void use(Program program) {
    set(glUseProgram, program.object());
  }

  void clipControl(Scene scene) {
    if (capabilities.has(Extension.CLIP_CONTROL)) {
      set(
          glClipControl,
          scene.upperLeft() ? GL_UPPER_LEFT : GL_LOWER_LEFT,
          scene.zeroToOne() ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
    }
  }

  /** Sets all the fixed state of a draw onto a slice of this size. */
  void draw(Draw draw, Size size) {
    RasterState raster = draw.rasterState();
    Rect viewport = raster.viewport(size);
    set(glViewport, viewport.x(), viewport.y(), viewport.width(), viewport.height());
    scissor(raster.scissor());
    if (capabilities.has(Extension.CLIP_DISTANCE)) {
      enable(GL_CLIP_DISTANCE0, raster.clipPlane() != null);
    }
    if (capabilities.has(Extension.DEPTH_CLAMP)) {
      enable(GL_DEPTH_CLAMP, draw.has(Draw.Flag.DEPTH_CLAMP));
    }
    enable(GL_CULL_FACE, draw.has(Draw.Flag.CULL_BACK_FACES));
    enable(GL_DEPTH_TEST, !draw.has(Draw.Flag.NO_DEPTH_TEST));
    set(glDepthFunc, Constants.of(draw.func()));
    set(glDepthMask, !draw.has(Draw.Flag.NO_DEPTH_WRITE));
    idMask(!draw.has(Draw.Flag.NO_ID_WRITE));
    set(capabilities.es() ? glDepthRangef : glDepthRange, draw.range().near(), draw.range().far());
    offset(draw.offset());
    stencil(draw.fragmentState().stencil());
    blend(draw.fragmentState().blend());
  }

  void scissor(@Nullable Rect rect) {
    enable(GL_SCISSOR_TEST, rect != null);
    if (rect != null) {
      set(glScissor, rect.x(), rect.y(), rect.width(), rect.height());
    }
  }

  void masks(boolean ids, Clear.Masks masks) {
    idMask(ids);
    set(glDepthMask, masks.depth());
    set(glStencilMask, new StencilBits(masks.stencil()));
  }

  private void idMask(boolean open) {
    set(glColorMask, open, open, open, open);
  }

  private void offset(PolygonOffset offset) {
    enable(GL_POLYGON_OFFSET_FILL, offset.enabled());
    // Both functions set the same state, so they share a key.
    if (changes(glPolygonOffset, offset)) {
      if (offset.clamp() == 0) {
        gl.call(glPolygonOffset, offset.factor(), offset.units());
      } else {
        gl.call(glPolygonOffsetClamp, offset.factor(), offset.units(), offset.clamp());
      }
    }
  }

  private void stencil(@Nullable Stencil stencil) {
    enable(GL_STENCIL_TEST, stencil != null);
    if (stencil == null) {
      return;
    }
    set(glStencilMask, new StencilBits(stencil.writeMask()));
    if (changes(glStencilFunc, stencil)) {
      gl.call(
          glStencilFunc,
          Constants.of(stencil.func()),
          new StencilBits(stencil.reference()),
          new StencilBits(stencil.readMask()));
      gl.call(
          glStencilOp,
          Constants.of(stencil.fail()),
          Constants.of(stencil.depthFail()),
          Constants.of(stencil.pass()));
    }
  }

  private void blend(Blend blend) {
    enable(GL_BLEND, blend != Blend.OFF);
    if (blend == Blend.ADD) {
      set(glBlendFunc, GL_ONE, GL_ONE);
    } else if (blend != Blend.OFF) {
      set(glBlendFunc, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }
  }
}
