package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.util.Arrays;

/** The meshes that several families draw. Each is seeded by its case's id. */
public final class Shapes {
  private Shapes() {}

  /**
   * Tiles that face the camera. Half are spread evenly over depth and half over the logarithm of
   * distance. Their number varies from case to case, so that no pixel is always on an edge.
   */
  public static Mesh facing(SceneBuilder builder) {
    int columns = (int) builder.random(5, 12);
    int rows = (int) builder.random(5, 9);
    double[] progress = new double[columns * rows];
    Arrays.setAll(
        progress,
        i ->
            i % 2 == 0
                ? builder.random(0.001, 0.999)
                : builder.progressAt(builder.randomDistance()));
    return builder.tiles(columns, rows, tile -> progress[tile]);
  }

  /**
   * Eight bands, each a ramp with its own start and slope, rising and falling in turn.
   *
   * @param rise the most that progress changes across the view
   */
  public static Mesh ramps(SceneBuilder builder, boolean alongX, double rise) {
    double[] starts = new double[8];
    double[] rises = new double[8];
    for (int i = 0; i < starts.length; i++) {
      double own = rise * builder.random(0.5, 1);
      double low = builder.random(0.02, 0.98 - own);
      starts[i] = i % 2 == 0 ? low : low + own;
      rises[i] = i % 2 == 0 ? own : -own;
    }
    return builder.tilesAt(
        alongX ? 1 : 8,
        alongX ? 8 : 1,
        (band, x, y) -> builder.at(x, y, starts[band] + rises[band] * (alongX ? x : y)));
  }

  /** A sheet that slopes along both axes, about the middle of the depth range. */
  public static Mesh oblique(SceneBuilder builder, double rise) {
    return builder.sheet(1, 1, (u, v) -> 0.5 + rise * (0.6 * (u - 0.5) - 0.4 * (v - 0.5)));
  }

  /** A rolling surface of 2 × cells² triangles. */
  public static Mesh waves(SceneBuilder builder, int cells, double height) {
    double phase = builder.random(0, 6);
    return builder.sheet(
        cells,
        cells,
        (u, v) -> 0.6 + height * StrictMath.sin(7 * u + phase) * StrictMath.cos(5 * v));
  }

  /**
   * Triangles anywhere in a square about the view's centre, which cross one another.
   *
   * @param reach the square's half-width; above 0.5 they leave the viewport
   */
  public static Mesh scatter(SceneBuilder builder, int count, double reach, double rise) {
    Mesh.Builder mesh = Mesh.builder();
    for (int i = 0; i < count; i++) {
      double low = builder.random(0.05, 0.95 - rise);
      double turn = builder.random(0, 7);
      Vec3[] corners = new Vec3[3];
      for (int k = 0; k < 3; k++) {
        // A third of a turn apart, give or take, so that none is a sliver.
        double angle = turn + 2.1 * k + builder.random(0, 1);
        double radius = reach * builder.random(0.3, 1);
        corners[k] =
            builder.at(
                0.5 + radius * StrictMath.cos(angle),
                0.5 + radius * StrictMath.sin(angle),
                low + builder.random(0, rise));
      }
      mesh.triangle(corners[i % 2], corners[1 - i % 2], corners[2]);
    }
    return mesh.build();
  }

  /** A sheet that goes from one distance at the bottom left to another at the top right. */
  public static Mesh between(SceneBuilder builder, double from, double to) {
    double start = builder.progressAt(from);
    double end = builder.progressAt(to);
    return builder.sheet(1, 1, (u, v) -> start + (end - start) * (0.2 * u + 0.8 * v));
  }
}
