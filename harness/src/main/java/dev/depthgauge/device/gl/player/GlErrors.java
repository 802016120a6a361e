package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_CONTEXT_LOST;
import static org.lwjgl.opengl.GL46C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL46C.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL46C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL46C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL46C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL46C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL46C.glGetError;

import dev.depthgauge.device.DeviceLostException;
import dev.depthgauge.device.DriverException;
import java.util.Optional;

/**
 * Surfaces what {@code glGetError} holds. Each method throws {@link DeviceLostException} if that is
 * {@code GL_CONTEXT_LOST}.
 */
public final class GlErrors {
  /** A driver may keep a flag for each kind of error, and a broken one may never run out. */
  private static final int MOST_FLAGS = 16;

  private final ResetStatus resets;
  private final DebugLog log;

  /**
   * An error that the driver reported.
   *
   * @param cause the driver's own words; empty if it gives none
   */
  record Reported(String name, String cause) {
    /** The cause, to follow a sentence about the error. */
    String explanation() {
      return cause.isEmpty() ? "" : "; it says: " + cause;
    }
  }

  GlErrors(ResetStatus resets, DebugLog log) {
    this.resets = resets;
    this.log = log;
  }

  void check(String during) {
    Reported error = take().orElse(null);
    if (error != null) {
      throw new DriverException(
          "the driver reported " + error.name() + " while " + during + error.explanation());
    }
  }

  /** Forgets all errors so far, and tells whether there was one. */
  public boolean clear() {
    boolean any = take().isPresent();
    // A shader that does not compile is logged too, and sets no flag.
    log.takeFirst();
    return any;
  }

  /** Clears the error flags, and returns the first. */
  Optional<Reported> take() {
    int first = glGetError();
    int next = first;
    for (int i = 0; i < MOST_FLAGS && next != GL_NO_ERROR; i++) {
      if (next == GL_CONTEXT_LOST) {
        throw new DeviceLostException(
            resets.cause().orElse("glGetError returned GL_CONTEXT_LOST, with no cause given"));
      }
      next = glGetError();
    }
    return first == GL_NO_ERROR
        ? Optional.empty()
        : Optional.of(new Reported(name(first), log.takeFirst()));
  }

  private static String name(int error) {
    return switch (error) {
      case GL_INVALID_ENUM -> "GL_INVALID_ENUM";
      case GL_INVALID_VALUE -> "GL_INVALID_VALUE";
      case GL_INVALID_OPERATION -> "GL_INVALID_OPERATION";
      case GL_OUT_OF_MEMORY -> "GL_OUT_OF_MEMORY";
      case GL_INVALID_FRAMEBUFFER_OPERATION -> "GL_INVALID_FRAMEBUFFER_OPERATION";
      default -> "error 0x" + Integer.toHexString(error);
    };
  }
}
