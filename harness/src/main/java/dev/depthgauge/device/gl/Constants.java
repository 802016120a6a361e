package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_ALWAYS;
import static org.lwjgl.opengl.GL46C.GL_DECR;
import static org.lwjgl.opengl.GL46C.GL_DECR_WRAP;
import static org.lwjgl.opengl.GL46C.GL_DEPTH;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_BUFFER_BIT;
import static org.lwjgl.opengl.GL46C.GL_EQUAL;
import static org.lwjgl.opengl.GL46C.GL_GEQUAL;
import static org.lwjgl.opengl.GL46C.GL_GREATER;
import static org.lwjgl.opengl.GL46C.GL_INCR;
import static org.lwjgl.opengl.GL46C.GL_INCR_WRAP;
import static org.lwjgl.opengl.GL46C.GL_INVERT;
import static org.lwjgl.opengl.GL46C.GL_KEEP;
import static org.lwjgl.opengl.GL46C.GL_LEQUAL;
import static org.lwjgl.opengl.GL46C.GL_LESS;
import static org.lwjgl.opengl.GL46C.GL_NEVER;
import static org.lwjgl.opengl.GL46C.GL_NOTEQUAL;
import static org.lwjgl.opengl.GL46C.GL_RENDERBUFFER;
import static org.lwjgl.opengl.GL46C.GL_REPLACE;
import static org.lwjgl.opengl.GL46C.GL_STENCIL;
import static org.lwjgl.opengl.GL46C.GL_STENCIL_ATTACHMENT;
import static org.lwjgl.opengl.GL46C.GL_STENCIL_BUFFER_BIT;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_2D_MULTISAMPLE;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_CUBE_MAP;
import static org.lwjgl.opengl.GL46C.GL_ZERO;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import java.util.Set;

/** A scene's terms as OpenGL's constants. */
final class Constants {
  private Constants() {}

  static int of(DepthFunc func) {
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

  static int of(Stencil.Op op) {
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

  /** The bits of depth and stencil, for a clear or a blit. */
  static int depthStencilBits(Set<Aspect> aspects) {
    return (aspects.contains(Aspect.DEPTH) ? GL_DEPTH_BUFFER_BIT : 0)
        | (aspects.contains(Aspect.STENCIL) ? GL_STENCIL_BUFFER_BIT : 0);
  }

  /** Where a target's images are bound. */
  static int binding(Target target) {
    return switch (target.kind()) {
      case TEXTURE -> target.samples() > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
      case ARRAY -> GL_TEXTURE_2D_ARRAY;
      case CUBE -> GL_TEXTURE_CUBE_MAP;
      case RENDERBUFFER -> GL_RENDERBUFFER;
      case WINDOW -> throw new IllegalArgumentException("a window has no images");
    };
  }

  /** The attachment of depth or stencil, as invalidation and queries name it. */
  static int attachment(Target target, Aspect aspect) {
    if (target.kind() == Target.Kind.WINDOW) {
      return aspect == Aspect.DEPTH ? GL_DEPTH : GL_STENCIL;
    }
    return aspect == Aspect.DEPTH ? GL_DEPTH_ATTACHMENT : GL_STENCIL_ATTACHMENT;
  }
}
