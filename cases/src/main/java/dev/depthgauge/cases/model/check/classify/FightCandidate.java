package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightFacts;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.reference.authored.NearestSurfaces;

/** A pixel where two surfaces overlap closely enough to fight, and what the driver made of it. */
public final class FightCandidate {
  final int pixel;
  public final int front;

  /**
   * The triangle behind, or {@link NearestSurfaces#NONE} if the front one is lost in the cleared
   * depth.
   */
  final int back;

  public final float distance;

  /**
   * The gap along the view axis, to the cleared depth if nothing is behind; and along the normal.
   */
  public final float depthGap;

  final float gap;

  /** How many pixels the picture may shift with both triangles still surely covering this one. */
  final float room;

  /** The gap along the view axis up to which the two would only be meeting in a line. */
  public final float lineGap;

  final Meeting meeting;

  /** Whether the gap is so wide that the two intervals may be disjoint. */
  private final boolean wide;

  /** What is known about the two surfaces. Whether they tie is in {@link #outcome}. */
  FightFacts facts = FightFacts.NONE;

  FightOutcome outcome = FightOutcome.RESOLVED;
  boolean flickers;

  /** How many candidates this one stands for in further draws. */
  byte weight = 1;

  /** How the two surfaces stand to each other at the pixel. */
  enum Meeting {
    /** One lies on the other. */
    LAYERS,
    /** They cross at an angle, too far from here for a fight to pass as their line. */
    BAND,
    /** They cross within a line's width: a fight only as the middle of a band. */
    LINE
  }

  /** The lengths that describe a candidate. */
  record Lengths(double distance, double depthGap, double gap, double room, double lineGap) {}

  FightCandidate(int pixel, int front, int back, Lengths lengths, Meeting meeting, boolean wide) {
    this.pixel = pixel;
    this.front = front;
    this.back = back;
    distance = (float) lengths.distance;
    depthGap = (float) lengths.depthGap;
    gap = (float) lengths.gap;
    room = (float) lengths.room;
    lineGap = (float) lengths.lineGap;
    this.meeting = meeting;
    this.wide = wide;
  }

  /** Records a fight, given what the driver showed in the two orders. */
  void lose(int oneOrder, int otherOrder) {
    outcome = lossOf(oneOrder, otherOrder);
  }

  static FightOutcome lossOf(int oneOrder, int otherOrder) {
    return oneOrder != otherOrder || oneOrder == NearestSurfaces.NONE
        ? FightOutcome.TIE
        : FightOutcome.SWAP;
  }

  /** Whether the reference's intervals, which are costly, could change the cause of a loss here. */
  boolean mayBlameDriver() {
    return wide && facts.equals(FightFacts.NONE);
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
