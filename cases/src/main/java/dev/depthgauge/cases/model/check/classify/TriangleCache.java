package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.reference.authored.EyeTriangle;
import java.util.Arrays;

/**
 * A direct-mapped cache of loaded triangles. Neighbouring pixels, and the next row, mostly need the
 * same few triangles again.
 */
final class TriangleCache {
  private static final int SLOT_BITS = 8;

  /** 2^32 over the golden ratio, which spreads any even run of numbers over the slots. */
  private static final int SPREAD = 0x9e3779b9;

  private final EyeTriangle[] slots = new EyeTriangle[1 << SLOT_BITS];

  TriangleCache(View view) {
    Arrays.setAll(slots, slot -> view.authoredTriangle());
  }

  /** The loaded triangle, which is valid only until the next call. */
  EyeTriangle of(int triangle) {
    return slots[(triangle * SPREAD) >>> (Integer.SIZE - SLOT_BITS)].load(triangle);
  }
}
