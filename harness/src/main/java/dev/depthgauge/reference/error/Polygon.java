package dev.depthgauge.reference.error;

/**
 * The part of a triangle inside some planes, as weights of its three corners. Rasterising needs no
 * clipper; this one finds where errors are largest, and what a driver's clipper might draw.
 */
final class Polygon {
  /** Each of six planes adds at most one corner; the rest is room for rounding. */
  static final int MOST_CORNERS = 16;

  private double[] weights = new double[3 * MOST_CORNERS];
  private double[] spare = new double[3 * MOST_CORNERS];
  private int corners;
  private boolean whole;

  /** The whole triangle. */
  Polygon() {
    reset();
  }

  void reset() {
    corners = 3;
    for (int i = 0; i < 9 && !whole; i++) {
      weights[i] = i % 4 == 0 ? 1 : 0;
    }
    whole = true;
  }

  boolean whole() {
    return whole;
  }

  int corners() {
    return corners;
  }

  /** The value at a corner of whatever has the values a, b and c at the triangle's corners. */
  double mix(int corner, double a, double b, double c) {
    if (whole) {
      return corner == 0 ? a : corner == 1 ? b : c;
    }
    return weights[3 * corner] * a + weights[3 * corner + 1] * b + weights[3 * corner + 2] * c;
  }

  /** Keeps the part in which the quantity with these values at the triangle's corners is >= 0. */
  void keep(double a, double b, double c) {
    int kept = 0;
    for (int i = 0; i < corners && kept < MOST_CORNERS - 1; i++) {
      int next = (i + 1) % corners;
      double here = mix(i, a, b, c);
      double there = mix(next, a, b, c);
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
