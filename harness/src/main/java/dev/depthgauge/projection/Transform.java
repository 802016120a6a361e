package dev.depthgauge.projection;

/** How the work of getting from world to clip space is split between CPU and vertex shader. */
public enum Transform {
  /** The shader applies the view matrix and then the projection. */
  SEPARATE,
  /** The two matrices are multiplied in double, and the shader applies the product. */
  PRECOMPOSED,
  /** The eye is subtracted from each vertex in double; the shader rotates, then projects. */
  CAMERA_RELATIVE
}
