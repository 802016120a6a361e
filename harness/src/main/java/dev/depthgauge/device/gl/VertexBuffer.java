package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL33C.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL33C.GL_FLOAT;
import static org.lwjgl.opengl.GL33C.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL33C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL33C.glBindBuffer;
import static org.lwjgl.opengl.GL33C.glBufferData;
import static org.lwjgl.opengl.GL33C.glBufferSubData;
import static org.lwjgl.opengl.GL33C.glDeleteBuffers;
import static org.lwjgl.opengl.GL33C.glDisableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glDrawArrays;
import static org.lwjgl.opengl.GL33C.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL33C.glGenBuffers;
import static org.lwjgl.opengl.GL33C.glVertexAttribPointer;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.nio.FloatBuffer;
import org.lwjgl.system.MemoryUtil;

/** A mesh narrowed to float32 and uploaded. */
final class VertexBuffer implements AutoCloseable {
  private static final int CHUNK_TRIANGLES = 1 << 11;

  private final int name = glGenBuffers();
  private final int vertices;

  VertexBuffer(Mesh mesh, Vec3 origin) {
    vertices = 3 * mesh.triangles();
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glBufferData(GL_ARRAY_BUFFER, 12L * vertices, GL_STATIC_DRAW);
    float[] narrowed = new float[9 * Math.min(CHUNK_TRIANGLES, mesh.triangles())];
    FloatBuffer chunk = MemoryUtil.memAllocFloat(9 * CHUNK_TRIANGLES);
    try {
      for (int first = 0; first < mesh.triangles(); first += CHUNK_TRIANGLES) {
        int count = Math.min(CHUNK_TRIANGLES, mesh.triangles() - first);
        mesh.narrow(first, count, origin, narrowed);
        glBufferSubData(
            GL_ARRAY_BUFFER, 36L * first, chunk.clear().put(narrowed, 0, 9 * count).flip());
      }
    } finally {
      MemoryUtil.memFree(chunk);
    }
  }

  void draw() {
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0L);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, vertices);
    glDisableVertexAttribArray(0);
  }

  @Override
  public void close() {
    glDeleteBuffers(name);
  }
}
