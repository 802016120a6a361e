package dev.depthgauge.cases.model;

import dev.depthgauge.projection.Lens;

/**
 * The lens of a file's camera. The halves of its frame are at distance 1 in perspective, and 0
 * along an axis that the file leaves open. A plane that the file does not give is NaN.
 */
public record Optics(
    boolean perspective, double halfWidth, double halfHeight, double near, double far) {
  /** Below this, a near is as good as 0 in float32. */
  private static final double LOWEST_NEAR = 1e-18;

  public static final Optics NONE = new Optics(true, 0, 0, Double.NaN, Double.NaN);

  /** Half of a frame at distance 1, given its whole angle; NaN for an angle that no lens has. */
  public static double half(double degrees) {
    return degrees >= 0 && degrees < 180 ? StrictMath.tan(Math.toRadians(degrees) / 2) : Double.NaN;
  }

  /** The zoom, as in {@link Lens}, of the least frame of this shape that holds the camera's own. */
  public double zoom(double aspect) {
    return 1 / Math.max(halfHeight, halfWidth / aspect);
  }

  /** Whether the file gives planes that a projection can be made of. */
  public boolean hasPlanes() {
    return Double.isFinite(near)
        && (float) far > (float) near
        && (near >= LOWEST_NEAR || !perspective);
  }
}
