package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;
import org.jspecify.annotations.Nullable;

/**
 * Applies a comparison function to two depths of which only intervals are known. It finds the signs
 * that a fragment's depth minus the stored depth may have, and from these whether the test passes,
 * fails, or may do either.
 */
public final class DepthOrder {
  // A set of signs is an int with these bits.
  private static final int BELOW = 1;
  private static final int SAME = 2;
  private static final int ABOVE = 4;
  private static final int ANY_SIGN = BELOW | SAME | ABOVE;

  private final int passingSigns;
  private final double slack;
  private final boolean endsAreExact;

  // A cache of the last two sources that were compared, which is slow.
  private @Nullable Object lastSource;
  private @Nullable Object lastStoredSource;
  private boolean lastSourcesEqual;

  /**
   * Makes a comparison.
   *
   * @param slack what storing and converting may add to the difference of two depths
   * @param endsAreExact whether neither depth can pass 0 or 1, even by a rounding
   */
  public DepthOrder(DepthFunc func, double slack, boolean endsAreExact) {
    passingSigns =
        (func.passes(-1) ? BELOW : 0) | (func.passes(0) ? SAME : 0) | (func.passes(1) ? ABOVE : 0);
    this.slack = slack;
    this.endsAreExact = endsAreExact;
  }

  /**
   * Tests the start of a span: at least one pixel, and as many more as are quickly seen to go the
   * same way. The caller goes on with the rest.
   */
  public TestedSpan testStart(DepthPlane fragment, AllowedDepths stored, Span span) {
    int atStart = signature(fragment, stored, span.from(), span.y());
    // Until a clamp bends either depth, the difference of two planes is monotonic. So if both ends
    // of a span have one signature, as a rule all pixels between have it. The span is halved until
    // its ends agree.
    int end = span.to();
    while (end - span.from() > 1 && atStart != signature(fragment, stored, end - 1, span.y())) {
      end = (span.from() + end) >>> 1;
    }
    int signs = atStart & ANY_SIGN;
    if (endsMayHideASign(fragment, stored, signs)) {
      end = firstWithAnotherSign(fragment, stored, span.until(end), signs);
    }
    return new TestedSpan(span.until(end), resultOf(signs));
  }

  /**
   * The two ways in which pixels between equal ends can have a sign that the ends lack. Several
   * stored planes may swap sides, which leaves the set of signs as it was. And a logarithm less a
   * sloping plane is not monotonic.
   */
  private static boolean endsMayHideASign(DepthPlane fragment, AllowedDepths stored, int signs) {
    if (signs == ANY_SIGN) {
      return false;
    }
    boolean mayHide = stored.count() > 1 && Integer.bitCount(signs) > 1;
    for (int i = 0; i < stored.count() && !mayHide; i++) {
      DepthPlane other = stored.get(i);
      mayHide =
          other.logScale() != fragment.logScale()
              && other.plane().a() != 0
              && fragment.plane().a() != 0;
    }
    return mayHide;
  }

  /** The first column that may have a sign beyond these, or else the end of the span. */
  private int firstWithAnotherSign(
      DepthPlane fragment, AllowedDepths stored, Span span, int signs) {
    int x = span.from() + 1;
    while (x < span.to() && (signature(fragment, stored, x, span.y()) & ANY_SIGN & ~signs) == 0) {
      x++;
    }
    return x;
  }

  /** Fast path: the result at every pixel of a rectangle, or null if none is quickly seen. */
  @Nullable TestResult testThroughout(DepthPlane fragment, AllowedDepths stored, Rect box) {
    if (stored.count() == 0 || (fragment.plane().level() && allLevel(stored))) {
      return resultOf(signature(fragment, stored, box.x(), box.y()) & ANY_SIGN);
    }
    if (!(stored instanceof DepthPlane other && isAffine(fragment, box) && isAffine(other, box))) {
      return null;
    }
    Plane difference = fragment.plane().minus(other.plane());
    double margin = fragment.radius() + other.radius() + slack;
    if (difference.most(box) < -margin) {
      return resultOf(BELOW);
    }
    return difference.least(box) > margin ? resultOf(ABOVE) : null;
  }

  private static boolean allLevel(AllowedDepths stored) {
    for (int i = 0; i < stored.count(); i++) {
      if (!stored.get(i).plane().level()) {
        return false;
      }
    }
    return true;
  }

  /** Whether neither a logarithm nor a clamp bends a depth within a rectangle. */
  private static boolean isAffine(DepthPlane depth, Rect box) {
    return depth.logScale() == 0
        && depth.plane().least(box) >= depth.least()
        && depth.plane().most(box) <= depth.most();
  }

  private TestResult resultOf(int signs) {
    if ((signs & passingSigns) == 0) {
      return TestResult.FAILS;
    }
    return (signs & ~passingSigns) == 0 ? TestResult.PASSES : TestResult.EITHER;
  }

  /**
   * Sums up a pixel in one number. Its low three bits are the possible signs. Above them is one
   * digit in base 3 for each depth, which says whether it is clamped, and to which end.
   */
  private int signature(DepthPlane fragment, AllowedDepths stored, int x, int y) {
    int signs = stored.count() == 0 ? ANY_SIGN : 0;
    double unclamped = fragment.unclampedAt(x, y);
    int clamps = clampDigit(fragment, unclamped);
    for (int i = 0; i < stored.count(); i++) {
      DepthPlane other = stored.get(i);
      double otherUnclamped = other.unclampedAt(x, y);
      clamps = 3 * clamps + clampDigit(other, otherUnclamped);
      signs |= signs(fragment, unclamped, other, otherUnclamped);
    }
    return clamps * (ANY_SIGN + 1) + signs;
  }

  private static int clampDigit(DepthPlane depth, double unclamped) {
    return unclamped < depth.least() ? 1 : unclamped > depth.most() ? 2 : 0;
  }

  /** The possible signs for one stored plane, given the two exact depths before their clamps. */
  private int signs(DepthPlane fragment, double depth, DepthPlane stored, double storedDepth) {
    double difference = fragment.clamp(depth) - stored.clamp(storedDepth);
    double margin = fragment.radius() + stored.radius() + slack;
    if (difference < -margin) {
      return BELOW;
    } else if (difference > margin) {
      return ABOVE;
    } else if (margin == 0 || mustRepeat(fragment, stored)) {
      return SAME;
    }
    // The intervals overlap, so any order is allowed, except that nothing lies beyond 0 or 1.
    int end = endOfRange(fragment, depth);
    int storedEnd = endOfRange(stored, storedDepth);
    if (end == storedEnd) {
      return end == 0 ? ANY_SIGN : SAME;
    }
    return SAME | (end < storedEnd ? BELOW : ABOVE);
  }

  /** Whether both come from the same vertices and state, so that a driver must give equal bits. */
  @SuppressWarnings("ReferenceEquality") // A cache.
  private boolean mustRepeat(DepthPlane fragment, DepthPlane stored) {
    if (fragment.triangle() != stored.triangle()) {
      return false;
    } else if (fragment.source() != lastSource || stored.source() != lastStoredSource) {
      lastSource = fragment.source();
      lastStoredSource = stored.source();
      lastSourcesEqual = lastSource != null && lastSource.equals(lastStoredSource);
    }
    return lastSourcesEqual;
  }

  /** -1 for a depth that is exactly 0 on every driver, 1 for one that is exactly 1, and else 0. */
  private int endOfRange(DepthPlane depth, double unclamped) {
    if (!endsAreExact) {
      return 0;
    } else if (unclamped - depth.radius() >= 1 && depth.most() >= 1) {
      return 1;
    }
    return unclamped + depth.radius() <= 0 && depth.least() <= 0 ? -1 : 0;
  }
}
