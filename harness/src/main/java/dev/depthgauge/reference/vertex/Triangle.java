package dev.depthgauge.reference.vertex;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.scene.buffer.Rect;

/**
 * The exact edges and planes of a triangle, by homogeneous rasterisation.
 *
 * <p>A pixel's ray (X, Y, 1) is a mix of the three corners' (x, y, w). The weights are affine in
 * the pixel's position, and all three are positive just where the triangle shows in front of the
 * eye. So corners behind the eye need no special case. Everything is measured from the corner with
 * the greatest w, which keeps small triangles free of cancellation.
 */
public final class Triangle {
  private final VertexStage vertices;
  private final Rect viewport;

  // The size of a pixel in normalised device coordinates.
  private final double perPixelX;
  private final double perPixelY;

  // The corner with the greatest w, and the two that follow it.
  private Corner pivot;
  private Corner second;
  private Corner third;

  // The second and the third corner, each measured from the pivot by fromPivot.
  private double x1;
  private double y1;
  private double x2;
  private double y2;
  private double determinant;

  // The pivot in pixels.
  private double pivotX;
  private double pivotY;

  public Triangle(VertexStage vertices, Rect viewport) {
    this.vertices = vertices;
    pivot = second = third = vertices.a;
    this.viewport = viewport;
    perPixelX = 2.0 / viewport.width();
    perPixelY = 2.0 / viewport.height();
  }

  /** Turns to the triangle that the vertex stage has loaded. */
  public void update() {
    int first =
        vertices.a.w >= vertices.b.w
            ? (vertices.a.w >= vertices.c.w ? 0 : 2)
            : (vertices.b.w >= vertices.c.w ? 1 : 2);
    pivot = vertices.corner(first);
    second = vertices.corner(first == 2 ? 0 : first + 1);
    third = vertices.corner(first == 0 ? 2 : first - 1);
    x1 = fromPivot(second.x, second.w, pivot.x);
    y1 = fromPivot(second.y, second.w, pivot.y);
    x2 = fromPivot(third.x, third.w, pivot.x);
    y2 = fromPivot(third.y, third.w, pivot.y);
    determinant = x1 * y2 - x2 * y1;
    pivotX = (pivot.x / pivot.w + 1) / perPixelX + viewport.x();
    pivotY = (pivot.y / pivot.w + 1) / perPixelY + viewport.y();
  }

  /** A corner's component over its w, less the pivot's, times the corner's w. */
  private double fromPivot(double component, double w, double ofPivot) {
    return (component * pivot.w - ofPivot * w) / pivot.w;
  }

  public boolean counterClockwise() {
    return determinant >= 0;
  }

  /** Edge 0, 1 or 2, positive inside if the triangle turns the way that {@code sign} says. */
  public Plane edge(int index, double sign) {
    double w1 = second.w;
    double w2 = third.w;
    return through(
        index == 0 ? sign * determinant : 0,
        sign * (index == 0 ? y1 * w2 - y2 * w1 : index == 1 ? y2 : -y1),
        sign * (index == 0 ? x2 * w1 - x1 * w2 : index == 1 ? -x2 : x1));
  }

  /** z / w. */
  public Plane depth() {
    return interpolate(
        pivot.z / pivot.w,
        fromPivot(second.z, second.w, pivot.z),
        fromPivot(third.z, third.w, pivot.z));
  }

  /** The clip distance over w. */
  public Plane clipDistance() {
    double atPivot = pivot.clipDistance / pivot.w;
    return interpolate(
        atPivot, second.clipDistance - atPivot * second.w, third.clipDistance - atPivot * third.w);
  }

  /** 1 / w. */
  public Plane inverseW() {
    double w = pivot.w;
    return interpolate(1 / w, (w - second.w) / w, (w - third.w) / w);
  }

  private Plane interpolate(double atPivot, double rise1, double rise2) {
    return through(
        atPivot, (rise1 * y2 - rise2 * y1) / determinant, (rise2 * x1 - rise1 * x2) / determinant);
  }

  /** The plane with a value at the pivot, and gradients in normalised device coordinates. */
  private Plane through(double atPivot, double alongX, double alongY) {
    double a = alongX * perPixelX;
    double b = alongY * perPixelY;
    return new Plane(a, b, atPivot - a * pivotX - b * pivotY);
  }
}
