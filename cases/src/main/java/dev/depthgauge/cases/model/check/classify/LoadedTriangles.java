package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.reference.authored.EyeTriangle;
import java.util.Arrays;

/**
 * The triangles that a sweep has lately met, as a view sees them: the next row meets them again.
 */
final class LoadedTriangles {
  private static final int SLOT_BITS = 8;

  /** 2^32 over the golden ratio, which spreads any even run of numbers over the slots. */
  private static final int SPREAD = 0x9e3779b9;

  private final EyeTriangle[] slots = new EyeTriangle[1 << SLOT_BITS];

  LoadedTriangles(View view) {
    Arrays.setAll(slots, slot -> view.triangles(false));
  }

  /** The triangle, until another is asked for. */
  EyeTriangle of(int triangle) {
    return slots[(triangle * SPREAD) >>> (Integer.SIZE - SLOT_BITS)].of(triangle);
  }
}
