package dev.depthgauge.reference;

import dev.depthgauge.scene.DepthFunc;
import dev.depthgauge.scene.Draw;
import dev.depthgauge.scene.Draw.Flag;
import org.jspecify.annotations.Nullable;

/** The depth test and the masks of one draw, on intervals and a run at a time. */
final class DepthTest {
  /** Past this many surfaces within one another's intervals, a pixel is left undecided. */
  private static final int MOST_FACETS = 8;

  // The possible signs of a fragment's depth minus the stored depth, as bits.
  private static final int BELOW = 1;
  private static final int SAME = 2;
  private static final int ABOVE = 4;
  private static final int ANY = BELOW | SAME | ABOVE;

  private final int passing;
  private final boolean writesDepth;
  private final boolean writesId;
  private final double storageSteps;
  private @Nullable Outcome lastOld;
  private @Nullable Facet lastFacet;
  private Outcome lastEither = Outcome.UNDECIDED;

  DepthTest(Draw draw, Grid grid) {
    DepthFunc func = draw.has(Flag.NO_DEPTH_TEST) ? DepthFunc.ALWAYS : draw.func();
    passing =
        (func.passes(-1) ? BELOW : 0) | (func.passes(0) ? SAME : 0) | (func.passes(1) ? ABOVE : 0);
    writesDepth = !draw.has(Flag.NO_DEPTH_WRITE) && !draw.has(Flag.NO_DEPTH_TEST);
    writesId = !draw.has(Flag.NO_ID_WRITE);
    storageSteps = 2 * grid.storageStep();
  }

  /** What a pixel holds after a fragment that may or may not exist, at a depth not bounded. */
  Outcome afterUnknown(Outcome old) {
    return passing == 0 ? old : Outcome.UNDECIDED;
  }

  /**
   * Appends what the columns from {@code from} to below {@code to} hold after a facet is drawn.
   *
   * @param sure false if the fragments may have been clipped at near or far
   */
  void apply(Outcome old, Facet facet, boolean sure, int y, int from, int to, Row result) {
    int signs = passing == 0 || passing == ANY ? ANY : signs(old, facet, from, y);
    // The difference of two depths is monotonic along a row, so its ends decide a run.
    if (passing != 0 && passing != ANY && to - from > 1 && signs != signs(old, facet, to - 1, y)) {
      int middle = (from + to) >>> 1;
      apply(old, facet, sure, y, from, middle, result);
      apply(old, facet, sure, y, middle, to, result);
    } else if ((signs & passing) == 0) {
      result.append(to, old);
    } else {
      result.append(to, sure && (signs & ~passing) == 0 ? written(old, facet) : either(old, facet));
    }
  }

  private int signs(Outcome old, Facet facet, int x, int y) {
    int signs = old.count() == 0 ? ANY : 0;
    double depth = facet.depthAt(x, y);
    for (int i = 0; i < old.count(); i++) {
      Facet stored = old.get(i);
      double difference = depth - stored.depthAt(x, y);
      double margin = facet.radius() + stored.radius() + storageSteps;
      signs |=
          difference < -margin
              ? BELOW
              : difference > margin ? ABOVE : facet.repeats(stored) ? SAME : ANY;
    }
    return signs;
  }

  private Outcome written(Outcome old, Facet facet) {
    if (writesDepth && writesId) {
      return facet;
    }
    Facet[] facets = new Facet[old.count()];
    for (int i = 0; i < facets.length; i++) {
      facets[i] = (writesDepth ? facet : old.get(i)).withId((writesId ? facet : old.get(i)).id());
    }
    return facets.length == 1
        ? facets[0]
        : facets.length == 0 ? Outcome.UNDECIDED : new Outcome.Several(facets);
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
