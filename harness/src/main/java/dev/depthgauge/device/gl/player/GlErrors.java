package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL33C.GL_INVALID_ENUM;
import static org.lwjgl.opengl.GL33C.GL_INVALID_FRAMEBUFFER_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_OPERATION;
import static org.lwjgl.opengl.GL33C.GL_INVALID_VALUE;
import static org.lwjgl.opengl.GL33C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL33C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL33C.glGetError;

import dev.depthgauge.device.DriverException;

/** Surfaces what {@code glGetError} holds. */
public final class GlErrors {
  private GlErrors() {}

  static void check(String during) {
    int error = drain();
    if (error != GL_NO_ERROR) {
      throw new DriverException("the driver reported " + name(error) + " while " + during);
    }
  }

  /** Clears the error flags and returns the first. A lost context reports errors without end. */
  public static int drain() {
    int first = glGetError();
    int next = first;
    for (int i = 0; i < 16 && next != GL_NO_ERROR; i++) {
      next = glGetError();
    }
    return first;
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
