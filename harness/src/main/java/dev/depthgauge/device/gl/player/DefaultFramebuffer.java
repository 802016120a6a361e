package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_BACK;
import static org.lwjgl.opengl.GL46C.GL_COLOR;
import static org.lwjgl.opengl.GL46C.GL_DEPTH;
import static org.lwjgl.opengl.GL46C.GL_DOUBLEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE;
import static org.lwjgl.opengl.GL46C.GL_FRONT;
import static org.lwjgl.opengl.GL46C.GL_RGBA;
import static org.lwjgl.opengl.GL46C.GL_SAMPLE_BUFFERS;
import static org.lwjgl.opengl.GL46C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL46C.GL_STENCIL;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL46C.glBindFramebuffer;
import static org.lwjgl.opengl.GL46C.glClearBufferfv;
import static org.lwjgl.opengl.GL46C.glColorMask;
import static org.lwjgl.opengl.GL46C.glDisable;
import static org.lwjgl.opengl.GL46C.glDrawBuffer;
import static org.lwjgl.opengl.GL46C.glDrawBuffers;
import static org.lwjgl.opengl.GL46C.glGetBoolean;
import static org.lwjgl.opengl.GL46C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.opengl.GL46C.glReadBuffer;
import static org.lwjgl.opengl.GL46C.glReadPixels;

import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import java.util.Arrays;

/** The window system's own buffer, which is opened when a scene first asks for it. */
public final class DefaultFramebuffer {
  public static final String WANTED = "a " + Target.WINDOW_SIZE + " window of RGBA8 and d24s8";

  private final GlContext context;
  private final Capabilities capabilities;
  private final GlErrors errors;

  DefaultFramebuffer(GlContext context, Capabilities capabilities, GlErrors errors) {
    this.errors = errors;
    this.context = context;
    this.capabilities = capabilities;
  }

  /** Opens it, and throws {@link MissingFeatureException} unless it is what a scene expects. */
  void require() {
    if (!context.openWindow()) {
      throw new MissingFeatureException(WANTED);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    // If a context first became current with no surface, its draw and read buffers are GL_NONE.
    if (capabilities.es()) {
      glDrawBuffers(GL_BACK);
      glReadBuffer(GL_BACK);
    } else {
      int buffer = glGetBoolean(GL_DOUBLEBUFFER) ? GL_BACK : GL_FRONT;
      glDrawBuffer(buffer);
      glReadBuffer(buffer);
    }
    boolean fits =
        bits(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE) == 24
            && bits(GL_STENCIL, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE) == 8
            && glGetInteger(GL_SAMPLE_BUFFERS) == 0;
    boolean owned = fits && keeps(0x55, 0xa9, 0x33) && keeps(0xaa, 0x56, 0xcc);
    if (errors.clear() || !fits) {
      throw new MissingFeatureException(WANTED);
    } else if (!owned) {
      throw new MissingFeatureException(WANTED + " that owns its pixels while hidden");
    }
  }

  private static int bits(int attachment, int size) {
    return glGetFramebufferAttachmentParameteri(GL_FRAMEBUFFER, attachment, size);
  }

  /**
   * Whether every pixel keeps a colour that it is cleared to; those of a hidden window need not.
   * Depth is left out, so that a fault of depth is never taken for a window that lacks its pixels.
   */
  private static boolean keeps(int red, int green, int blue) {
    glDisable(GL_SCISSOR_TEST);
    glColorMask(true, true, true, true);
    glClearBufferfv(GL_COLOR, 0, new float[] {red / 255f, green / 255f, blue / 255f, 1});
    Size size = Target.WINDOW_SIZE;
    int[] pixels = new int[size.pixels()];
    glReadPixels(0, 0, size.width(), size.height(), GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return Arrays.stream(pixels)
        .allMatch(pixel -> (pixel & 0xffffff) == (red | green << 8 | blue << 16));
  }
}
