package dev.depthgauge.reference.authored;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;

/** The planes of a surface as authored: from its vertices in double, with nothing rounded. */
public final class Authored {
  private Authored() {}

  /** A triangle's corners in pixels and window depth. They must lie in front of the eye. */
  public static List<Vec3> corners(Scene scene, Draw draw, int triangle) {
    VertexStage vertices = new VertexStage(scene, draw, Arithmetic.EXACT, false);
    vertices.load(triangle);
    Rect viewport = Window.of(scene, draw).viewport();
    DepthRange range = draw.range();
    List<Vec3> corners = new ArrayList<>();
    for (Corner corner : List.of(vertices.a, vertices.b, vertices.c)) {
      double z = corner.z / corner.w;
      corners.add(
          new Vec3(
              viewport.x() + (corner.x / corner.w + 1) / 2 * viewport.width(),
              viewport.y() + (corner.y / corner.w + 1) / 2 * viewport.height(),
              range.near() + (scene.zeroToOne() ? z : (z + 1) / 2) * (range.far() - range.near())));
    }
    return corners;
  }

  /**
   * The depth plane of each triangle that is not edge on. Its depth is not clamped, so it lies
   * outside 0 to 1 where near or far cuts the triangle.
   */
  public static List<DepthPlane> depthPlanes(Scene scene, Draw surface, SampleGrid grid) {
    Lens lens = scene.camera().lens();
    VertexStage vertices = new VertexStage(scene, surface, Arithmetic.EXACT, false);
    Triangle triangle = new Triangle(vertices, Window.of(scene, surface).viewport());
    boolean log = surface.shader() == Shader.LOG_DEPTH;
    double half = lens.projection().zeroToOne() ? 0 : 0.5;
    List<DepthPlane> planes = new ArrayList<>();
    for (int index = 0; index < surface.mesh().triangles(); index++) {
      vertices.load(index);
      triangle.update();
      Plane plane =
          (log ? triangle.inverseW().map(lens.near(), 0) : triangle.depth().map(1 - half, half))
              .sampled(grid);
      if (Double.isFinite(plane.c())) {
        planes.add(
            new DepthPlane(
                surface.id(),
                plane,
                log ? -1 / lens.logRange() : 0,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                0,
                null,
                index));
      }
    }
    return planes;
  }
}
