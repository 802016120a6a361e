package dev.depthgauge.device.gl.call;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Upload;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * What a call reads through a pointer. Large data is described and not held, so that it is written
 * just once, into the memory that the driver reads, and so that C can spell it as a short loop.
 */
public sealed interface HostData {
  /** The null pointer, which is also the offset 0 in a bound buffer. */
  HostData NULL = new Null();

  int bytes();

  /** Writes it at the start of a buffer of native byte order, whose position is 0. */
  void writeTo(ByteBuffer memory);

  <T> T accept(Visitor<T> visitor);

  /** Handles every kind of data, so that a new kind is a compile error wherever it is printed. */
  interface Visitor<T> {
    T nothing();

    T floats(Floats floats);

    T integers(Integers integers);

    T constant(Constant constant);

    T vertices(Vertices vertices);

    T triangleIndices(TriangleIndices indices);

    T depthRamp(DepthRamp ramp);

    T depthPixel(DepthPixel pixel);
  }

  /** See {@link #NULL}. */
  record Null() implements HostData {
    @Override
    public int bytes() {
      return 0;
    }

    @Override
    public void writeTo(ByteBuffer memory) {}

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.nothing();
    }
  }

  /** A clear value or a matrix. */
  record Floats(float... values) implements HostData {
    @Override
    public int bytes() {
      return Float.BYTES * values.length;
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      memory.asFloatBuffer().put(values);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.floats(this);
    }
  }

  /** A clear value, of {@code GLint} if it is signed and else of {@code GLuint}. */
  record Integers(boolean signed, int... values) implements HostData {
    @Override
    public int bytes() {
      return Integer.BYTES * values.length;
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      memory.asIntBuffer().put(values);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.integers(this);
    }
  }

  /** An array of one {@code GLenum}. */
  record Constant(GlEnum value) implements HostData {
    @Override
    public int bytes() {
      return Integer.BYTES;
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      memory.putInt(0, value.value());
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.constant(this);
    }
  }

  /** The nine float32 coordinates of each of some triangles of a mesh, less an origin. */
  record Vertices(Mesh mesh, Vec3 origin, int first, int triangles) implements HostData {
    public static final int BYTES_PER_TRIANGLE = 9 * Float.BYTES;

    /** Few enough that they are still in the cache when they are copied on. */
    private static final int TRIANGLES_AT_ONCE = 128;

    @Override
    public int bytes() {
      return BYTES_PER_TRIANGLE * triangles;
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      FloatBuffer floats = memory.asFloatBuffer();
      float[] narrowed = new float[9 * Math.min(TRIANGLES_AT_ONCE, triangles)];
      for (int done = 0; done < triangles; done += TRIANGLES_AT_ONCE) {
        int count = Math.min(TRIANGLES_AT_ONCE, triangles - done);
        mesh.narrow(first + done, count, origin, narrowed);
        floats.put(narrowed, 0, 9 * count);
      }
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.vertices(this);
    }
  }

  /** The index of each of some triangles, as a {@code GLint} for each of its three vertices. */
  record TriangleIndices(int first, int triangles) implements HostData {
    public static final int BYTES_PER_TRIANGLE = 3 * Integer.BYTES;

    @Override
    public int bytes() {
      return BYTES_PER_TRIANGLE * triangles;
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      for (int vertex = 0; vertex < 3 * triangles; vertex++) {
        memory.putInt(Integer.BYTES * vertex, first + vertex / 3);
      }
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.triangleIndices(this);
    }
  }

  /**
   * The pixels of an upload, row by row with no padding.
   *
   * @param storage each depth is first rounded to a code of this, so that the driver need not round
   */
  record DepthRamp(Upload upload, Encoding storage, DepthType type) implements HostData {
    public int count() {
      return upload.rect().size().pixels();
    }

    @Override
    public int bytes() {
      return type.bytes() * count();
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      for (int code : upload.codes(storage)) {
        type.put(memory, storage.decode(code), upload.stencil());
      }
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.depthRamp(this);
    }
  }

  /** One pixel, to which an image is cleared. */
  record DepthPixel(double depth, int stencil, DepthType type) implements HostData {
    @Override
    public int bytes() {
      return type.bytes();
    }

    @Override
    public void writeTo(ByteBuffer memory) {
      type.put(memory, depth, stencil);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.depthPixel(this);
    }
  }
}
