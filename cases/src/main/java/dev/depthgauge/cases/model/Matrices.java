package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Vec3;
import java.util.stream.IntStream;

/** The affine transforms of nodes, for row vectors. */
public final class Matrices {
  private Matrices() {}

  public static Mat4 moving(Vec3 by) {
    return Mat4.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, by.x(), by.y(), by.z(), 1);
  }

  public static Mat4 scaling(Vec3 by) {
    return Mat4.of(by.x(), 0, 0, 0, 0, by.y(), 0, 0, 0, 0, by.z(), 0, 0, 0, 0, 1);
  }

  /** A right-handed turn about the axis 'x', 'y' or 'z'. */
  public static Mat4 turning(char axis, double degrees) {
    double c = StrictMath.cos(Math.toRadians(degrees));
    double s = StrictMath.sin(Math.toRadians(degrees));
    return switch (axis) {
      case 'x' -> Mat4.of(1, 0, 0, 0, 0, c, s, 0, 0, -s, c, 0, 0, 0, 0, 1);
      case 'y' -> Mat4.of(c, 0, -s, 0, 0, 1, 0, 0, s, 0, c, 0, 0, 0, 0, 1);
      default -> Mat4.of(c, s, 0, 0, -s, c, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    };
  }

  /** Rows 0 to 2 are where the axes go, and row 3 where the origin does. */
  public static Vec3 row(Mat4 matrix, int row) {
    return new Vec3(matrix.get(row, 0), matrix.get(row, 1), matrix.get(row, 2));
  }

  public static Vec3 turned(Mat4 matrix, Vec3 direction) {
    return row(matrix, 0)
        .times(direction.x())
        .plus(row(matrix, 1).times(direction.y()))
        .plus(row(matrix, 2).times(direction.z()));
  }

  public static boolean mirrors(Mat4 matrix) {
    return row(matrix, 0).cross(row(matrix, 1)).dot(row(matrix, 2)) < 0;
  }

  /** Whether it leaves no triangle any area, as the scale of 0 that hides a node does. */
  public static boolean collapses(Mat4 matrix) {
    return IntStream.range(0, 3)
        .allMatch(i -> row(matrix, i).cross(row(matrix, (i + 1) % 3)).length() == 0);
  }
}
