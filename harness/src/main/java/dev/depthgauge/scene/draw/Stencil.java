package dev.depthgauge.scene.draw;

import java.io.Serializable;

/**
 * The stencil test and operations, the same for both faces. The test holds the masked reference
 * against the masked stored value.
 *
 * @param fail the operation where the stencil test fails
 * @param depthFail the operation where it passes and the depth test fails
 */
public record Stencil(
    DepthFunc func, int reference, int readMask, int writeMask, Op fail, Op depthFail, Op pass)
    implements Serializable {
  /** What becomes of a stored value. */
  public enum Op {
    KEEP,
    ZERO,
    REPLACE,
    INCREMENT,
    DECREMENT,
    INVERT,
    INCREMENT_WRAP,
    DECREMENT_WRAP
  }

  /** A test that writes nothing. */
  public static Stencil test(DepthFunc func, int reference, int readMask) {
    return new Stencil(func, reference, readMask, 0, Op.KEEP, Op.KEEP, Op.KEEP);
  }
}
