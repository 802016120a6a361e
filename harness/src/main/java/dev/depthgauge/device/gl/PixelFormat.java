package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_DEPTH24_STENCIL8;
import static org.lwjgl.opengl.GL46C.GL_DEPTH32F_STENCIL8;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT16;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT24;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT32;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_SHORT;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** An internal format, with the format and type in which the host sends its pixels. */
record PixelFormat(int internal, int format, int type) {
  static PixelFormat of(DepthFormat depth) {
    return switch (depth) {
      case D16 -> new PixelFormat(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT);
      case D24 -> new PixelFormat(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
      case D24S8 -> new PixelFormat(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
      case D32 -> new PixelFormat(GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT);
      case D32F -> new PixelFormat(GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT);
      case D32FS8 ->
          new PixelFormat(
              GL_DEPTH32F_STENCIL8, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
    };
  }

  /** With a type that holds every code of a buffer that is finer than was asked for. */
  static PixelFormat of(DepthFormat depth, Encoding granted) {
    PixelFormat usual = of(depth);
    return usual.type == GL_UNSIGNED_SHORT && granted.bits() > 16
        ? new PixelFormat(usual.internal, usual.format, GL_UNSIGNED_INT)
        : usual;
  }

  /** Depths and one stencil value as pixels of this type, with no padding between rows. */
  ByteBuffer pack(double[] depths, int stencil) {
    ByteBuffer pixels = ByteBuffer.allocateDirect(8 * depths.length).order(ByteOrder.nativeOrder());
    for (double depth : depths) {
      switch (type) {
        case GL_UNSIGNED_SHORT -> pixels.putShort((short) code(depth, 16));
        case GL_UNSIGNED_INT -> pixels.putInt(code(depth, 32));
        case GL_UNSIGNED_INT_24_8 -> pixels.putInt(code(depth, 24) << 8 | (stencil & 0xff));
        case GL_FLOAT -> pixels.putFloat((float) depth);
        default -> pixels.putFloat((float) depth).putInt(stencil & 0xff);
      }
    }
    return pixels.flip();
  }

  private static int code(double depth, int bits) {
    return Encoding.fixed(bits).encode(Math.max(0, Math.min(1, depth)));
  }
}
