package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_R32F;
import static org.lwjgl.opengl.GL46C.GL_R32UI;
import static org.lwjgl.opengl.GL46C.GL_RED;
import static org.lwjgl.opengl.GL46C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL46C.GL_RGBA;
import static org.lwjgl.opengl.GL46C.GL_RGBA8;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT;

import dev.depthgauge.scene.buffer.Target;

/** How a colour attachment holds surface ids. */
enum IdFormat {
  UINT,
  FLOAT,
  BYTES;

  /** Integers need not support multisampling, and under ES nor need floats. */
  static IdFormat of(Target target, Capabilities capabilities) {
    if (target.colour() == Target.Colour.BYTES) {
      return BYTES;
    }
    return target.samples() == 1 ? UINT : capabilities.es() ? BYTES : FLOAT;
  }

  PixelFormat pixels() {
    return switch (this) {
      case UINT -> new PixelFormat(GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT);
      case FLOAT -> new PixelFormat(GL_R32F, GL_RED, GL_FLOAT);
      case BYTES -> new PixelFormat(GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE);
    };
  }

  /** What tells the shaders. */
  String define() {
    return "ID_" + name();
  }
}
