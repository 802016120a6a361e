package dev.depthgauge.cases;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;

/**
 * A grid of tiles, each with a small triangle over one pixel that is read, so that one frame tries
 * thousands of values.
 */
public record Probes(int columns, int rows) {
  private static final int TILE = 4;
  private static final double[] CORNER_X = {0.2, 3.8, 0.2};
  private static final double[] CORNER_Y = {0.2, 0.2, 3.8};

  /** Places a corner of a probe. */
  @FunctionalInterface
  public interface Corner {
    /**
     * Gives the corner's place in the world.
     *
     * @param x in normalised device coordinates
     * @param above how many pixels the corner lies above the pixel that is read
     */
    Vec3 at(int probe, double x, double y, double above);
  }

  /** The smallest square grid that holds this many probes. */
  public static Probes holding(int count) {
    int side = (int) Math.ceil(Math.sqrt(count));
    return new Probes(side, side);
  }

  public int capacity() {
    return columns * rows;
  }

  public Size size() {
    return new Size(TILE * columns, TILE * rows);
  }

  public Mesh mesh(int count, Corner corner) {
    return mesh(count, 0, corner);
  }

  /** With each corner moved by a pseudo-random amount of up to {@code jitter} pixels, below 0.2. */
  public Mesh mesh(int count, double jitter, Corner corner) {
    Mesh.Builder mesh = Mesh.builder();
    Vec3[] points = new Vec3[3];
    for (int probe = 0; probe < count; probe++) {
      int column = probe % columns;
      int row = probe / columns;
      for (int i = 0; i < 3; i++) {
        double turns = (3 * probe + i) * 0.6180339887498949;
        double y = CORNER_Y[i] + jitter * (turns - Math.floor(turns));
        points[i] =
            corner.at(
                probe,
                2 * (column + CORNER_X[i] / TILE) / columns - 1,
                2 * (row + y / TILE) / rows - 1,
                y - 1.5);
      }
      mesh.triangle(points[0], points[1], points[2]);
    }
    return mesh.build();
  }

  /** The index in a frame of the pixel that a probe covers. */
  public int pixel(int probe) {
    return (TILE * (probe / columns) + 1) * TILE * columns + TILE * (probe % columns) + 1;
  }
}
