package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_BLEND;
import static org.lwjgl.opengl.GL46C.GL_BLEND_SRC_RGB;
import static org.lwjgl.opengl.GL46C.GL_CLIP_DISTANCE0;
import static org.lwjgl.opengl.GL46C.GL_COLOR_WRITEMASK;
import static org.lwjgl.opengl.GL46C.GL_CULL_FACE;
import static org.lwjgl.opengl.GL46C.GL_CURRENT_PROGRAM;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_CLAMP;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_FUNC;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_RANGE;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_TEST;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_WRITEMASK;
import static org.lwjgl.opengl.GL46C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_DRAW_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL46C.GL_NEGATIVE_ONE_TO_ONE;
import static org.lwjgl.opengl.GL46C.GL_ONE;
import static org.lwjgl.opengl.GL46C.GL_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.opengl.GL46C.GL_POLYGON_OFFSET_FILL;
import static org.lwjgl.opengl.GL46C.GL_POLYGON_OFFSET_UNITS;
import static org.lwjgl.opengl.GL46C.GL_READ_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_READ_FRAMEBUFFER_BINDING;
import static org.lwjgl.opengl.GL46C.GL_SCISSOR_BOX;
import static org.lwjgl.opengl.GL46C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL46C.GL_SRC_ALPHA;
import static org.lwjgl.opengl.GL46C.GL_STENCIL_FUNC;
import static org.lwjgl.opengl.GL46C.GL_STENCIL_TEST;
import static org.lwjgl.opengl.GL46C.GL_STENCIL_WRITEMASK;
import static org.lwjgl.opengl.GL46C.GL_UPPER_LEFT;
import static org.lwjgl.opengl.GL46C.GL_VIEWPORT;
import static org.lwjgl.opengl.GL46C.GL_ZERO_TO_ONE;
import static org.lwjgl.opengl.GL46C.glBindFramebuffer;
import static org.lwjgl.opengl.GL46C.glBlendFunc;
import static org.lwjgl.opengl.GL46C.glClipControl;
import static org.lwjgl.opengl.GL46C.glColorMask;
import static org.lwjgl.opengl.GL46C.glDepthFunc;
import static org.lwjgl.opengl.GL46C.glDepthMask;
import static org.lwjgl.opengl.GL46C.glDepthRange;
import static org.lwjgl.opengl.GL46C.glDepthRangef;
import static org.lwjgl.opengl.GL46C.glDisable;
import static org.lwjgl.opengl.GL46C.glEnable;
import static org.lwjgl.opengl.GL46C.glPolygonOffset;
import static org.lwjgl.opengl.GL46C.glPolygonOffsetClamp;
import static org.lwjgl.opengl.GL46C.glScissor;
import static org.lwjgl.opengl.GL46C.glStencilFunc;
import static org.lwjgl.opengl.GL46C.glStencilMask;
import static org.lwjgl.opengl.GL46C.glStencilOp;
import static org.lwjgl.opengl.GL46C.glViewport;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The context's state. Each step asks for all that it depends on, and only what differs reaches the
 * driver, as in an application: a needless change can make a driver flush or resolve, and hide a
 * fault. A new one assumes nothing, so a scene makes the same calls whatever came before it.
 */
final class State {
  private final Capabilities capabilities;

  /** By the constant with which OpenGL queries each. */
  private final Map<Integer, Object> values = new HashMap<>();

  State(Capabilities capabilities) {
    this.capabilities = capabilities;
  }

  private boolean changes(int name, Object value) {
    return !value.equals(values.put(name, value));
  }

  void bind(int framebuffer) {
    bind(framebuffer, framebuffer);
  }

  void bind(int read, int draw) {
    boolean reads = changes(GL_READ_FRAMEBUFFER_BINDING, read);
    boolean draws = changes(GL_DRAW_FRAMEBUFFER_BINDING, draw);
    if (reads && draws && read == draw) {
      glBindFramebuffer(GL_FRAMEBUFFER, draw);
      return;
    }
    if (reads) {
      glBindFramebuffer(GL_READ_FRAMEBUFFER, read);
    }
    if (draws) {
      glBindFramebuffer(GL_DRAW_FRAMEBUFFER, draw);
    }
  }

  /** For when a framebuffer is made, which binds it. */
  void forgetFramebuffers() {
    values.remove(GL_READ_FRAMEBUFFER_BINDING);
    values.remove(GL_DRAW_FRAMEBUFFER_BINDING);
  }

  void use(Program program) {
    if (changes(GL_CURRENT_PROGRAM, program)) {
      program.use();
    }
  }

  void clipControl(boolean upperLeft, boolean zeroToOne) {
    if (capabilities.has(Extension.CLIP_CONTROL)) {
      glClipControl(
          upperLeft ? GL_UPPER_LEFT : GL_LOWER_LEFT,
          zeroToOne ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
    }
  }

  /** Sets all the fixed state of a draw onto a slice of this size. */
  void draw(Draw draw, Size size) {
    RasterState placement = draw.rasterState();
    Rect viewport = placement.viewport(size);
    if (changes(GL_VIEWPORT, viewport)) {
      glViewport(viewport.x(), viewport.y(), viewport.width(), viewport.height());
    }
    scissor(placement.scissor());
    if (capabilities.has(Extension.CLIP_DISTANCE)) {
      enable(GL_CLIP_DISTANCE0, placement.clipPlane() != null);
    }
    if (capabilities.has(Extension.DEPTH_CLAMP)) {
      enable(GL_DEPTH_CLAMP, draw.has(Draw.Flag.DEPTH_CLAMP));
    }
    enable(GL_CULL_FACE, draw.has(Draw.Flag.CULL_BACK_FACES));
    enable(GL_DEPTH_TEST, !draw.has(Draw.Flag.NO_DEPTH_TEST));
    if (changes(GL_DEPTH_FUNC, draw.func())) {
      glDepthFunc(Constants.of(draw.func()));
    }
    depthMask(!draw.has(Draw.Flag.NO_DEPTH_WRITE));
    idMask(!draw.has(Draw.Flag.NO_ID_WRITE));
    range(draw.range());
    offset(draw.offset());
    stencil(draw.fragmentState().stencil());
    blend(draw.fragmentState().blend());
  }

  void scissor(@Nullable Rect rect) {
    enable(GL_SCISSOR_TEST, rect != null);
    if (rect != null && changes(GL_SCISSOR_BOX, rect)) {
      glScissor(rect.x(), rect.y(), rect.width(), rect.height());
    }
  }

  void masks(boolean ids, Clear.Masks masks) {
    idMask(ids);
    depthMask(masks.depth());
    stencilMask(masks.stencil());
  }

  private void idMask(boolean open) {
    if (changes(GL_COLOR_WRITEMASK, open)) {
      glColorMask(open, open, open, open);
    }
  }

  private void depthMask(boolean open) {
    if (changes(GL_DEPTH_WRITEMASK, open)) {
      glDepthMask(open);
    }
  }

  private void stencilMask(int bits) {
    if (changes(GL_STENCIL_WRITEMASK, bits)) {
      glStencilMask(bits);
    }
  }

  private void range(DepthRange range) {
    if (changes(GL_DEPTH_RANGE, range)) {
      if (capabilities.es()) {
        glDepthRangef(range.near(), range.far());
      } else {
        glDepthRange(range.near(), range.far());
      }
    }
  }

  private void offset(PolygonOffset offset) {
    enable(GL_POLYGON_OFFSET_FILL, offset.enabled());
    if (changes(GL_POLYGON_OFFSET_UNITS, offset)) {
      if (offset.clamp() == 0) {
        glPolygonOffset(offset.factor(), offset.units());
      } else {
        glPolygonOffsetClamp(offset.factor(), offset.units(), offset.clamp());
      }
    }
  }

  private void stencil(@Nullable Stencil stencil) {
    enable(GL_STENCIL_TEST, stencil != null);
    if (stencil != null) {
      stencilMask(stencil.writeMask());
      if (changes(GL_STENCIL_FUNC, stencil)) {
        glStencilFunc(Constants.of(stencil.func()), stencil.reference(), stencil.readMask());
        glStencilOp(
            Constants.of(stencil.fail()),
            Constants.of(stencil.depthFail()),
            Constants.of(stencil.pass()));
      }
    }
  }

  private void blend(Blend blend) {
    enable(GL_BLEND, blend != Blend.OFF);
    boolean adds = blend == Blend.ADD;
    if (blend != Blend.OFF && changes(GL_BLEND_SRC_RGB, adds)) {
      glBlendFunc(adds ? GL_ONE : GL_SRC_ALPHA, adds ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
    }
  }

  private void enable(int capability, boolean on) {
    if (changes(capability, on)) {
      if (on) {
        glEnable(capability);
      } else {
        glDisable(capability);
      }
    }
  }
}
