package dev.depthgauge.reference.authored;

import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import java.util.stream.IntStream;

/**
 * A mesh cut into runs of consecutive triangles, each with a box, to tell which rows it can reach.
 */
final class TriangleRuns {
  static final int LENGTH = 64;

  /** For each run, the lowest x, y and z, then the highest. */
  private final double[] boxes;

  TriangleRuns(Mesh mesh) {
    boxes = new double[6 * ((mesh.triangles() + LENGTH - 1) / LENGTH)];
    IntStream.range(0, count()).parallel().forEach(run -> measure(mesh, run));
  }

  private void measure(Mesh mesh, int run) {
    int end = 3 * Math.min(mesh.triangles(), (run + 1) * LENGTH);
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int vertex = 3 * run * LENGTH; vertex < end; vertex++) {
        double value = mesh.coordinate(vertex, axis);
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      boxes[6 * run + axis] = low;
      boxes[6 * run + 3 + axis] = high;
    }
  }

  int count() {
    return boxes.length / 6;
  }

  /** Whether all of a run lies beyond a plane: where (point - eye) · normal exceeds a level. */
  boolean beyond(int run, Vec3 eye, Vec3 normal, double level) {
    int at = 6 * run;
    return normal.x() * (boxes[at + (normal.x() > 0 ? 0 : 3)] - eye.x())
            + normal.y() * (boxes[at + (normal.y() > 0 ? 1 : 4)] - eye.y())
            + normal.z() * (boxes[at + (normal.z() > 0 ? 2 : 5)] - eye.z())
        > level;
  }
}
