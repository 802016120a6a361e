package dev.depthgauge.reference.vertex;

/**
 * A weighted sum of a point's four clip coordinates, such as its distance inside a clip plane. The
 * components are the weights.
 */
public record LinearForm(double x, double y, double z, double w) {
  // The forms that pick one coordinate.
  public static final LinearForm ONLY_X = new LinearForm(1, 0, 0, 0);
  public static final LinearForm ONLY_Y = new LinearForm(0, 1, 0, 0);
  public static final LinearForm ONLY_W = new LinearForm(0, 0, 0, 1);

  /** The exact value at a vertex. */
  public double at(Corner corner) {
    return x * corner.x + y * corner.y + z * corner.z + w * corner.w;
  }
}
