package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Draw;
import org.jspecify.annotations.Nullable;

/** The depth test of one draw, and what its write masks and blending make of a pixel. */
final class DepthTest {
  /** A pixel that may hold more surfaces than this is left undecided. */
  private static final int MOST_PLANES = 8;

  private final DepthOrder order;

  /** The result of a test that does not look at depth; null for any other. */
  private final @Nullable TestResult fixedResult;

  private final boolean writesDepth;
  private final boolean writesId;
  private final boolean addsIds;

  // A cache of the last call of oldOrWritten. The next span mostly meets the same two objects.
  private @Nullable AllowedDepths lastOld;
  private @Nullable DepthPlane lastFragment;
  private AllowedDepths lastOldOrWritten = AllowedDepths.UNDECIDED;

  /**
   * Prepares a draw's test.
   *
   * @param writesId whether a fragment that passes changes the id
   */
  DepthTest(Draw draw, boolean writesId, SampleGrid grid, Tolerance tolerance) {
    boolean disabled = draw.has(Draw.Flag.NO_DEPTH_TEST);
    DepthFunc func = disabled ? DepthFunc.ALWAYS : draw.func();
    fixedResult = TestResult.fixedBy(func);
    writesDepth = !disabled && !draw.has(Draw.Flag.NO_DEPTH_WRITE);
    this.writesId = writesId;
    addsIds = writesId && draw.fragmentState().blend() == Blend.ADD;
    // No specification keeps a rounded float from passing 1, though sound hardware does.
    boolean endsAreExact = !grid.storage().floating() || tolerance.strict();
    order = new DepthOrder(func, 2 * grid.storageStep(), endsAreExact);
  }

  /** As {@link DepthOrder#testStart}. */
  TestedSpan testStart(DepthPlane fragment, AllowedDepths stored, Span span) {
    return fixedResult != null
        ? new TestedSpan(span, fixedResult)
        : order.testStart(fragment, stored, span);
  }

  /**
   * Fast path: what each pixel of a rectangle that holds {@code old} holds after a fragment surely
   * covers it; null if the pixels may differ.
   */
  @Nullable AllowedDepths afterThroughout(AllowedDepths old, DepthPlane fragment, Rect box) {
    TestResult result =
        fixedResult != null ? fixedResult : order.testThroughout(fragment, old, box);
    return result == null ? null : after(old, fragment, result);
  }

  /** What a pixel holds after a fragment whose tests, taken together, had this result. */
  AllowedDepths after(AllowedDepths old, DepthPlane fragment, TestResult result) {
    if (result == TestResult.FAILS) {
      return old;
    }
    return result == TestResult.PASSES ? written(old, fragment) : oldOrWritten(old, fragment);
  }

  /** What a pixel holds after a {@linkplain Coverage#DOUBTFUL doubtful} fragment. */
  AllowedDepths afterDoubtful(AllowedDepths old) {
    return fixedResult == TestResult.FAILS ? old : AllowedDepths.UNDECIDED;
  }

  /** What a pixel holds if the fragment passes. */
  private AllowedDepths written(AllowedDepths old, DepthPlane fragment) {
    boolean replacesAll = writesDepth && writesId && !addsIds;
    return replacesAll ? fragment : old.map(stored -> writtenOver(stored, fragment));
  }

  private DepthPlane writtenOver(DepthPlane stored, DepthPlane fragment) {
    int id = addsIds ? sumOfIds(stored.id(), fragment.id()) : (writesId ? fragment : stored).id();
    return (writesDepth ? fragment : stored).withId(id);
  }

  /** Additive blending: red, green and blue are each added, up to 255. */
  private static int sumOfIds(int stored, int id) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      sum |= Math.min(255, (stored >> shift & 255) + (id >> shift & 255)) << shift;
    }
    return stored == DepthPlane.ANY_ID ? stored : sum;
  }

  /** What a pixel holds if the fragment may pass or fail. */
  @SuppressWarnings("ReferenceEquality") // A cache.
  private AllowedDepths oldOrWritten(AllowedDepths old, DepthPlane fragment) {
    if (old.count() == 0) {
      return old;
    } else if (old != lastOld || fragment != lastFragment) {
      lastOld = old;
      lastFragment = fragment;
      lastOldOrWritten = union(old, written(old, fragment));
    }
    return lastOldOrWritten;
  }

  private static AllowedDepths union(AllowedDepths one, AllowedDepths other) {
    DepthPlane[] planes = new DepthPlane[one.count() + other.count()];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = i < one.count() ? one.get(i) : other.get(i - one.count());
    }
    return planes.length > MOST_PLANES
        ? AllowedDepths.UNDECIDED
        : new AllowedDepths.Several(planes);
  }
}
