package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.buffer.Rect;

/** A polygon in window coordinates, and what setting up a plane over it may cost. */
public final class Outline {
  /** Three roundings in each of two products, for each of two gradients and for the area. */
  private static final int CANCELLING_ROUNDINGS = 18;

  /** A gradient's own subtraction, the area's, and the divide. */
  private static final int GRADIENT_ROUNDINGS = 5;

  /** Products and sums of slopes alone, in moving the plane's origin and in evaluating it. */
  private static final int SLOPE_ROUNDINGS = 4;

  private final double[] x = new double[Polygon.MOST_CORNERS];
  private final double[] y = new double[Polygon.MOST_CORNERS];

  /** Where the origin of a plane equation may lie: in the slice or in the viewport. */
  private final Rect origins;

  private final Rect viewport;
  private int corners;
  public double left;
  public double right;
  public double bottom;
  public double top;
  public double leastW;
  public double mostW;

  /** The farthest that a corner can be from the origin of a plane equation, along x. */
  double reachX;

  double reachY;

  /** Set by {@link #setUpError}: the most that a gradient may change for each unit of error. */
  double steepening;

  Outline(Window window) {
    viewport = window.viewport();
    int left = Math.min(0, viewport.x());
    int bottom = Math.min(0, viewport.y());
    origins =
        new Rect(
            left,
            bottom,
            Math.max(window.slice().width(), viewport.right()) - left,
            Math.max(window.slice().height(), viewport.top()) - bottom);
  }

  void project(Polygon polygon, VertexStage v) {
    corners = polygon.corners();
    if (polygon.whole()) {
      place(0, v.a.windowX, v.a.windowY, v.a.w);
      place(1, v.b.windowX, v.b.windowY, v.b.w);
      place(2, v.c.windowX, v.c.windowY, v.c.w);
    } else {
      left = bottom = leastW = Double.POSITIVE_INFINITY;
      right = top = mostW = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < corners; i++) {
        double w = polygon.mix(i, v.a.w, v.b.w, v.c.w);
        place(
            i,
            Window.coordinate(
                polygon.mix(i, v.a.x, v.b.x, v.c.x), w, viewport.x(), viewport.width()),
            Window.coordinate(
                polygon.mix(i, v.a.y, v.b.y, v.c.y), w, viewport.y(), viewport.height()),
            w);
      }
    }
    reachX = reach(left, right, origins.x(), origins.right());
    reachY = reach(bottom, top, origins.y(), origins.top());
  }

  private void place(int i, double windowX, double windowY, double w) {
    x[i] = windowX;
    y[i] = windowY;
    left = i == 0 ? windowX : Math.min(left, windowX);
    right = i == 0 ? windowX : Math.max(right, windowX);
    bottom = i == 0 ? windowY : Math.min(bottom, windowY);
    top = i == 0 ? windowY : Math.max(top, windowY);
    leastW = i == 0 ? w : Math.min(leastW, w);
    mostW = i == 0 ? w : Math.max(mostW, w);
  }

  private static double reach(double least, double most, int from, int to) {
    return (most <= to ? to : most) - (least >= from ? from : least);
  }

  /** Whether a plane stays in a range all over the polygon. */
  public boolean within(Plane plane, double least, double most) {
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
    double sides = 2 * (span(x[1] - x[0], x[2] - x[0]) + span(y[1] - y[0], y[2] - y[0]));
    return sides / Math.abs((x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]));
  }

  double largest(Plane plane) {
    if (corners == 3) {
      return Math.max(size(plane, 0), Math.max(size(plane, 1), size(plane, 2)));
    }
    double largest = 0;
    for (int i = 0; i < corners; i++) {
      largest = Math.max(largest, size(plane, i));
    }
    return largest;
  }

  private double size(Plane plane, int corner) {
    return Math.abs(plane.at(x[corner], y[corner]));
  }

  /**
   * The error of computing a plane's gradients, over the worst triangle that any three corners
   * make, since a driver may cut the polygon into any of them. A triangle that moving its corners
   * could flatten decides no pixel, and is left out.
   *
   * @param noise how far the value at each corner may be off
   * @param move how far each corner may be off, in pixels
   */
  double setUpError(Plane plane, double noise, double move, Arithmetic arithmetic) {
    steepening = 0;
    double worst =
        corners == 3 ? roundings(plane, noise, move, 0, 1, 2) : worstRoundings(plane, noise, move);
    // With no usable triangle nothing bounds the gradient.
    return steepening == 0 ? Double.POSITIVE_INFINITY : worst * arithmetic.relative();
  }

  private double worstRoundings(Plane plane, double noise, double move) {
    double worst = 0;
    for (int i = 0; i < corners; i++) {
      for (int j = i + 1; j < corners; j++) {
        for (int k = j + 1; k < corners; k++) {
          worst = Math.max(worst, roundings(plane, noise, move, i, j, k));
        }
      }
    }
    return worst;
  }

  /** The sizes of all that is rounded in setting up from three corners; 0 if they may be flat. */
  private double roundings(Plane plane, double noise, double move, int i, int j, int k) {
    double x1 = x[j] - x[i];
    double x2 = x[k] - x[i];
    double y1 = y[j] - y[i];
    double y2 = y[k] - y[i];
    double width = span(x1, x2) + 2 * move;
    double height = span(y1, y2) + 2 * move;
    double area = Math.abs(x1 * y2 - x2 * y1);
    double leastArea = area - 2 * move * (width + height);
    if (!(leastArea > 0)) {
      return 0;
    }
    double slopeX = Math.abs(plane.a());
    double slopeY = Math.abs(plane.b());
    double slopeTerms = SLOPE_ROUNDINGS * (slopeX * reachX + slopeY * reachY);
    double rise =
        span(plane.a() * x1 + plane.b() * y1, plane.a() * x2 + plane.b() * y2) + 2 * noise;
    double terms =
        CANCELLING_ROUNDINGS * rise * width * height
            + area * (GRADIENT_ROUNDINGS * (slopeX * width + slopeY * height) + slopeTerms);
    double inverse = 1 / leastArea;
    steepening = Math.max(steepening, 2 * (width + height) * inverse);
    return terms * inverse;
  }

  /** The width of the range that holds 0, a and b. */
  private static double span(double a, double b) {
    return (Math.abs(a) + Math.abs(b) + Math.abs(a - b)) / 2;
  }
}
