package dev.depthgauge.reference.error;

/**
 * The part of a triangle inside some planes. Each of its corners is held as three weights of the
 * triangle's corners. Rasterising needs no clipper; this one finds where errors are largest, and
 * what a driver's clipper might draw.
 */
final class Polygon {
  /** Each of seven planes adds at most one corner; the rest is room for rounding. */
  static final int MOST_CORNERS = 16;

  private static final double[] WEIGHTS_OF_WHOLE = {1, 0, 0, 0, 1, 0, 0, 0, 1};

  private double[] weights = new double[3 * MOST_CORNERS];

  /** Takes the result of a cut, and then swaps with {@link #weights}. */
  private double[] spare = new double[3 * MOST_CORNERS];

  private int corners;
  private boolean whole;

  /** The whole triangle. */
  Polygon() {
    reset();
  }

  /** Becomes the whole triangle again. */
  void reset() {
    System.arraycopy(WEIGHTS_OF_WHOLE, 0, weights, 0, WEIGHTS_OF_WHOLE.length);
    corners = 3;
    whole = true;
  }

  boolean whole() {
    return whole;
  }

  /** 0 once nothing is left. */
  int corners() {
    return corners;
  }

  /** Interpolates a quantity from the triangle's corners to one of the polygon's. */
  double valueAt(int corner, CornerValues values) {
    if (whole) {
      return corner == 0 ? values.a() : corner == 1 ? values.b() : values.c();
    }
    return weights[3 * corner] * values.a()
        + weights[3 * corner + 1] * values.b()
        + weights[3 * corner + 2] * values.c();
  }

  /** The largest ratio of two quantities at any corner, or {@code atLeast} if that is more. */
  double largestRatio(CornerValues numerator, CornerValues denominator, double atLeast) {
    double largest = atLeast;
    for (int i = 0; i < corners; i++) {
      largest = Math.max(largest, valueAt(i, numerator) / valueAt(i, denominator));
    }
    return largest;
  }

  /** Cuts off the part in which a distance is negative, as Sutherland and Hodgman do. */
  void clip(CornerValues distance) {
    int kept = 0;
    for (int i = 0; i < corners && kept < MOST_CORNERS - 1; i++) {
      int next = (i + 1) % corners;
      double here = valueAt(i, distance);
      double there = valueAt(next, distance);
      if (here >= 0) {
        System.arraycopy(weights, 3 * i, spare, 3 * kept++, 3);
      }
      if ((here < 0 && there > 0) || (here > 0 && there < 0)) {
        for (int k = 0; k < 3; k++) {
          spare[3 * kept + k] =
              (there * weights[3 * i + k] - here * weights[3 * next + k]) / (there - here);
        }
        kept++;
      }
    }
    double[] old = weights;
    weights = spare;
    spare = old;
    corners = kept;
    whole = false;
  }
}
