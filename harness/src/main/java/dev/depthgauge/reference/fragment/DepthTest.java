package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Outcomes;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.step.Draw;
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
  private @Nullable AllowedDepths lastOld;
  private @Nullable DepthPlane lastFacet;
  private AllowedDepths lastEither = AllowedDepths.UNDECIDED;

  /** Hears how the test went, for the stencil's operations. */
  interface Listener {
    void tested(int from, int to, boolean mayPass, boolean mayFail);
  }

  /**
   * Prepares a draw's test.
   *
   * @param writesId whether a fragment that passes changes the id
   */
  DepthTest(Draw draw, boolean writesId, SampleGrid grid, Tolerance tolerance) {
    passing = draw.has(Draw.Flag.NO_DEPTH_TEST) ? DepthOrder.ANY : DepthOrder.passing(draw.func());
    writesDepth = !draw.has(Draw.Flag.NO_DEPTH_WRITE) && !draw.has(Draw.Flag.NO_DEPTH_TEST);
    this.writesId = writesId;
    adds = writesId && draw.fragmentState().blend() == Blend.ADD;
    // No text keeps a rounded float from passing 1, though sound hardware does.
    order =
        new DepthOrder(2 * grid.storageStep(), !grid.storage().floating() || tolerance.strict());
  }

  /** What a pixel holds after a fragment that may or may not exist, at a depth not bounded. */
  AllowedDepths afterUnknown(AllowedDepths old) {
    return passing == 0 ? old : AllowedDepths.UNDECIDED;
  }

  /**
   * Appends what the columns from {@code from} to below {@code to} hold after a facet is drawn.
   *
   * @param sure false if the fragments may have been clipped, or have failed the stencil test
   */
  void apply(
      AllowedDepths old,
      DepthPlane facet,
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
  @Nullable AllowedDepths throughout(AllowedDepths old, DepthPlane facet, Rect box) {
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

  private AllowedDepths written(AllowedDepths old, DepthPlane facet) {
    if (writesDepth && writesId && !adds) {
      return facet;
    }
    if (old instanceof DepthPlane only) {
      return over(only, facet);
    }
    return old.count() == 0 ? old : Outcomes.map(old, stored -> over(stored, facet));
  }

  private DepthPlane over(DepthPlane stored, DepthPlane facet) {
    return (writesDepth ? facet : stored)
        .withId(adds ? added(stored.id(), facet.id()) : (writesId ? facet : stored).id());
  }

  private static int added(int stored, int id) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      sum |= Math.min(255, (stored >> shift & 255) + (id >> shift & 255)) << shift;
    }
    return stored == DepthPlane.ANY_ID ? stored : sum;
  }

  @SuppressWarnings("ReferenceEquality") // A cache: the next row mostly meets the same two objects.
  private AllowedDepths either(AllowedDepths old, DepthPlane facet) {
    if (old.count() == 0) {
      return old;
    } else if (old != lastOld || facet != lastFacet) {
      AllowedDepths passed = written(old, facet);
      DepthPlane[] facets = new DepthPlane[old.count() + passed.count()];
      for (int i = 0; i < facets.length; i++) {
        facets[i] = i < old.count() ? old.get(i) : passed.get(i - old.count());
      }
      lastOld = old;
      lastFacet = facet;
      lastEither =
          facets.length > MOST_FACETS ? AllowedDepths.UNDECIDED : new AllowedDepths.Several(facets);
    }
    return lastEither;
  }
}
