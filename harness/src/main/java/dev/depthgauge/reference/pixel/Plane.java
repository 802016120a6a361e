package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.buffer.Rect;

/** The affine function a·x + b·y + c of a position in pixels. */
public record Plane(double a, double b, double c) {
  public static Plane constant(double value) {
    return new Plane(0, 0, value);
  }

  public double at(double x, double y) {
    return a * x + (b * y + c);
  }

  /** The least value at any pixel of a rectangle. */
  public double least(Rect box) {
    return at(a > 0 ? box.x() : box.right() - 1, b > 0 ? box.y() : box.top() - 1);
  }

  public double most(Rect box) {
    return at(a > 0 ? box.right() - 1 : box.x(), b > 0 ? box.top() - 1 : box.y());
  }

  /** Whether it has one value everywhere. */
  public boolean level() {
    return a == 0 && b == 0;
  }

  public Plane minus(Plane other) {
    return new Plane(a - other.a, b - other.b, c - other.c);
  }

  /** This function times a factor, plus a constant. */
  public Plane map(double factor, double constant) {
    return new Plane(a * factor, b * factor, c * factor + constant);
  }

  /** The function of a pixel's whole coordinates that gives this one's value at its sample. */
  public Plane sampled(SampleGrid grid) {
    return new Plane(a, b, at(grid.sampleX(), grid.sampleY()));
  }
}
