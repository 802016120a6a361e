package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Random scenes of what the judge is tuned for: sheets of many small triangles, in any order, and
 * rows so long that they are judged in pieces.
 */
final class WildMeshes {
  private final SplittableRandom random;
  private final WildTriangles triangles;

  WildMeshes(SplittableRandom random) {
    this.random = random;
    triangles = new WildTriangles(random);
  }

  Scene scene() {
    boolean wide = random.nextInt(3) == 0;
    Size size =
        wide
            ? new Size(random.nextInt(260, 800), random.nextInt(3, 9))
            : new Size(random.nextInt(32, 90), random.nextInt(16, 50));
    List<Draw> draws = new ArrayList<>();
    for (int count = random.nextInt(1, 4); draws.size() < count; ) {
      Mesh mesh =
          !draws.isEmpty() && random.nextInt(4) == 0
              ? draws.get(0).mesh()
              : sheet(
                  wide ? random.nextInt(1, 3) : random.nextInt(2, 13),
                  wide ? 1 : random.nextInt(1, 6));
      int id = 1000 * draws.size() + 1;
      draws.add(triangles.draw(mesh, id).numbered(id, random.nextInt(2)));
    }
    Scene scene = Scene.of(size, DepthFormat.values()[random.nextInt(6)], triangles.camera);
    if (random.nextBoolean()) {
      // A band that hides the sheets, so that a triangle meets something else from one row on.
      Rect band = new Rect(0, random.nextInt(size.height() - 1), size.width(), 2);
      scene = scene.then(Clear.of(Slice.FIRST, 1 - scene.clearDepth()).within(band));
    }
    return scene.then(draws);
  }

  /** Hills, which go mostly from left to right, as the meshes of the catalogue do. */
  private Mesh sheet(int columns, int rows) {
    double distance = triangles.distance();
    double height = random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextDouble(-5, -0.3));
    double tilt = height * random.nextDouble(-1, 1);
    double halfWidth = random.nextDouble(0.6, 1.2) * (random.nextInt(4) == 0 ? -1 : 1);
    double shear = random.nextBoolean() ? 0 : random.nextDouble(-0.4, 0.4);
    Mesh mesh =
        Mesh.builder()
            .grid(
                columns,
                rows,
                (u, v) ->
                    triangles.camera.worldPoint(
                        halfWidth * (2 * u - 1) + shear * v,
                        0.95 * (2 * v - 1) + shear * u,
                        distance * (1 + tilt * u + height * Math.sin(9 * u + 7 * v))))
            .build();
    return random.nextInt(4) == 0
        ? mesh.picking(random.ints(mesh.triangles(), 0, mesh.triangles()).toArray())
        : mesh;
  }
}
