package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_FLOAT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_R32F;
import static dev.depthgauge.device.gl.call.GlEnum.GL_R32UI;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RED;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RED_INTEGER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RGBA;
import static dev.depthgauge.device.gl.call.GlEnum.GL_RGBA8;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_BYTE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_UNSIGNED_INT;

import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.scene.buffer.Target;

/** How a colour attachment holds surface ids. */
public enum IdFormat {
  UINT,
  FLOAT,
  BYTES;

  /** A driver need not multisample integer colour, and under ES it need not multisample floats. */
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

  /** The macro that selects this format in the shaders. */
  String define() {
    return "ID_" + name();
  }
}
