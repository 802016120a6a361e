package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_STENCIL;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT_32_UNSIGNED_INT_24_8_REV;
import static org.lwjgl.opengl.GL46C.GL_IMPLEMENTATION_COLOR_READ_FORMAT;
import static org.lwjgl.opengl.GL46C.GL_IMPLEMENTATION_COLOR_READ_TYPE;
import static org.lwjgl.opengl.GL46C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL46C.GL_RGBA;
import static org.lwjgl.opengl.GL46C.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL46C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT_24_8;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_SHORT;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.opengl.GL46C.glGetTexImage;
import static org.lwjgl.opengl.GL46C.glReadPixels;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.lwjgl.system.MemoryUtil;

/**
 * Reads pixels out of the bound framebuffer. The driver's part is done at once; the copy to the
 * heap is left to whichever thread asks for it, once.
 */
final class PixelReader implements AutoCloseable {
  /** Values are narrowed while they are still in the cache from being copied. */
  private static final int CHUNK = 4096;

  private final ArrayPool arrays;
  private final Capabilities capabilities;
  private final Deque<ByteBuffer> spare = new ConcurrentLinkedDeque<>();

  PixelReader(ArrayPool arrays, Capabilities capabilities) {
    this.capabilities = capabilities;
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

  Supplier<int[]> ids(Size size) {
    // ES promises whole numbers only in fours, beside one form of the driver's choice.
    if (capabilities.es()
        && (glGetInteger(GL_IMPLEMENTATION_COLOR_READ_FORMAT) != GL_RED_INTEGER
            || glGetInteger(GL_IMPLEMENTATION_COLOR_READ_TYPE) != GL_UNSIGNED_INT)) {
      ByteBuffer fours = read(size, GL_RGBA_INTEGER, GL_UNSIGNED_INT, 16);
      return picked(fours, size, i -> fours.getInt(16 * i));
    }
    return narrowed(read(size, GL_RED_INTEGER, GL_UNSIGNED_INT, 4), size, ReadCalibration.RAW);
  }

  Supplier<int[]> byteIds(Size size) {
    return bits24(read(size, GL_RGBA, GL_UNSIGNED_BYTE, 4), size, 0);
  }

  /** Reads depth by any path but {@link Readback#TEXTURE}, which takes a draw. */
  Supplier<int[]> depth(
      Size size, RenderTarget source, Readback path, ReadCalibration calibration) {
    Encoding encoding = encoding(path, source.granted());
    int type = encoding.floating() ? GL_FLOAT : GL_UNSIGNED_INT;
    if (path == Readback.PACKED && encoding.floating()) {
      ByteBuffer pairs = read(size, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, 8);
      return picked(pairs, size, i -> pairs.getInt(8 * i));
    } else if (path == Readback.PACKED) {
      return bits24(read(size, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, 4), size, 8);
    } else if (path == Readback.SHORT) {
      ByteBuffer shorts = read(size, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, 2);
      return picked(shorts, size, i -> shorts.getChar(2 * i));
    } else if (path == Readback.IMAGE) {
      ByteBuffer image = staging(4 * size.pixels());
      source.depth().bind();
      glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, type, image);
      return narrowed(image, size, calibration);
    }
    return narrowed(read(size, GL_DEPTH_COMPONENT, type, 4), size, calibration);
  }

  private ByteBuffer read(Size size, int format, int type, int bytesPerPixel) {
    ByteBuffer buffer = staging(size.pixels() * bytesPerPixel);
    glReadPixels(0, 0, size.width(), size.height(), format, type, buffer);
    return buffer;
  }

  private Supplier<int[]> picked(ByteBuffer buffer, Size size, IntUnaryOperator pixel) {
    return () -> {
      int[] values = arrays.take(size.pixels());
      Arrays.setAll(values, pixel);
      spare.push(buffer);
      return values;
    };
  }

  /** Three bytes of each word, from a bit on. */
  private Supplier<int[]> bits24(ByteBuffer buffer, Size size, int lowest) {
    Supplier<int[]> words = narrowed(buffer, size, ReadCalibration.RAW);
    return () -> {
      int[] values = words.get();
      for (int i = 0; i < values.length; i++) {
        values[i] = (values[i] >>> lowest) & 0xffffff;
      }
      return values;
    };
  }

  private Supplier<int[]> narrowed(ByteBuffer buffer, Size size, ReadCalibration calibration) {
    return () -> {
      int[] values = arrays.take(size.pixels());
      IntBuffer words = buffer.asIntBuffer();
      for (int from = 0; from < values.length; from += CHUNK) {
        int length = Math.min(CHUNK, values.length - from);
        words.get(values, from, length);
        calibration.narrow(values, from, from + length);
      }
      spare.push(buffer);
      return values;
    };
  }

  private ByteBuffer staging(int bytes) {
    ByteBuffer buffer = spare.poll();
    return buffer != null && buffer.capacity() >= bytes
        ? buffer
        : MemoryUtil.memRealloc(buffer, bytes);
  }

  @Override
  public void close() {
    spare.forEach(MemoryUtil::memFree);
    spare.clear();
  }
}
