package dev.depthgauge.scene.draw;

import dev.depthgauge.projection.Vec3;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Unconnected triangles in world space, as authored. Meshes are compared by identity. */
public final class Mesh implements Serializable {
  private final double[] coordinates;
  private final int triangles;
  private final int @Nullable [] picked;
  private final Identity identity = new Identity();

  /** Stands for one mesh in a cache, and does not keep its coordinates alive. */
  public static final class Identity implements Serializable {
    private Identity() {}
  }

  private Mesh(double[] coordinates, int triangles, int @Nullable [] picked) {
    this.coordinates = coordinates;
    this.triangles = triangles;
    this.picked = picked;
  }

  /** Takes over an array of nine coordinates for each triangle; the caller must not change it. */
  public static Mesh wrap(double[] coordinates) {
    return new Mesh(coordinates, coordinates.length / 9, null);
  }

  public static Builder builder() {
    return new Builder();
  }

  public Identity identity() {
    return identity;
  }

  public int triangles() {
    return triangles;
  }

  /** Axis 0, 1 or 2 of a vertex. Triangle t has the vertices 3t to 3t + 2. */
  public double coordinate(int vertex, int axis) {
    return coordinates[3 * (picked == null ? vertex : 3 * picked[vertex / 3] + vertex % 3) + axis];
  }

  public Vec3 vertex(int vertex) {
    return new Vec3(coordinate(vertex, 0), coordinate(vertex, 1), coordinate(vertex, 2));
  }

  /** Where a triangle's nine coordinates start, for {@link #at}. */
  public int start(int triangle) {
    return 9 * (picked == null ? triangle : picked[triangle]);
  }

  public double at(int index) {
    return coordinates[index];
  }

  /** Writes some triangles as they are uploaded: less an origin, and narrowed to float32. */
  public void narrow(int first, int count, Vec3 origin, float[] into) {
    for (int i = 0; i < count; i++) {
      int from = start(first + i);
      for (int k = 0; k < 9; k += 3) {
        into[9 * i + k] = (float) (coordinates[from + k] - origin.x());
        into[9 * i + k + 1] = (float) (coordinates[from + k + 1] - origin.y());
        into[9 * i + k + 2] = (float) (coordinates[from + k + 2] - origin.z());
      }
    }
  }

  /**
   * A view of these triangles in this order. It shares the coordinates, and takes over the array.
   */
  public Mesh picking(int[] chosen) {
    int[] own = picked;
    return new Mesh(
        coordinates,
        chosen.length,
        own == null ? chosen : Arrays.stream(chosen).map(t -> own[t]).toArray());
  }

  /** Collects triangles. Counter-clockwise is the front. */
  public static final class Builder {
    private double[] coordinates = new double[36];
    private int used;

    private Builder() {}

    public Builder triangle(Vec3 a, Vec3 b, Vec3 c) {
      reserve(1);
      add(a);
      add(b);
      add(c);
      return this;
    }

    public Builder quad(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
      return triangle(a, b, c).triangle(a, c, d);
    }

    /** A sheet of quads over the unit square; neighbours share their corners exactly. */
    public Builder grid(int columns, int rows, Sheet sheet) {
      reserve(2 * columns * rows);
      Vec3[] below = new Vec3[0];
      for (int row = 0; row <= rows; row++) {
        Vec3[] above = new Vec3[columns + 1];
        for (int column = 0; column <= columns; column++) {
          above[column] = sheet.at((double) column / columns, (double) row / rows);
          if (row > 0 && column > 0) {
            quad(below[column - 1], below[column], above[column], above[column - 1]);
          }
        }
        below = above;
      }
      return this;
    }

    public Mesh build() {
      return new Mesh(coordinates, used / 9, null);
    }

    private void reserve(int triangles) {
      int wanted = used + 9 * triangles;
      if (wanted > coordinates.length) {
        coordinates = Arrays.copyOf(coordinates, Math.max(wanted, 2 * coordinates.length));
      }
    }

    private void add(Vec3 point) {
      coordinates[used++] = point.x();
      coordinates[used++] = point.y();
      coordinates[used++] = point.z();
    }
  }

  /** A surface over the unit square. */
  @FunctionalInterface
  public interface Sheet {
    Vec3 at(double u, double v);
  }
}
