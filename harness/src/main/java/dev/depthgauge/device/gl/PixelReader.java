package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL33C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL33C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL33C.GL_PACK_ALIGNMENT;
import static org.lwjgl.opengl.GL33C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL33C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL33C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL33C.glBindTexture;
import static org.lwjgl.opengl.GL33C.glGetTexImage;
import static org.lwjgl.opengl.GL33C.glPixelStorei;
import static org.lwjgl.opengl.GL33C.glReadPixels;

import dev.depthgauge.scene.Encoding;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Size;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryUtil;

/** Copies pixels out of the bound framebuffer. Fixed-point depth never passes through a float. */
final class PixelReader implements AutoCloseable {
  private final ArrayPool arrays;
  private ByteBuffer staging = MemoryUtil.memAlloc(1);

  PixelReader(ArrayPool arrays) {
    this.arrays = arrays;
  }

  /** The encoding in which a readback path delivers a buffer's depth. */
  static Encoding encoding(Readback path, Encoding storage) {
    return switch (path) {
      case NATIVE, IMAGE -> storage;
      case INTEGER -> Encoding.fixed(32);
      case SHORT -> Encoding.fixed(16);
      case FLOAT, TEXTURE -> Encoding.FLOAT32;
      case PACKED -> storage.floating() ? storage : Encoding.fixed(24);
    };
  }

  int[] ids(Size size) {
    return read(size, GL_RED_INTEGER, GL_UNSIGNED_INT, 1);
  }

  /** Reads depth by any path but {@link Readback#TEXTURE}, which takes a draw. */
  int[] depth(Size size, Framebuffer source, Readback path) {
    Encoding encoding = encoding(path, source.granted());
    int type = encoding.floating() ? GL_FLOAT : GL_UNSIGNED_INT;
    if (path == Readback.PACKED) {
      return packed(size, encoding);
    } else if (path == Readback.SHORT) {
      glPixelStorei(GL_PACK_ALIGNMENT, 2);
      glReadPixels(
          0,
          0,
          size.width(),
          size.height(),
          GL_DEPTH_COMPONENT,
          GL_UNSIGNED_SHORT,
          staging(size.pixels()));
      int[] codes = new int[size.pixels()];
      Arrays.setAll(codes, i -> staging.getChar(2 * i));
      return codes;
    } else if (path == Readback.IMAGE) {
      glBindTexture(GL_TEXTURE_2D, source.depthTexture());
      glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, type, staging(size.pixels()));
      return narrow(copy(size.pixels()), encoding.bits());
    }
    return narrow(read(size, GL_DEPTH_COMPONENT, type, 1), encoding.bits());
  }

  private int[] packed(Size size, Encoding encoding) {
    int[] codes = new int[size.pixels()];
    if (encoding.floating()) {
      int[] pairs = read(size, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 2);
      Arrays.setAll(codes, i -> pairs[2 * i]);
    } else {
      int[] words = read(size, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 1);
      Arrays.setAll(codes, i -> words[i] >>> 8);
    }
    return codes;
  }

  /** Rounds u × (2^bits - 1) / (2^32 - 1), which undoes the driver's widening to 32 bits. */
  private static int[] narrow(int[] values, int bits) {
    if (bits < 32) {
      int shift = 32 - bits;
      int half = 1 << (shift - 1);
      for (int i = 0; i < values.length; i++) {
        values[i] = (values[i] - (values[i] >>> bits) + half) >>> shift;
      }
    }
    return values;
  }

  private int[] read(Size size, int format, int type, int wordsPerPixel) {
    int words = size.pixels() * wordsPerPixel;
    glReadPixels(0, 0, size.width(), size.height(), format, type, staging(words));
    return copy(words);
  }

  private int[] copy(int words) {
    int[] values = arrays.take(words);
    staging.asIntBuffer().get(values);
    return values;
  }

  private ByteBuffer staging(int words) {
    if (staging.capacity() < 4 * words) {
      staging = MemoryUtil.memRealloc(staging, 4 * words);
    }
    return staging;
  }

  @Override
  public void close() {
    MemoryUtil.memFree(staging);
  }
}
