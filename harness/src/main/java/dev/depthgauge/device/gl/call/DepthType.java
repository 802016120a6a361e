package dev.depthgauge.device.gl.call;

import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_COMPONENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_STENCIL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_INT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_INT_24_8;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_SHORT;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import java.nio.ByteBuffer;

/** The types in which the host sends pixels of depth, with stencil if the type has room for it. */
public enum DepthType {
  UNSIGNED_SHORT(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 2),
  UNSIGNED_INT(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, 4),
  FLOAT(GL_DEPTH_COMPONENT, GL_FLOAT, 4),
  UNSIGNED_INT_24_8(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4),
  FLOAT_AND_STENCIL(GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 8);

  private final GlEnum format;
  private final GlEnum type;
  private final int bytes;

  DepthType(GlEnum format, GlEnum type, int bytes) {
    this.format = format;
    this.type = type;
    this.bytes = bytes;
  }

  /** The type that holds every code of a buffer, which may be finer than its format's name. */
  public static DepthType of(DepthFormat format, Encoding storage) {
    return switch (format) {
      case D16 -> storage.bits() > 16 ? UNSIGNED_INT : UNSIGNED_SHORT;
      case D24, D32 -> UNSIGNED_INT;
      case D24S8 -> UNSIGNED_INT_24_8;
      case D32F -> FLOAT;
      case D32FS8 -> FLOAT_AND_STENCIL;
    };
  }

  /** The {@code format} argument of a pixel transfer. */
  public GlEnum format() {
    return format;
  }

  /** The {@code type} argument of a pixel transfer. */
  public GlEnum type() {
    return type;
  }

  int bytes() {
    return bytes;
  }

  /** Appends one pixel. */
  void put(ByteBuffer pixels, double depth, int stencil) {
    switch (this) {
      case UNSIGNED_SHORT -> pixels.putShort((short) code(depth, 16));
      case UNSIGNED_INT -> pixels.putInt(code(depth, 32));
      case FLOAT -> pixels.putFloat((float) depth);
      case UNSIGNED_INT_24_8 -> pixels.putInt(code(depth, 24) << 8 | (stencil & 0xff));
      case FLOAT_AND_STENCIL -> pixels.putFloat((float) depth).putInt(stencil & 0xff);
    }
  }

  private static int code(double depth, int bits) {
    return Encoding.fixed(bits).encode(Math.max(0, Math.min(1, depth)));
  }
}
