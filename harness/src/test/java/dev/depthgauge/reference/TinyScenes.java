package dev.depthgauge.reference;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.Claims;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Scenes of 16 by 16 pixels whose vertices are given in pixels and window depth. The camera's
 * matrices only change a sign, so the vertex stage is exact and values can be derived by hand.
 */
public final class TinyScenes {
  public static final Size SIZE = new Size(16, 16);
  public static final Rect ALL = Rect.of(SIZE);
  public static final Projection PROJECTION = Projection.ORTHOGRAPHIC_ZERO_TO_ONE;
  public static final Camera CAMERA = Camera.atOrigin(Lens.of(PROJECTION, 0, 1, 1));
  public static final Tolerance STRICT = Tolerance.strict(Claims.gl(8));
  public static final Tolerance SPEC = Tolerance.spec(Claims.gl(8));
  public static final Tolerance VULKAN = Tolerance.strict(new Claims(Api.VULKAN, 8, true, false));

  /** Four samples, whose mean position is the pixel's centre. */
  public static final List<SamplePosition> SAMPLES =
      List.of(
          new SamplePosition(0.375, 0.125),
          new SamplePosition(0.875, 0.375),
          new SamplePosition(0.125, 0.625),
          new SamplePosition(0.625, 0.875));

  private TinyScenes() {}

  public static Vec3 vertex(double x, double y, double depth) {
    return new Vec3(x / 8 - 1, y / 8 - 1, -depth);
  }

  /** A triangle under the depth test LESS. */
  public static Draw triangle(int id, Vec3 a, Vec3 b, Vec3 c) {
    return Draw.of(Mesh.builder().triangle(a, b, c).build(), id, PROJECTION);
  }

  /** One triangle over all pixels, with a depth at x = 0 and a rise for each pixel along x. */
  public static Draw ramp(int id, double depth, double rise) {
    return triangle(
        id,
        vertex(-1, -1, depth - rise),
        vertex(40, -1, depth + 40 * rise),
        vertex(-1, 40, depth - rise));
  }

  public static Draw wall(int id, double depth) {
    return ramp(id, depth, 0);
  }

  /** A clear to 1, and then the steps. */
  public static Scene scene(DepthFormat format, Step... steps) {
    return Scene.of(SIZE, format, CAMERA).then(steps);
  }

  public static Expectation expect(Step... steps) {
    return expect(scene(DepthFormat.D24S8, steps), STRICT);
  }

  public static Expectation expect(Scene scene, Tolerance tolerance) {
    return Expectation.of(scene, tolerance, scene.target().format().encoding(), SAMPLES);
  }

  /** The one surface that a pixel must show. */
  public static DepthPlane planeAt(Expectation expectation, int x, int y) {
    return (DepthPlane) expectation.at(x, y);
  }

  /**
   * A character for each pixel of a row: its id, or '.' for 0; '*' if it has one of several ids;
   * and '?' if it is undecided.
   */
  public static String ids(Expectation expectation, int y) {
    StringBuilder row = new StringBuilder();
    for (int x = 0; x < expectation.size().width(); x++) {
      AllowedDepths allowed = expectation.at(x, y);
      int[] ids =
          IntStream.range(0, allowed.count()).map(i -> allowed.get(i).id()).distinct().toArray();
      if (ids.length == 0) {
        row.append('?');
      } else if (ids.length > 1 || ids[0] == DepthPlane.ANY_ID) {
        row.append('*');
      } else {
        row.append(ids[0] == 0 ? '.' : Character.forDigit(ids[0], 10));
      }
    }
    return row.toString();
  }
}
