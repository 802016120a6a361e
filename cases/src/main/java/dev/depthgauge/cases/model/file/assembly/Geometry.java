package dev.depthgauge.cases.model.file.assembly;

import java.util.Arrays;

/**
 * Triangles in a mesh's own coordinates.
 *
 * @param positions three coordinates for each vertex
 * @param corners three vertices for each triangle
 * @param float32 whether the positions came through float32
 */
public record Geometry(double[] positions, int[] corners, boolean float32) {
  public int triangles() {
    return corners.length / 3;
  }

  /** The same triangles over vertices that have moved. */
  public Geometry at(double[] moved) {
    return new Geometry(moved, corners, float32);
  }

  /** The same with each triangle's front and back exchanged. */
  Geometry turnedOver() {
    int[] turned = new int[corners.length];
    Arrays.setAll(turned, i -> corners[i - i % 3 + (3 - i % 3) % 3]);
    return new Geometry(positions, turned, float32);
  }
}
