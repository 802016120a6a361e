package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.CaseRenderer;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.reference.authored.NearestSurfaces;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Draws just the triangles that are in candidates, which is cheap enough to do many times. Those
 * behind go first, so that one draw shows ties as well as swaps.
 */
final class CandidateTriangles {
  private final CaseRenderer renderer;
  private final Sides sides;
  private final DrawOrder backFirst;

  /** The triangles that are in front in some candidate, and those that are behind in one. */
  static final class Sides {
    private final BitSet fronts = new BitSet();
    private final BitSet backs = new BitSet();

    static Sides of(List<FightCandidate> candidates) {
      Sides sides = new Sides();
      for (FightCandidate candidate : candidates) {
        sides.add(candidate.front, candidate.back);
      }
      return sides;
    }

    void add(int front, int back) {
      fronts.set(front);
      if (back != NearestSurfaces.NONE) {
        backs.set(back);
      }
    }

    private boolean has(int triangle) {
      return fronts.get(triangle) || backs.get(triangle);
    }

    /** Those that are only behind, then those on both sides, then those only in front. */
    private int[] backFirst() {
      int[] order = new int[fronts.cardinality() + backs.cardinality()];
      int count = append(order, 0, backs, triangle -> !fronts.get(triangle));
      count = fronts.intersects(backs) ? append(order, count, backs, fronts::get) : count;
      count = append(order, count, fronts, triangle -> !backs.get(triangle));
      return Arrays.copyOf(order, count);
    }

    private static int append(int[] order, int from, BitSet triangles, IntPredicate wanted) {
      int count = from;
      for (int t = triangles.nextSetBit(0); t >= 0; t = triangles.nextSetBit(t + 1)) {
        if (wanted.test(t)) {
          order[count++] = t;
        }
      }
      return count;
    }
  }

  CandidateTriangles(CaseRenderer renderer, View view, Sides sides) {
    this.renderer = renderer;
    this.sides = sides;
    backFirst = new DrawOrder(view, sides.backFirst());
  }

  /**
   * Whether drawing back first may hide a tie at this candidate. A tie shows the triangle that is
   * drawn first, and triangles that are in front at one pixel and behind at another cannot all be
   * drawn before their fronts. Such a candidate needs a second draw, in the opposite order.
   */
  boolean hidesTie(FightCandidate candidate) {
    return candidate.back > candidate.front
        && sides.backs.get(candidate.front)
        && sides.fronts.get(candidate.back);
  }

  DrawOrder.Drawing backFirst(View view) {
    return backFirst.draw(renderer, view);
  }

  /** Draws the triangles of some of the candidates in the opposite order. */
  DrawOrder.Drawing frontFirst(View view, List<FightCandidate> some) {
    return backFirst.reversed(view, Sides.of(some)::has).draw(renderer, view);
  }
}
