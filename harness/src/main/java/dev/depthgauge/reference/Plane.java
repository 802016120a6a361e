package dev.depthgauge.reference;

/** The affine function a·x + b·y + c of a position in pixels. */
public record Plane(double a, double b, double c) {
  static Plane constant(double value) {
    return new Plane(0, 0, value);
  }

  public double at(double x, double y) {
    return a * x + (b * y + c);
  }

  public boolean level() {
    return a == 0 && b == 0;
  }

  /** This function times a factor, plus a constant. */
  Plane map(double factor, double constant) {
    return new Plane(a * factor, b * factor, c * factor + constant);
  }

  /** The function of a pixel's whole coordinates that gives this one's value at its sample. */
  Plane sampled(Grid grid) {
    return new Plane(a, b, at(grid.sampleX(), grid.sampleY()));
  }
}
