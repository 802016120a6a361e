package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_COLOR;
import static org.lwjgl.opengl.GL46C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL46C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL46C.GL_RGBA;
import static org.lwjgl.opengl.GL46C.GL_RGBA8;
import static org.lwjgl.opengl.GL46C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL46C.glBindFramebuffer;
import static org.lwjgl.opengl.GL46C.glBindRenderbuffer;
import static org.lwjgl.opengl.GL46C.glClear;
import static org.lwjgl.opengl.GL46C.glClearBufferfv;
import static org.lwjgl.opengl.GL46C.glClearColor;
import static org.lwjgl.opengl.GL46C.glColorMask;
import static org.lwjgl.opengl.GL46C.glDisable;
import static org.lwjgl.opengl.GL46C.glFramebufferRenderbuffer;
import static org.lwjgl.opengl.GL46C.glGenFramebuffers;
import static org.lwjgl.opengl.GL46C.glGenRenderbuffers;
import static org.lwjgl.opengl.GL46C.glReadPixels;
import static org.lwjgl.opengl.GL46C.glRenderbufferStorage;

import dev.depthgauge.device.DeviceLostException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.lwjgl.BufferUtils;

/**
 * Tells whether a context is still alive. A driver need not report a reset, after which calls may
 * do nothing, and reads may give nothing, zeros or an old picture. So one pixel is cleared to a new
 * colour and read back. No depth is involved, so a fault of depth is never taken for a reset.
 *
 * <p>It changes the bound framebuffer, the scissor test and the colour mask, which each scene sets.
 */
public final class Liveness {
  private static final int CHANNELS = 4;

  /** Those whose channels are each 0 or 1, and so are exact; but not all 0 or all 1. */
  private static final int COLOURS = (1 << CHANNELS) - 2;

  private final ResetStatus resets;
  private final GlErrors errors;
  private final int framebuffer;
  private final ByteBuffer pixel = BufferUtils.createByteBuffer(CHANNELS);
  private final boolean everAnswered;

  /** A bit for each channel of the last colour. */
  private int colour;

  /** The pixel lasts as long as the context. */
  Liveness(ResetStatus resets, GlErrors errors) {
    this.resets = resets;
    this.errors = errors;
    int image = glGenRenderbuffers();
    glBindRenderbuffer(GL_RENDERBUFFER, image);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1);
    framebuffer = glGenFramebuffers();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, image);
    everAnswered = answers();
    errors.clear();
  }

  /** Whether the pixel could be cleared and read when the context was new. */
  public boolean everAnswered() {
    return everAnswered;
  }

  /**
   * Checks the context. One that never could clear and read a pixel is broken, and not lost, so
   * only the driver's word counts for it.
   *
   * @throws DeviceLostException if it is lost
   */
  public void require() {
    requireNoReset();
    if (everAnswered && !answers()) {
      requireNoReset();
      errors.clear();
      throw new DeviceLostException(
          "a frame was never written: the context can no longer clear and read one pixel, though"
              + " the driver reported no reset");
    }
  }

  private void requireNoReset() {
    String cause = resets.cause().orElse(null);
    if (cause != null) {
      throw new DeviceLostException(cause);
    }
  }

  /** Tries both ways to clear, so that a defect of one is not taken for a reset. */
  private boolean answers() {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glDisable(GL_SCISSOR_TEST);
    glColorMask(true, true, true, true);
    return keepsNextColour(rgba -> glClearBufferfv(GL_COLOR, 0, rgba))
        || keepsNextColour(Liveness::clearByMask);
  }

  private static void clearByMask(float[] rgba) {
    glClearColor(rgba[0], rgba[1], rgba[2], rgba[3]);
    glClear(GL_COLOR_BUFFER_BIT);
    // Scenes rely on the initial clear colour.
    glClearColor(0, 0, 0, 0);
  }

  private boolean keepsNextColour(Consumer<float[]> clear) {
    colour = colour % COLOURS + 1;
    float[] rgba = new float[CHANNELS];
    for (int channel = 0; channel < CHANNELS; channel++) {
      rgba[channel] = colour >> channel & 1;
    }
    clear.accept(rgba);
    pixel.putInt(0, 0);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    for (int channel = 0; channel < CHANNELS; channel++) {
      if (Byte.toUnsignedInt(pixel.get(channel)) != 0xff * (colour >> channel & 1)) {
        return false;
      }
    }
    return true;
  }
}
