package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.buffer.Rect;

/**
 * A polygon in window coordinates, and what setting up a plane over it may cost: step 6 of
 * "Composition" in {@code docs/verdicts.md}. One object serves a draw, and describes the polygon of
 * the last {@link #project}.
 */
public final class Outline {
  /** Three roundings in each of two products, for each of two gradients and for the area. */
  private static final int CANCELLING_ROUNDINGS = 18;

  /** A gradient's own subtraction, the area's, and the divide. */
  private static final int GRADIENT_ROUNDINGS = 5;

  /** Products and sums of slopes alone, in moving the plane's origin and in evaluating it. */
  private static final int SLOPE_ROUNDINGS = 4;

  private final Rect viewport;

  /** Where the origin of a driver's plane equation may lie: in the slice or in the viewport. */
  private final Rect origins;

  // The corners, and the least and greatest of their coordinates.
  private final double[] x = new double[Polygon.MOST_CORNERS];
  private final double[] y = new double[Polygon.MOST_CORNERS];
  private int corners;
  private double left;
  private double right;
  private double bottom;
  private double top;
  private double leastW;
  private double mostW;

  /**
   * What it costs to compute a plane's gradients from three corners.
   *
   * @param roundings the error at a pixel, in units of one rounding's relative error
   * @param gradientPerError the most that a gradient changes for each unit of error at a corner
   */
  record SetUp(double roundings, double gradientPerError) {
    /** For corners that may lie on one line. Such a triangle decides no pixel, and is left out. */
    static final SetUp FLAT = new SetUp(0, 0);

    SetUp worse(SetUp other) {
      return new SetUp(
          Math.max(roundings, other.roundings), Math.max(gradientPerError, other.gradientPerError));
    }

    /** The error at a pixel. With no usable triangle, nothing bounds it. */
    double error(Arithmetic arithmetic) {
      return gradientPerError == 0 ? Double.POSITIVE_INFINITY : roundings * arithmetic.relative();
    }
  }

  Outline(Window window) {
    viewport = window.viewport();
    int leftmost = Math.min(0, viewport.x());
    int lowest = Math.min(0, viewport.y());
    origins =
        new Rect(
            leftmost,
            lowest,
            Math.max(window.slice().width(), viewport.right()) - leftmost,
            Math.max(window.slice().height(), viewport.top()) - lowest);
  }

  /** Becomes the outline of a part of the triangle that the vertex stage has loaded. */
  void project(Polygon polygon, VertexStage vertices) {
    corners = polygon.corners();
    if (polygon.whole()) {
      setCorner(0, vertices.a.windowX, vertices.a.windowY, vertices.a.w);
      setCorner(1, vertices.b.windowX, vertices.b.windowY, vertices.b.w);
      setCorner(2, vertices.c.windowX, vertices.c.windowY, vertices.c.w);
    } else {
      projectCut(polygon, vertices);
    }
  }

  private void projectCut(Polygon polygon, VertexStage vertices) {
    left = bottom = leastW = Double.POSITIVE_INFINITY;
    right = top = mostW = Double.NEGATIVE_INFINITY;
    CornerValues clipX = CornerValues.ofComponent(vertices, VertexStage.X);
    CornerValues clipY = CornerValues.ofComponent(vertices, VertexStage.Y);
    CornerValues clipW = CornerValues.ofComponent(vertices, VertexStage.W);
    for (int i = 0; i < corners; i++) {
      double w = polygon.valueAt(i, clipW);
      setCorner(
          i,
          Window.coordinate(polygon.valueAt(i, clipX), w, viewport.x(), viewport.width()),
          Window.coordinate(polygon.valueAt(i, clipY), w, viewport.y(), viewport.height()),
          w);
    }
  }

  private void setCorner(int i, double windowX, double windowY, double w) {
    x[i] = windowX;
    y[i] = windowY;
    left = i == 0 ? windowX : Math.min(left, windowX);
    right = i == 0 ? windowX : Math.max(right, windowX);
    bottom = i == 0 ? windowY : Math.min(bottom, windowY);
    top = i == 0 ? windowY : Math.max(top, windowY);
    leastW = i == 0 ? w : Math.min(leastW, w);
    mostW = i == 0 ? w : Math.max(mostW, w);
  }

  public Extent extent() {
    return new Extent(left, right, bottom, top);
  }

  /** The least clip-space w of any corner. */
  public double leastW() {
    return leastW;
  }

  public double mostW() {
    return mostW;
  }

  /** The farthest that a corner or a pixel can be from a plane equation's origin, along x. */
  double reachX() {
    return reach(left, right, origins.x(), origins.right());
  }

  double reachY() {
    return reach(bottom, top, origins.y(), origins.top());
  }

  /** The length of the least range that holds both of two ranges. */
  private static double reach(double least, double most, int from, int to) {
    return (most <= to ? to : most) - (least >= from ? from : least);
  }

  /** Whether a plane stays in a range all over the polygon. */
  public boolean staysWithin(Plane plane, double least, double most) {
    for (int i = 0; i < corners; i++) {
      double value = plane.at(x[i], y[i]);
      if (value < least || value > most) {
        return false;
      }
    }
    return true;
  }

  /** For a triangle: the most that its three barycentric weights change for each pixel, in all. */
  double weightGradient() {
    double sides = 2 * (range(x[1] - x[0], x[2] - x[0]) + range(y[1] - y[0], y[2] - y[0]));
    return sides / Math.abs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]));
  }

  /** The largest magnitude that a plane takes in the polygon. */
  double largest(Plane plane) {
    if (corners == 3) {
      return Math.max(magnitude(plane, 0), Math.max(magnitude(plane, 1), magnitude(plane, 2)));
    }
    double largest = 0;
    for (int i = 0; i < corners; i++) {
      largest = Math.max(largest, magnitude(plane, i));
    }
    return largest;
  }

  private double magnitude(Plane plane, int corner) {
    return Math.abs(plane.at(x[corner], y[corner]));
  }

  /**
   * The cost of setting up a plane from the worst triangle that any three corners make, since a
   * driver may cut the polygon into any of them.
   *
   * @param valueError how far the value at each corner may be off
   * @param move how far each corner may be off, in pixels
   */
  SetUp setUp(Plane plane, double valueError, double move) {
    if (corners == 3) {
      return setUp(sides(0, 1, 2), plane, valueError, move);
    }
    SetUp worst = SetUp.FLAT;
    for (int i = 0; i < corners; i++) {
      for (int j = i + 1; j < corners; j++) {
        for (int k = j + 1; k < corners; k++) {
          worst = worst.worse(setUp(sides(i, j, k), plane, valueError, move));
        }
      }
    }
    return worst;
  }

  /** The two sides of a triangle that leave its first corner, as vectors in pixels. */
  private record Sides(double x1, double y1, double x2, double y2) {}

  private Sides sides(int i, int j, int k) {
    return new Sides(x[j] - x[i], y[j] - y[i], x[k] - x[i], y[k] - y[i]);
  }

  /** A gradient is a difference of products over the area, and both cancel in a sliver. */
  private SetUp setUp(Sides sides, Plane plane, double valueError, double move) {
    double width = range(sides.x1, sides.x2) + 2 * move;
    double height = range(sides.y1, sides.y2) + 2 * move;
    double twiceArea = Math.abs(sides.x1 * sides.y2 - sides.x2 * sides.y1);
    double leastTwiceArea = twiceArea - 2 * move * (width + height);
    if (!(leastTwiceArea > 0)) {
      return SetUp.FLAT;
    }
    double slopeX = Math.abs(plane.a());
    double slopeY = Math.abs(plane.b());
    double slopeTerms = SLOPE_ROUNDINGS * (slopeX * reachX() + slopeY * reachY());
    double rise =
        range(
                plane.a() * sides.x1 + plane.b() * sides.y1,
                plane.a() * sides.x2 + plane.b() * sides.y2)
            + 2 * valueError;
    double terms =
        CANCELLING_ROUNDINGS * rise * width * height
            + twiceArea * (GRADIENT_ROUNDINGS * (slopeX * width + slopeY * height) + slopeTerms);
    double inverse = 1 / leastTwiceArea;
    return new SetUp(terms * inverse, 2 * (width + height) * inverse);
  }

  /** The length of the least range that holds 0, a and b. */
  private static double range(double a, double b) {
    return (Math.abs(a) + Math.abs(b) + Math.abs(a - b)) / 2;
  }
}
