package dev.depthgauge.scene.draw;

/** The programs that a draw can use. All write the surface id unless they say otherwise. */
public enum Shader {
  /** Leaves depth to the rasteriser. */
  PLAIN,
  /** Declares {@code gl_Position} invariant. */
  INVARIANT,
  /** The same invariant position, among other arithmetic that tempts a compiler to reorder it. */
  INVARIANT_BUSY,
  /** Copies {@code gl_FragCoord.z} to {@code gl_FragDepth}. */
  COPY_DEPTH,
  /** Writes the bits of {@code gl_FragCoord.z} in place of the surface id. */
  SHOW_FRAG_COORD,
  /**
   * Places triangles at z = 0, and writes the z of each one's last vertex to {@code gl_FragDepth}.
   */
  GIVEN_DEPTH,
  /** The logarithmic depth of {@code Projection.LOG}. */
  LOG_DEPTH,
  /** Writes {@code gl_FragCoord.z} plus the draw's shift to {@code gl_FragDepth}. */
  SHIFT_DEPTH,
  /** The same, with the promise that depth does not fall. */
  SHIFT_DEPTH_GREATER,
  /** The same, with the promise that depth does not rise. */
  SHIFT_DEPTH_LESS,
  /** The same, with the promise that depth stays; the shift must be 0. */
  SHIFT_DEPTH_UNCHANGED,
  /**
   * Asks for early fragment tests, so depth and stencil are written before it runs. It writes a
   * shifted depth too, which must have no effect.
   */
  EARLY_TESTS;

  /** Whether the stored depth is the rasteriser's plus the draw's shift. */
  public boolean shiftsDepth() {
    return this == SHIFT_DEPTH || conservative();
  }

  public boolean conservative() {
    return this == SHIFT_DEPTH_GREATER || this == SHIFT_DEPTH_LESS || this == SHIFT_DEPTH_UNCHANGED;
  }

  public boolean invariant() {
    return this == INVARIANT || this == INVARIANT_BUSY;
  }
}
