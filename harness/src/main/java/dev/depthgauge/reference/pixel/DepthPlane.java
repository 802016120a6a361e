package dev.depthgauge.reference.pixel;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.buffer.Size;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The exact depth of one triangle, or of the clear, and how far from it a driver may land.
 *
 * @param id the surface id that goes with this depth, or {@link #ANY_ID}
 * @param plane the depth at a pixel's whole coordinates; for log depth, near over distance
 * @param logScale 0, or what the plane's natural logarithm is multiplied by
 * @param least the lower end of the range that depth is clamped to
 * @param most its upper end
 * @param radius the allowed error before storing, in depth
 * @param source names the vertices and state; equal sources must give equal bits. Null if nothing
 *     obliges a driver to repeat this depth.
 * @param triangle the index in the mesh; -1 for the clear
 * @param vertexError the part of the radius that the vertices bring, up to the viewport
 * @param choice the part of the radius that is the driver's choice and no error, such as the slope
 *     of a polygon offset
 */
public record DepthPlane(
    int id,
    Plane plane,
    double logScale,
    double least,
    double most,
    double radius,
    @Nullable Object source,
    int triangle,
    double vertexError,
    double choice)
    implements AllowedDepths {
  /** In place of an id, where depth is known and the surface is not. */
  public static final int ANY_ID = -1;

  /** Stands for a triangle of whose depth nothing can be said. */
  public static final DepthPlane ANYTHING =
      new DepthPlane(0, Plane.constant(0), 0, 0, 1, Double.POSITIVE_INFINITY, null, 0);

  /** A plane whose radius has no part from vertices, and none that is the driver's choice. */
  public DepthPlane(
      int id,
      Plane plane,
      double logScale,
      double least,
      double most,
      double radius,
      @Nullable Object source,
      int triangle) {
    this(id, plane, logScale, least, most, radius, source, triangle, 0, 0);
  }

  /** A depth from 0 to 1 that a step other than a draw or a clear stores, with the id 0. */
  public static DepthPlane transferred(Plane plane, double radius, double choice) {
    return new DepthPlane(0, plane, 0, 0, 1, radius, null, 0, 0, choice);
  }

  /** Whether a pixel with this id may hold this plane. */
  public boolean allows(int stored) {
    return id == stored || id == ANY_ID;
  }

  /** The exact depth at a pixel. */
  public double depthAt(int x, int y) {
    return depthOf(plane.at(x, y));
  }

  private double depthOf(double value) {
    return clamp(unclamped(value));
  }

  public double unclampedAt(int x, int y) {
    return unclamped(plane.at(x, y));
  }

  private double unclamped(double value) {
    return logScale == 0 ? value : Math.log(Math.max(value, Double.MIN_NORMAL)) * logScale;
  }

  public double clamp(double depth) {
    return depth < least ? least : depth > most ? most : depth;
  }

  /**
   * The same depth after a transfer, which moves its plane and adds an error. It loses its source,
   * as no draw need repeat it there.
   */
  public DepthPlane moved(Plane other, double error) {
    return new DepthPlane(
        id, other, logScale, least, most, radius + error, null, triangle, vertexError, choice);
  }

  public DepthPlane withRadius(double other) {
    return new DepthPlane(
        id, plane, logScale, least, most, other, source, triangle, vertexError, choice);
  }

  /** Writes the depth of each column from {@code from} to below {@code to}, at its own index. */
  public void depthsAlong(int y, int from, int to, double[] depths) {
    double start = plane.b() * y + plane.c();
    double column = from;
    for (int x = from; x < to; x++) {
      depths[x] = depthOf(plane.a() * column++ + start);
    }
  }

  /** Whether this is the depth of a clear. */
  public boolean cleared() {
    return triangle < 0;
  }

  /**
   * The same triangle after the camera has moved forward. Along each ray, one over the distance to
   * a plane grows by the same factor as it does on the view axis.
   */
  public DepthPlane afterDolly(Lens lens, Size size, double forward) {
    Plane moved;
    if (lens.projection().perspective()) {
      double atInfinity = logScale == 0 ? lens.depthAt(Double.POSITIVE_INFINITY) : 0;
      double atNear = logScale == 0 ? lens.depthAt(lens.near()) : 1;
      double onAxis = plane.at((size.width() - 1) / 2.0, (size.height() - 1) / 2.0);
      double factor =
          1 / (1 - forward * (onAxis - atInfinity) / (atNear - atInfinity) / lens.near());
      moved = plane.map(factor, atInfinity * (1 - factor));
    } else {
      moved = plane.map(1, -forward / (lens.far() - lens.near()));
    }
    return new DepthPlane(
        id, moved, logScale, least, most, radius, null, triangle, vertexError, choice);
  }

  public DepthPlane withId(int other) {
    return new DepthPlane(
        other, plane, logScale, least, most, radius, source, triangle, vertexError, choice);
  }

  @Override
  public int count() {
    return 1;
  }

  @Override
  public DepthPlane get(int index) {
    return this;
  }

  @Override
  public DepthPlane map(UnaryOperator<DepthPlane> change) {
    return change.apply(this);
  }

  @Override
  public DepthPlane allWithId(int other) {
    return id == other ? this : withId(other);
  }

  @Override
  public int commonId() {
    return id;
  }
}
