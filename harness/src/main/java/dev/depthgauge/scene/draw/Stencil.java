package dev.depthgauge.scene.draw;

import dev.depthgauge.text.Aliased;
import dev.depthgauge.text.Names;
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
  public enum Op implements Aliased {
    KEEP,
    ZERO,
    REPLACE,
    INCREMENT,
    DECREMENT,
    INVERT,
    INCREMENT_WRAP,
    DECREMENT_WRAP;

    @Override
    public String aliases() {
      String name =
          switch (this) {
            case INCREMENT -> "incr(ement(and)?clamp)?";
            case DECREMENT -> "decr(ement(and)?clamp)?";
            case INCREMENT_WRAP -> "incr(ement(and)?)?wrap";
            case DECREMENT_WRAP -> "decr(ement(and)?)?wrap";
            default -> Names.of(this);
          };
      return "(gl|vkstencilop)?" + name;
    }
  }

  /** A test that writes nothing. */
  public static Stencil test(DepthFunc func, int reference, int readMask) {
    return new Stencil(func, reference, readMask, 0, Op.KEEP, Op.KEEP, Op.KEEP);
  }

  public Stencil withMasks(int read, int write) {
    return new Stencil(func, reference, read, write, fail, depthFail, pass);
  }
}
