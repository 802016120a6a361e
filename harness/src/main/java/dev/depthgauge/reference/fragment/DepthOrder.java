package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;
import org.jspecify.annotations.Nullable;

/** How a fragment's depth may stand to a stored one, on intervals and a run at a time. */
public final class DepthOrder {
  // The possible signs of a fragment's depth minus the stored depth, as bits.
  static final int BELOW = 1;
  static final int SAME = 2;
  static final int ABOVE = 4;
  static final int ANY = BELOW | SAME | ABOVE;

  private final double slack;
  private final boolean bounded;
  private int signs;

  // The last two sources that were compared, which is slow, and whether they were equal.
  private @Nullable Object source;
  private @Nullable Object storedSource;
  private boolean sameSource;

  /**
   * Makes a comparison.
   *
   * @param slack what storing and converting may add to the difference of two depths
   * @param bounded whether neither depth can pass 0 or 1, even by a rounding
   */
  public DepthOrder(double slack, boolean bounded) {
    this.slack = slack;
    this.bounded = bounded;
  }

  /** The signs under which a test passes. */
  public static int passing(DepthFunc func) {
    return (func.passes(-1) ? BELOW : 0)
        | (func.passes(0) ? SAME : 0)
        | (func.passes(1) ? ABOVE : 0);
  }

  /** The end of a stretch from {@code from}, and not past {@code to}, that has one set of signs. */
  public int sameUntil(DepthPlane fragment, AllowedDepths stored, int y, int from, int to) {
    int first = standing(fragment, stored, from, y);
    signs = first & ANY;
    // Until a clamp bends either depth, their difference is monotonic, so the ends decide a run.
    int end = to;
    while (end - from > 1 && first != standing(fragment, stored, end - 1, y)) {
      end = (from + end) >>> 1;
    }
    return end;
  }

  /** The signs that hold all over a rectangle, if that is quickly seen; else 0. */
  int throughout(DepthPlane fragment, AllowedDepths stored, Rect box) {
    boolean level = fragment.plane().level();
    for (int i = 0; i < stored.count() && level; i++) {
      level = stored.get(i).plane().level();
    }
    if (level || stored.count() == 0) {
      return standing(fragment, stored, box.x(), box.y()) & ANY;
    }
    if (!(stored instanceof DepthPlane other && unbent(fragment, box) && unbent(other, box))) {
      return 0;
    }
    Plane own = fragment.plane();
    Plane difference =
        new Plane(
            own.a() - other.plane().a(), own.b() - other.plane().b(), own.c() - other.plane().c());
    double margin = fragment.radius() + other.radius() + slack;
    return difference.most(box) < -margin ? BELOW : difference.least(box) > margin ? ABOVE : 0;
  }

  private static boolean unbent(DepthPlane facet, Rect box) {
    return facet.logScale() == 0
        && facet.plane().least(box) >= facet.least()
        && facet.plane().most(box) <= facet.most();
  }

  /** The signs of the last stretch. */
  public int signs() {
    return signs;
  }

  /** The signs at a pixel, and above them, which of the depths are clamped, and to which end. */
  private int standing(DepthPlane fragment, AllowedDepths stored, int x, int y) {
    int found = stored.count() == 0 ? ANY : 0;
    double free = fragment.unclampedAt(x, y);
    double depth = fragment.clamp(free);
    int bends = bend(free, depth);
    for (int i = 0; i < stored.count(); i++) {
      DepthPlane other = stored.get(i);
      double otherFree = other.unclampedAt(x, y);
      double otherDepth = other.clamp(otherFree);
      double difference = depth - otherDepth;
      double margin = fragment.radius() + other.radius() + slack;
      bends = 3 * bends + bend(otherFree, otherDepth);
      found |=
          difference < -margin
              ? BELOW
              : difference > margin
                  ? ABOVE
                  : margin == 0 || repeats(fragment, other)
                      ? SAME
                      : atAnEnd(end(fragment, free), end(other, otherFree));
    }
    return bends * (ANY + 1) + found;
  }

  /** Whether a driver must give the two the same bits. */
  @SuppressWarnings("ReferenceEquality") // A cache.
  private boolean repeats(DepthPlane fragment, DepthPlane stored) {
    if (fragment.triangle() != stored.triangle()) {
      return false;
    } else if (fragment.source() != source || stored.source() != storedSource) {
      source = fragment.source();
      storedSource = stored.source();
      sameSource = source != null && source.equals(storedSource);
    }
    return sameSource;
  }

  private static int bend(double free, double clamped) {
    return free < clamped ? 1 : free > clamped ? 2 : 0;
  }

  /** -1 or 1 for a depth that is exactly 0 or 1 on any driver, and else 0. */
  private int end(DepthPlane facet, double free) {
    if (!bounded) {
      return 0;
    }
    return free - facet.radius() >= 1 && facet.most() >= 1
        ? 1
        : free + facet.radius() <= 0 && facet.least() <= 0 ? -1 : 0;
  }

  /** Two close depths are in any order, except that nothing lies beyond an end of the range. */
  private static int atAnEnd(int fragment, int stored) {
    return fragment == stored
        ? (stored == 0 ? ANY : SAME)
        : SAME | (fragment < stored ? BELOW : ABOVE);
  }
}
