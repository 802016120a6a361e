package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.file.assembly.Geometry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The polygons of one part, as lists of vertex numbers, on their way to being triangles. */
public final class Faces {
  private int[] corners = new int[12];
  private int used;
  private int start;
  private final IntStream.Builder sizes = IntStream.builder();
  private boolean polygons;

  public void corner(int vertex) {
    if (used == corners.length) {
      corners = Arrays.copyOf(corners, 2 * used);
    }
    corners[used++] = vertex;
  }

  /** Ends a face and returns its number of triangles. One with too few corners is dropped. */
  public int endFace() {
    int size = used - start;
    if (size < 3) {
      used = start;
      return 0;
    }
    sizes.add(size);
    polygons |= size > 3;
    start = used;
    return size - 2;
  }

  public Geometry over(double[] positions, boolean float32) {
    return new Geometry(
        positions,
        polygons
            ? Triangulation.of(positions, corners, sizes.build().toArray())
            : Arrays.copyOf(corners, used),
        float32);
  }
}
