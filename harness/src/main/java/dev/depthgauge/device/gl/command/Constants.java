package dev.depthgauge.device.gl.command;

import static dev.depthgauge.device.gl.call.GlEnum.GL_ALWAYS;
import static dev.depthgauge.device.gl.call.GlEnum.GL_COLOR_BUFFER_BIT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DECR;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DECR_WRAP;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_ATTACHMENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_DEPTH_BUFFER_BIT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_EQUAL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_GEQUAL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_GREATER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_INCR;
import static dev.depthgauge.device.gl.call.GlEnum.GL_INCR_WRAP;
import static dev.depthgauge.device.gl.call.GlEnum.GL_INVERT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_KEEP;
import static dev.depthgauge.device.gl.call.GlEnum.GL_LEQUAL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_LESS;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NEVER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_NOTEQUAL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_REPLACE;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STENCIL;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STENCIL_ATTACHMENT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STENCIL_BUFFER_BIT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_ZERO;

import dev.depthgauge.device.gl.call.Bitfield;
import dev.depthgauge.device.gl.call.GlEnum;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import java.util.Set;

/** A scene's terms as OpenGL's constants. */
final class Constants {
  private Constants() {}

  static GlEnum of(DepthFunc func) {
    return switch (func) {
      case NEVER -> GL_NEVER;
      case LESS -> GL_LESS;
      case EQUAL -> GL_EQUAL;
      case LEQUAL -> GL_LEQUAL;
      case GREATER -> GL_GREATER;
      case NOTEQUAL -> GL_NOTEQUAL;
      case GEQUAL -> GL_GEQUAL;
      case ALWAYS -> GL_ALWAYS;
    };
  }

  static GlEnum of(Stencil.Op op) {
    return switch (op) {
      case KEEP -> GL_KEEP;
      case ZERO -> GL_ZERO;
      case REPLACE -> GL_REPLACE;
      case INCREMENT -> GL_INCR;
      case DECREMENT -> GL_DECR;
      case INVERT -> GL_INVERT;
      case INCREMENT_WRAP -> GL_INCR_WRAP;
      case DECREMENT_WRAP -> GL_DECR_WRAP;
    };
  }

  /** The mask of a clear or a blit. */
  static Bitfield bufferBits(Set<Aspect> aspects) {
    return new Bitfield(aspects.stream().sorted().map(Constants::bufferBit).toList());
  }

  private static GlEnum bufferBit(Aspect aspect) {
    return switch (aspect) {
      case IDS -> GL_COLOR_BUFFER_BIT;
      case DEPTH -> GL_DEPTH_BUFFER_BIT;
      case STENCIL -> GL_STENCIL_BUFFER_BIT;
    };
  }

  /** The attachment of depth or stencil, as invalidation names it. */
  static GlEnum attachment(Target target, Aspect aspect) {
    if (target.kind() == Target.Kind.WINDOW) {
      return aspect == Aspect.DEPTH ? GL_DEPTH : GL_STENCIL;
    }
    return aspect == Aspect.DEPTH ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT;
  }
}
