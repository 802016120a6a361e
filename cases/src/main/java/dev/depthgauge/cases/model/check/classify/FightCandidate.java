package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.Fights.Pixel;
import dev.depthgauge.reference.authored.NearestSurfaces;
import org.jspecify.annotations.Nullable;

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

  /** The cause that a fight here has whatever its kind, if there is one. */
  @Nullable Cause fixedCause;

  Pixel outcome = Pixel.RESOLVED;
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

  static Pixel lossOf(int oneOrder, int otherOrder) {
    return oneOrder != otherOrder || oneOrder == NearestSurfaces.NONE ? Pixel.TIE : Pixel.SWAP;
  }

  /** Whether a loss here must be held against the reference's intervals. */
  boolean mayBlameDriver() {
    return wide && fixedCause == null;
  }

  boolean fights() {
    return outcome != Pixel.RESOLVED;
  }

  Cause cause() {
    return causeOf(fixedCause, outcome);
  }

  static Cause causeOf(@Nullable Cause fixedCause, Pixel outcome) {
    return fixedCause != null
        ? fixedCause
        : outcome == Pixel.TIE ? Cause.SHARED_CODE : Cause.ARITHMETIC;
  }
}
