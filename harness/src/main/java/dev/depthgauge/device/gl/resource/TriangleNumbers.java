package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_ARRAY_BUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_INT;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STATIC_DRAW;
import static dev.depthgauge.device.gl.call.GlFunction.glBindBuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glBufferData;
import static dev.depthgauge.device.gl.call.GlFunction.glBufferSubData;
import static dev.depthgauge.device.gl.call.GlFunction.glDisableVertexAttribArray;
import static dev.depthgauge.device.gl.call.GlFunction.glEnableVertexAttribArray;
import static dev.depthgauge.device.gl.call.GlFunction.glVertexAttribI4i;
import static dev.depthgauge.device.gl.call.GlFunction.glVertexAttribIPointer;

import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;

/**
 * Feeds each vertex the index of its triangle. {@code gl_VertexID} would do, but some drivers start
 * it again within a long draw, and that is no fault of their depth.
 */
public final class TriangleNumbers implements AutoCloseable {
  private static final int ATTRIBUTE = 1;
  private static final int CHUNK_TRIANGLES = 1 << 12;

  private final GlSink gl;
  private final GlObject buffer = new GlObject(GlObject.Kind.BUFFER, "triangle_numbers");

  /** In triangles; 0 until the buffer is created. */
  private int capacity;

  public TriangleNumbers(GlSink gl) {
    this.gl = gl;
  }

  /** Numbers this many triangles in the next draw; with 0, every vertex reads 0. */
  public void supply(int triangles) {
    if (triangles == 0) {
      gl.call(glDisableVertexAttribArray, ATTRIBUTE);
      gl.call(glVertexAttribI4i, ATTRIBUTE, 0, 0, 0, 1);
      return;
    }
    if (triangles > capacity) {
      grow(triangles);
    }
    gl.call(glEnableVertexAttribArray, ATTRIBUTE);
  }

  private void grow(int triangles) {
    if (capacity == 0) {
      gl.create(buffer);
    }
    capacity = (triangles / CHUNK_TRIANGLES + 1) * CHUNK_TRIANGLES;
    long stride = HostData.TriangleIndices.BYTES_PER_TRIANGLE;
    gl.call(glBindBuffer, GL_ARRAY_BUFFER, buffer);
    gl.call(glBufferData, GL_ARRAY_BUFFER, stride * capacity, HostData.NULL, GL_STATIC_DRAW);
    for (int first = 0; first < capacity; first += CHUNK_TRIANGLES) {
      HostData chunk = new HostData.TriangleIndices(first, CHUNK_TRIANGLES);
      gl.call(glBufferSubData, GL_ARRAY_BUFFER, stride * first, chunk.bytes(), chunk);
    }
    gl.call(glVertexAttribIPointer, ATTRIBUTE, 1, GL_INT, 0, HostData.NULL);
  }

  @Override
  public void close() {
    if (capacity > 0) {
      gl.delete(buffer);
    }
  }
}
