package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;

/** A hierarchical depth buffer: bounds on the stored depths of each block of 8×8 pixels. */
final class DepthBounds {
  static final int SIDE = 8;

  final Blocks blocks;
  private final Choices choices;
  private final double[] least;
  private final double[] greatest;

  /** Of the first test since a clear that had one: -1 towards less, 1 towards greater. */
  private int firstDirection;

  private long culled;

  DepthBounds(Choices choices, Rect image) {
    this.choices = choices;
    blocks = new Blocks(image, SIDE, SIDE);
    least = new double[blocks.count()];
    greatest = new double[blocks.count()];
    forget(image);
  }

  /** How many times the fragments of a block were dropped without a look at its pixels. */
  long culled() {
    return culled;
  }

  void forget(Rect rect) {
    blocks.each(
        rect,
        (number, block) -> {
          least[number] = Double.NEGATIVE_INFINITY;
          greatest[number] = Double.POSITIVE_INFINITY;
        });
  }

  void clear(Rect rect, double depth) {
    firstDirection = 0;
    blocks.each(
        rect,
        (number, block) -> {
          boolean whole =
              block.within(rect).equals(block) || choices.has(Flaw.BOUNDS_CLEARED_IN_WHOLE_BLOCKS);
          least[number] = whole ? depth : Math.min(least[number], depth);
          greatest[number] = whole ? depth : Math.max(greatest[number], depth);
        });
  }

  /** Whether no depth from low to high can pass the test anywhere in a block. */
  boolean culls(int block, DepthFunc func, double low, double high) {
    double bottom = least[block];
    double top = greatest[block];
    if (choices.has(Flaw.BOUNDS_ROUNDED_INWARD)) {
      bottom = Math.ceil(bottom * 0xffff - 1e-6) / 0xffff;
      top = Math.floor(top * 0xffff + 1e-6) / 0xffff;
    }
    boolean ties = choices.has(Flaw.CULLS_TIES);
    boolean culls =
        switch (func) {
          case LESS -> low >= top;
          case LEQUAL -> ties ? low >= top : low > top;
          case GREATER -> high <= bottom;
          case GEQUAL -> ties ? high <= bottom : high < bottom;
          case EQUAL -> low > top || high < bottom;
          case NEVER, NOTEQUAL, ALWAYS -> false;
        };
    culled += culls ? 1 : 0;
    return culls;
  }

  /** Depths from low to high may have been written to a block. */
  void widen(int block, DepthFunc func, double low, double high) {
    int direction = direction(func);
    firstDirection = firstDirection == 0 ? direction : firstDirection;
    if ((choices.has(Flaw.BOUNDS_KEEP_FIRST_DIRECTION) && direction * firstDirection < 0)
        || (choices.has(Flaw.BOUNDS_STALE_AFTER_ALWAYS) && func == DepthFunc.ALWAYS)
        || (choices.has(Flaw.BOUNDS_STALE_AFTER_NOTEQUAL) && func == DepthFunc.NOTEQUAL)) {
      return;
    }
    least[block] = direction > 0 ? least[block] : Math.min(least[block], low);
    greatest[block] = direction < 0 ? greatest[block] : Math.max(greatest[block], high);
  }

  /** Every pixel of a block has met a depth from low to high, and took it if it passed. */
  void occlude(int block, DepthFunc func, double low, double high) {
    if (direction(func) < 0 || func == DepthFunc.ALWAYS) {
      greatest[block] = Math.min(greatest[block], high);
    }
    if (direction(func) > 0 || func == DepthFunc.ALWAYS) {
      least[block] = Math.max(least[block], low);
    }
  }

  static int direction(DepthFunc func) {
    return switch (func) {
      case LESS, LEQUAL -> -1;
      case GREATER, GEQUAL -> 1;
      case NEVER, EQUAL, NOTEQUAL, ALWAYS -> 0;
    };
  }
}
