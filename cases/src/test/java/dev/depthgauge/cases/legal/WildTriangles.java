package dev.depthgauge.cases.legal;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Slivers, specks and giants, through both planes and behind the eye, under any state. */
final class WildTriangles {
  final Size size;
  final Camera camera;
  private final SplittableRandom random;
  private final Projection projection;
  private final double near;
  private final double ratio;

  /** Draws a size and a camera. */
  WildTriangles(SplittableRandom random) {
    this.random = random;
    projection = Projection.values()[random.nextInt(Projection.values().length)];
    near = Math.pow(10, random.nextDouble(-3, 2));
    ratio = 1 + Math.pow(10, random.nextDouble(-1, 6));
    size = new Size(random.nextInt(32, 130), random.nextInt(32, 130));
    Lens lens =
        new Lens(
            projection,
            near,
            projection.allowsInfiniteFar() && random.nextInt(5) == 0
                ? Double.POSITIVE_INFINITY
                : near * ratio,
            size.aspect(),
            projection.perspective() ? 1.5 : 1 / near / ratio);
    Vec3 eye =
        new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble())
            .times(near * Math.pow(10, random.nextDouble(-1, 3)));
    camera =
        new Camera(
            lens,
            random.nextBoolean() ? Pose.ORIGIN : Pose.lookAt(eye, Vec3.ZERO),
            Transform.values()[random.nextInt(3)]);
  }

  /** A clear and two triangles. */
  Scene scene() {
    List<Draw> draws = List.of(draw(triangle(), 1), draw(triangle(), 2));
    return Scene.of(size, DepthFormat.values()[random.nextInt(6)], camera)
        .drawing(draws)
        .withUpperLeft(random.nextInt(5) == 0);
  }

  /** Between the near and the far plane. */
  double distance() {
    return near * Math.pow(ratio, random.nextDouble());
  }

  Mesh triangle() {
    double spread = Math.pow(10, random.nextDouble(-1.5, 1.5));
    double distance = distance();
    double depthSpread = random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextDouble(-4, 0.5));
    Vec3[] corners = new Vec3[3];
    Arrays.setAll(
        corners,
        k ->
            camera.worldPoint(
                spread * random.nextDouble(-1, 1),
                spread * random.nextDouble(-1, 1),
                distance * (1 + depthSpread * random.nextDouble(-1, 1))));
    Vec3 third =
        random.nextInt(4) == 0
            ? corners[0].plus(corners[2].minus(corners[0]).times(0.03))
            : corners[2];
    return Mesh.builder().triangle(corners[0], corners[1], third).build();
  }

  /** A draw with any depth state. */
  Draw draw(Mesh mesh, int id) {
    Draw draw = Draw.of(mesh, id, projection);
    draw = random.nextInt(3) == 0 ? draw.with(DepthFunc.values()[random.nextInt(8)]) : draw;
    draw = random.nextInt(4) == 0 ? draw.with(Draw.Flag.values()[random.nextInt(5)]) : draw;
    if (projection == Projection.LOG || random.nextInt(3) != 0) {
      return draw;
    }
    return random.nextBoolean()
        ? draw.with(new DepthRange((float) random.nextDouble(), (float) random.nextDouble()))
        : draw.with(PolygonOffset.of(random.nextDouble(-2, 2), random.nextDouble(-9, 9)));
  }
}
