package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.Box;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.projection.Vec3;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers the bounds of a part, and tells whether it is closed. */
final class PartBounds {
  private static final double CLOSED_WITHIN = 0.01;

  private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
  private final double[] rounding = new double[3];
  private final double[] moments = new double[9];
  private double area;
  private double @Nullable [] anchor;

  /** Takes the triangle whose nine coordinates start at an index. */
  void add(double[] c, int at) {
    if (anchor == null) {
      anchor = Arrays.copyOfRange(c, at, at + 3);
    }
    double ux = c[at + 3] - c[at];
    double uy = c[at + 4] - c[at + 1];
    double uz = c[at + 5] - c[at + 2];
    double vx = c[at + 6] - c[at];
    double vy = c[at + 7] - c[at + 1];
    double vz = c[at + 8] - c[at + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    area += Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
    for (int i = 0; i < 3; i++) {
      double sum = 0;
      for (int k = at + i; k < at + 9; k += 3) {
        low[i] = c[k] < low[i] ? c[k] : low[i];
        high[i] = c[k] > high[i] ? c[k] : high[i];
        sum += c[k] - anchor[i];
      }
      moments[3 * i] += sum * nx;
      moments[3 * i + 1] += sum * ny;
      moments[3 * i + 2] += sum * nz;
    }
  }

  void rounded(int axis, double by) {
    rounding[axis] = Math.max(rounding[axis], by);
  }

  Box bounds() {
    return new Box(new Vec3(low[0], low[1], low[2]), new Vec3(high[0], high[1], high[2]));
  }

  Part part(String name) {
    return new Part(
        name, bounds().extent(), new Vec3(rounding[0], rounding[1], rounding[2]), area, closed());
  }

  /**
   * Over a closed surface, the integral of position times normal is the volume times the identity
   * (Gauss). Unlike matching edges, this needs no memory and holds across seams and T-junctions.
   */
  private boolean closed() {
    double volume = (moments[0] + moments[4] + moments[8]) / 3;
    return IntStream.range(0, 9)
        .allMatch(
            i ->
                Math.abs(moments[i] - (i % 4 == 0 ? volume : 0))
                    < CLOSED_WITHIN * Math.abs(volume));
  }
}
