package dev.depthgauge.device.gl.program;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the changes of state. It starts from a new context's, and carries on from scene to scene,
 * so that the program shows only state that matters.
 */
final class StateCalls {
  private final Listing c;
  private final Dialect dialect;

  /** The last call for each piece of state. */
  private final Map<String, String> last = new HashMap<>();

  private final Set<String> enabled = new HashSet<>();
  private String readFramebuffer = "";
  private String drawFramebuffer = "";
  private boolean writing;

  StateCalls(Listing c, Dialect dialect) {
    this.c = c;
    this.dialect = dialect;
    clipControl(false, false);
    masks(true, Clear.Masks.OPEN);
    set("glDepthFunc", "GL_LESS");
    range(DepthRange.FULL);
    offset(PolygonOffset.NONE);
    writing = true;
  }

  /** Makes a call, unless the last of its kind was the same. */
  void set(String function, Object... arguments) {
    setAs(function, Listing.text(function, arguments));
  }

  void setAs(String state, String call) {
    if (!call.equals(last.put(state, call)) && writing) {
      c.prepare(call + ";");
    }
  }

  private void enable(String capability, boolean on) {
    if (on ? enabled.add(capability) : enabled.remove(capability)) {
      c.prepare((on ? "glEnable(" : "glDisable(") + capability + ");");
    }
  }

  void bind(String framebuffer) {
    bind(framebuffer, framebuffer);
  }

  void bind(String read, String draw) {
    boolean reads = !read.equals(readFramebuffer);
    boolean draws = !draw.equals(drawFramebuffer);
    boolean together = reads && draws && read.equals(draw);
    if (reads) {
      c.prepare(
          Listing.text(
                  "glBindFramebuffer", together ? "GL_FRAMEBUFFER" : "GL_READ_FRAMEBUFFER", read)
              + ";");
    }
    if (draws && !together) {
      c.prepare("glBindFramebuffer(GL_DRAW_FRAMEBUFFER, " + draw + ");");
    }
    readFramebuffer = read;
    drawFramebuffer = draw;
  }

  void clipControl(boolean upperLeft, boolean zeroToOne) {
    set(
        dialect.desktopCommand("glClipControl"),
        upperLeft ? "GL_UPPER_LEFT" : "GL_LOWER_LEFT",
        zeroToOne ? "GL_ZERO_TO_ONE" : "GL_NEGATIVE_ONE_TO_ONE");
  }

  void draw(Draw draw, Size size) {
    rect("glViewport", draw.rasterState().viewport(size));
    scissor(draw.rasterState().scissor());
    enable("GL_CLIP_DISTANCE0", draw.rasterState().clipPlane() != null);
    enable("GL_DEPTH_CLAMP", draw.has(Draw.Flag.DEPTH_CLAMP));
    enable("GL_CULL_FACE", draw.has(Draw.Flag.CULL_BACK_FACES));
    enable("GL_DEPTH_TEST", !draw.has(Draw.Flag.NO_DEPTH_TEST));
    set("glDepthFunc", Dialect.of(draw.func()));
    set("glDepthMask", !draw.has(Draw.Flag.NO_DEPTH_WRITE));
    idMask(!draw.has(Draw.Flag.NO_ID_WRITE));
    range(draw.range());
    offset(draw.offset());
    Stencil stencil = draw.fragmentState().stencil();
    enable("GL_STENCIL_TEST", stencil != null);
    if (stencil != null) {
      set("glStencilMask", hex(stencil.writeMask()));
      set(
          "glStencilFunc",
          Dialect.of(stencil.func()),
          hex(stencil.reference()),
          hex(stencil.readMask()));
      set(
          "glStencilOp",
          Dialect.of(stencil.fail()),
          Dialect.of(stencil.depthFail()),
          Dialect.of(stencil.pass()));
    }
    Blend blend = draw.fragmentState().blend();
    enable("GL_BLEND", blend != Blend.OFF);
    if (blend != Blend.OFF) {
      set(
          "glBlendFunc",
          blend == Blend.ADD ? "GL_ONE, GL_ONE" : "GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA");
    }
  }

  void scissor(@Nullable Rect rect) {
    enable("GL_SCISSOR_TEST", rect != null);
    if (rect != null) {
      rect("glScissor", rect);
    }
  }

  private void rect(String function, Rect rect) {
    set(function, rect.x(), rect.y(), rect.width(), rect.height());
  }

  void masks(boolean ids, Clear.Masks masks) {
    idMask(ids);
    set("glDepthMask", masks.depth());
    set("glStencilMask", hex(masks.stencil()));
  }

  private void idMask(boolean open) {
    set("glColorMask", open, open, open, open);
  }

  private void range(DepthRange range) {
    set(dialect.es() ? "glDepthRangef" : "glDepthRange", range.near(), range.far());
  }

  private void offset(PolygonOffset offset) {
    enable("GL_POLYGON_OFFSET_FILL", offset.enabled());
    String clamped =
        Dialect.command("glPolygonOffsetClamp", !dialect.es() && dialect.device().glsl() >= 460);
    setAs(
        "offset",
        offset.clamp() == 0
            ? Listing.text("glPolygonOffset", offset.factor(), offset.units())
            : Listing.text(clamped, offset.factor(), offset.units(), offset.clamp()));
  }

  static String hex(int bits) {
    return "0x" + Integer.toHexString(bits);
  }
}
