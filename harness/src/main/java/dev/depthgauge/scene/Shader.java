package dev.depthgauge.scene;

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
  LOG_DEPTH;

  public boolean invariant() {
    return this == INVARIANT || this == INVARIANT_BUSY;
  }
}
