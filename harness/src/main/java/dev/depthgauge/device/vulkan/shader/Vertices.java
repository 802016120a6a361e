package dev.depthgauge.device.vulkan.shader;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;

/**
 * A draw's mesh as it is uploaded: from the camera's origin, and narrowed to float32.
 *
 * @param flatDepth whether each vertex gets the z of its triangle's last. A flat value comes from
 *     the first vertex in Vulkan, and from the last in a scene.
 */
public record Vertices(Mesh mesh, Vec3 origin, boolean flatDepth) {
  /** A vertex is three floats of position, and then the number of its triangle as an int. */
  public static final int BYTES = 16;

  public static final int TRIANGLE_OFFSET = 12;

  public static Vertices of(Draw draw, Vec3 origin) {
    return new Vertices(draw.mesh(), origin, draw.shader() == Shader.GIVEN_DEPTH);
  }

  public int count() {
    return 3 * mesh.triangles();
  }

  public float x(int vertex) {
    return (float) (mesh.coordinate(vertex, 0) - origin.x());
  }

  public float y(int vertex) {
    return (float) (mesh.coordinate(vertex, 1) - origin.y());
  }

  public float z(int vertex) {
    return (float) (mesh.coordinate(flatDepth ? vertex - vertex % 3 + 2 : vertex, 2) - origin.z());
  }

  public int triangle(int vertex) {
    return vertex / 3;
  }
}
