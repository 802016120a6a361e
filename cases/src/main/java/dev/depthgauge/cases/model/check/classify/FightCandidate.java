package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightFacts;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.reference.authored.NearestSurfaces;

/**
 * A pixel where two surfaces overlap closely enough to fight, and what the driver made of it. The
 * <em>front</em> is the triangle that is nearest as authored, and ought to show. The candidate is
 * <em>lost</em>, and so a fight, if the front does not show in both orders of drawing.
 */
public final class FightCandidate {
  public final int pixel;
  public final int front;

  /**
   * The triangle behind, or {@link NearestSurfaces#NONE} if the front one is lost in the cleared
   * depth.
   */
  final int back;

  /** From the eye to the front, along the view axis. Like the gaps, it is in world units. */
  public final float distance;

  /** The gap along the view axis: to the triangle behind, or else to the cleared depth. */
  public final float depthGap;

  /** The gap along the front's normal. */
  final float gap;

  /** How many pixels the picture may shift with both triangles still surely covering this one. */
  final float edgeClearance;

  /**
   * Where two surfaces cross, their gap is 0 on a line and opens from there. This is the gap along
   * the view axis two pixels from that line. A wrong winner at a smaller gap only bends the line.
   */
  public final float lineGap;

  final Meeting meeting;

  /** Whether the gap is so wide that the two intervals may be disjoint. */
  private final boolean mayBeDisjoint;

  /** What is known about the two surfaces. Whether they tie is in {@link #outcome}. */
  FightFacts facts = FightFacts.NONE;

  FightOutcome outcome = FightOutcome.RESOLVED;

  /** Whether a tiny move of the camera changes which triangle shows. */
  boolean flickers;

  /** How many pixels this one stands for in a {@link CandidateSample}. */
  byte weight = 1;

  /** How the two surfaces stand to each other at the pixel. */
  enum Meeting {
    /** They are parallel, or nearly so: one lies on the other. */
    LAYERS,
    /** They cross at an angle, so far from this pixel that a fight here shows as a band. */
    BAND,
    /**
     * They cross within a few pixels of this one. A wrong winner here counts only if the same two
     * parts also fight in a band.
     */
    LINE
  }

  /** The lengths that describe a candidate. */
  record Lengths(
      double distance, double depthGap, double gap, double edgeClearance, double lineGap) {}

  FightCandidate(
      int pixel, int front, int back, Lengths lengths, Meeting meeting, boolean mayBeDisjoint) {
    this.pixel = pixel;
    this.front = front;
    this.back = back;
    distance = (float) lengths.distance;
    depthGap = (float) lengths.depthGap;
    gap = (float) lengths.gap;
    edgeClearance = (float) lengths.edgeClearance;
    lineGap = (float) lengths.lineGap;
    this.meeting = meeting;
    this.mayBeDisjoint = mayBeDisjoint;
  }

  /** Records a fight, given what the driver showed in the two orders. */
  void markLost(int oneOrder, int otherOrder) {
    outcome = outcomeOfLoss(oneOrder, otherOrder);
  }

  static FightOutcome outcomeOfLoss(int oneOrder, int otherOrder) {
    return oneOrder != otherOrder || oneOrder == NearestSurfaces.NONE
        ? FightOutcome.TIE
        : FightOutcome.SWAP;
  }

  /** Whether the reference's intervals, which are costly, could change the cause of a loss here. */
  boolean mayBlameDriver() {
    return mayBeDisjoint && facts.equals(FightFacts.NONE);
  }

  boolean fights() {
    return outcome != FightOutcome.RESOLVED;
  }

  Cause cause() {
    return causeOf(facts, outcome);
  }

  static Cause causeOf(FightFacts facts, FightOutcome outcome) {
    return facts.and(Fact.TIED, outcome == FightOutcome.TIE).cause();
  }
}
