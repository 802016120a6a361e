package dev.depthgauge.reference;

import dev.depthgauge.scene.Blend;
import dev.depthgauge.scene.Draw;
import dev.depthgauge.scene.Rect;
import org.jspecify.annotations.Nullable;

/** The depth test, the masks and the blending of one draw, on intervals and a run at a time. */
final class DepthTest {
  /** Past this many surfaces within one another's intervals, a pixel is left undecided. */
  private static final int MOST_FACETS = 8;

  private final int passing;
  private final boolean writesDepth;
  private final boolean writesId;
  private final boolean adds;
  private final DepthOrder order;
  private @Nullable Outcome lastOld;
  private @Nullable Facet lastFacet;
  private Outcome lastEither = Outcome.UNDECIDED;

  /** Hears how the test went, for the stencil's operations. */
  interface Listener {
    void tested(int from, int to, boolean mayPass, boolean mayFail);
  }

  /**
   * Prepares a draw's test.
   *
   * @param writesId whether a fragment that passes changes the id
   */
  DepthTest(Draw draw, boolean writesId, Grid grid, Tolerance tolerance) {
    passing = draw.has(Draw.Flag.NO_DEPTH_TEST) ? DepthOrder.ANY : DepthOrder.passing(draw.func());
    writesDepth = !draw.has(Draw.Flag.NO_DEPTH_WRITE) && !draw.has(Draw.Flag.NO_DEPTH_TEST);
    this.writesId = writesId;
    adds = writesId && draw.fragments().blend() == Blend.ADD;
    // No text keeps a rounded float from passing 1, though sound hardware does.
    order =
        new DepthOrder(2 * grid.storageStep(), !grid.storage().floating() || tolerance.strict());
  }

  /** What a pixel holds after a fragment that may or may not exist, at a depth not bounded. */
  Outcome afterUnknown(Outcome old) {
    return passing == 0 ? old : Outcome.UNDECIDED;
  }

  /**
   * Appends what the columns from {@code from} to below {@code to} hold after a facet is drawn.
   *
   * @param sure false if the fragments may have been clipped, or have failed the stencil test
   */
  void apply(
      Outcome old,
      Facet facet,
      boolean sure,
      int y,
      int from,
      int to,
      Row result,
      @Nullable Listener listener) {
    boolean compares = passing != 0 && passing != DepthOrder.ANY;
    for (int x = from, end; x < to; x = end) {
      end = compares ? order.sameUntil(facet, old, y, x, to) : to;
      int signs = compares ? order.signs() : DepthOrder.ANY;
      boolean mayPass = (signs & passing) != 0;
      boolean mayFail = (signs & ~passing) != 0;
      result.append(
          end, !mayPass ? old : sure && !mayFail ? written(old, facet) : either(old, facet));
      if (listener != null) {
        listener.tested(x, end, mayPass, mayFail);
      }
    }
  }

  /**
   * What each pixel of a rectangle holds after a facet surely covers it; null if they may differ.
   */
  @Nullable Outcome throughout(Outcome old, Facet facet, Rect box) {
    int signs =
        passing == 0 || passing == DepthOrder.ANY
            ? DepthOrder.ANY
            : order.throughout(facet, old, box);
    return signs == 0
        ? null
        : (signs & passing) == 0
            ? old
            : (signs & ~passing) == 0 ? written(old, facet) : either(old, facet);
  }

  private Outcome written(Outcome old, Facet facet) {
    if (writesDepth && writesId && !adds) {
      return facet;
    }
    if (old instanceof Facet only) {
      return over(only, facet);
    }
    return old.count() == 0 ? old : Outcomes.map(old, stored -> over(stored, facet));
  }

  private Facet over(Facet stored, Facet facet) {
    return (writesDepth ? facet : stored)
        .withId(adds ? added(stored.id(), facet.id()) : (writesId ? facet : stored).id());
  }

  private static int added(int stored, int id) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      sum |= Math.min(255, (stored >> shift & 255) + (id >> shift & 255)) << shift;
    }
    return stored == Facet.ANY_ID ? stored : sum;
  }

  @SuppressWarnings("ReferenceEquality") // A cache: the next row mostly meets the same two objects.
  private Outcome either(Outcome old, Facet facet) {
    if (old.count() == 0) {
      return old;
    } else if (old != lastOld || facet != lastFacet) {
      Outcome passed = written(old, facet);
      Facet[] facets = new Facet[old.count() + passed.count()];
      for (int i = 0; i < facets.length; i++) {
        facets[i] = i < old.count() ? old.get(i) : passed.get(i - old.count());
      }
      lastOld = old;
      lastFacet = facet;
      lastEither = facets.length > MOST_FACETS ? Outcome.UNDECIDED : new Outcome.Several(facets);
    }
    return lastEither;
  }
}
