package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;

/** How far a point may lie from its exact place, in pixels along each axis. */
public record Margin(double x, double y) {
  /** The most that such a move changes the value of a plane. */
  public double changeOf(Plane plane) {
    return Math.abs(plane.a()) * x + Math.abs(plane.b()) * y;
  }

  double larger() {
    return Math.max(x, y);
  }
}
