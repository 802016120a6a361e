package dev.depthgauge.device.gl.resource;

import static dev.depthgauge.device.gl.call.GlEnum.GL_ARRAY_BUFFER;
import static dev.depthgauge.device.gl.call.GlEnum.GL_STATIC_DRAW;
import static dev.depthgauge.device.gl.call.GlFunction.glBindBuffer;
import static dev.depthgauge.device.gl.call.GlFunction.glBufferData;
import static dev.depthgauge.device.gl.call.GlFunction.glBufferSubData;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.device.gl.call.GlObject;
import dev.depthgauge.device.gl.call.GlSink;
import dev.depthgauge.device.gl.call.HostData;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;

/** Uploads meshes as float32, and keeps the most recently used. */
public final class VertexBuffers implements AutoCloseable {
  private static final double CACHED_TRIANGLES = 1 << 20;
  private static final double CACHED_MESHES = 16;

  /** A mesh is sent in parts, so that the host never holds a second copy of a large one. */
  private static final int CHUNK_TRIANGLES = 1 << 11;

  private final GlSink gl;
  private final LruCache<Placed, GlObject> kept;

  private record Placed(Mesh.Identity mesh, int triangles, Vec3 origin) {}

  public VertexBuffers(GlSink gl) {
    this.gl = gl;
    kept =
        new LruCache<>(
            placed -> Math.max(1 / CACHED_MESHES, placed.triangles() / CACHED_TRIANGLES),
            gl::delete);
  }

  /** The buffer that holds a mesh's positions, less an origin. */
  public GlObject of(Mesh mesh, Vec3 origin) {
    return kept.get(
        new Placed(mesh.identity(), mesh.triangles(), origin), placed -> upload(mesh, origin));
  }

  private GlObject upload(Mesh mesh, Vec3 origin) {
    GlObject buffer = new GlObject(GlObject.Kind.BUFFER, "vertices");
    long stride = HostData.Vertices.BYTES_PER_TRIANGLE;
    int triangles = mesh.triangles();
    gl.beginGroup("UploadVertices");
    gl.create(buffer);
    gl.call(glBindBuffer, GL_ARRAY_BUFFER, buffer);
    gl.call(glBufferData, GL_ARRAY_BUFFER, stride * triangles, HostData.NULL, GL_STATIC_DRAW);
    for (int first = 0; first < triangles; first += CHUNK_TRIANGLES) {
      HostData chunk =
          new HostData.Vertices(mesh, origin, first, Math.min(CHUNK_TRIANGLES, triangles - first));
      gl.call(glBufferSubData, GL_ARRAY_BUFFER, stride * first, chunk.bytes(), chunk);
    }
    gl.endGroup();
    return buffer;
  }

  @Override
  public void close() {
    kept.close();
  }
}
