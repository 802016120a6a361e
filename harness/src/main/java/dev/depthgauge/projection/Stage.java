package dev.depthgauge.projection;

/** The stages by which the perspective matrix is reached. Each keeps the changes before it. */
public enum Stage {
  /** (x, y, 1, z): w is negative in front of the camera, so nothing is drawn. */
  SWAP_Z_W,
  /** (x, y, 1, -z): twice as far is half as large, but under LESS the farther surface wins. */
  NEGATE_W,
  /** x over the aspect: a square stays square in a wide viewport. */
  ASPECT,
  /** x and y times cot(fovY / 2). */
  FIELD_OF_VIEW,
  /** (.., -1, -z): the order is right, near is 1, far is infinite, and only [-1, 0) is used. */
  NEGATE_DEPTH,
  /** The finished matrix. */
  NEAR_FAR;

  public Mat4 matrix(Lens lens) {
    if (this == NEAR_FAR) {
      return lens.matrix();
    }
    double y = reached(FIELD_OF_VIEW) ? lens.zoom() : 1;
    double x = reached(ASPECT) ? y / lens.aspect() : y;
    double w = reached(NEGATE_W) ? -1 : 1;
    double z = reached(NEGATE_DEPTH) ? -1 : 1;
    return Mat4.of(x, 0, 0, 0, 0, y, 0, 0, 0, 0, 0, w, 0, 0, z, 0);
  }

  private boolean reached(Stage stage) {
    return compareTo(stage) >= 0;
  }
}
