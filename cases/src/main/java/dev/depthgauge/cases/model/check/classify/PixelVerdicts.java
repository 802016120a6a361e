package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.check.classify.FightCandidate.Meeting;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.scene.buffer.Size;
import java.util.Arrays;

/**
 * For each pixel of a view: whether it is a candidate, its outcome, its cause and the triangle
 * behind. That is packed in five bytes, as millions of pixels may fight. One object is used for all
 * views in turn.
 */
public final class PixelVerdicts {
  private static final Cause[] CAUSES = Cause.values();

  // The low three bits of a state hold the cause.
  private static final int CAUSE = 7;
  private static final int CANDIDATE = 8;
  private static final int TIE = 16;
  private static final int SWAP = 32;
  private static final int LINE = 64;

  private final byte[] states;
  private final int[] backs;

  public PixelVerdicts(Size size) {
    states = new byte[size.pixels()];
    backs = new int[size.pixels()];
  }

  void clear() {
    Arrays.fill(states, (byte) 0);
  }

  void put(FightCandidate candidate) {
    put(candidate.pixel, candidate.back, candidate.cause(), candidate.outcome, candidate.meeting);
  }

  void put(int pixel, int back, Cause cause, FightOutcome outcome, Meeting meeting) {
    backs[pixel] = back;
    states[pixel] =
        (byte)
            (CANDIDATE
                | cause.ordinal()
                | (outcome == FightOutcome.TIE ? TIE : outcome == FightOutcome.SWAP ? SWAP : 0)
                | (meeting == Meeting.LINE ? LINE : 0));
  }

  void remove(int pixel) {
    states[pixel] = 0;
  }

  boolean candidate(int pixel) {
    return states[pixel] != 0;
  }

  public boolean fights(int pixel) {
    return (states[pixel] & (TIE | SWAP)) != 0;
  }

  FightOutcome outcome(int pixel) {
    return (states[pixel] & TIE) != 0
        ? FightOutcome.TIE
        : fights(pixel) ? FightOutcome.SWAP : FightOutcome.RESOLVED;
  }

  /**
   * Whether the pixel is on a line of intersection, and so counts only if its parts fight in a
   * band.
   */
  boolean onLine(int pixel) {
    return (states[pixel] & LINE) != 0;
  }

  public Cause cause(int pixel) {
    return CAUSES[states[pixel] & CAUSE];
  }

  int back(int pixel) {
    return backs[pixel];
  }
}
