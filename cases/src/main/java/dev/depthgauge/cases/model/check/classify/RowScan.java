package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.check.classify.FightCandidate.Meeting;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.reference.authored.NearestSurfaces;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Compares what the driver showed in some rows of a view with the nearest triangles, and writes
 * each candidate to the {@link PixelVerdicts}. Scans of different rows run in parallel.
 */
final class RowScan {
  private final View view;
  private final FightClassifier classifier;
  private final NearestPairMap nearestPairs;
  private final NearestSurfaces nearest;
  private final PixelVerdicts verdicts;

  private final Set<PartPairFights.Key> bands = new HashSet<>();
  private final BitSet partsShown = new BitSet();
  private int covered;
  private int undecided;

  /**
   * What a scan found beside the verdicts.
   *
   * @param bands the pairs of parts that cross in a band of fighting pixels
   * @param covered how many pixels the model covers
   * @param undecided how many of those cannot be judged, as float32 moves their triangle's edges
   */
  record Totals(Set<PartPairFights.Key> bands, BitSet partsShown, int covered, int undecided) {}

  RowScan(
      View view, FightClassifier classifier, NearestPairMap nearestPairs, PixelVerdicts verdicts) {
    this.view = view;
    this.classifier = classifier;
    this.nearestPairs = nearestPairs;
    nearest = nearestPairs.nearest();
    this.verdicts = verdicts;
  }

  Totals scan(int fromRow, int toRow, DrawOrder.Shown forward, DrawOrder.Shown backward) {
    int width = view.size().width();
    for (int left = 0; left < width; left += NearestPairMap.STRIP) {
      for (int row = fromRow; row < toRow; row++) {
        scanRun(
            row * width + left,
            row * width + Math.min(width, left + NearestPairMap.STRIP),
            forward,
            backward);
      }
    }
    return new Totals(bands, partsShown, covered, undecided);
  }

  private void scanRun(int from, int to, DrawOrder.Shown forward, DrawOrder.Shown backward) {
    int[] owners = view.model().owners();
    int lastPart = -1;
    for (int pixel = from; pixel < to; pixel++) {
      int front = nearest.front(pixel);
      if (front != NearestSurfaces.NONE) {
        covered++;
        if (owners[front] != lastPart) {
          lastPart = owners[front];
          partsShown.set(lastPart);
        }
        int one = forward.at(pixel);
        int other = backward.at(pixel);
        int second = nearest.second(pixel);
        if (nearestPairs.classified(pixel)
            && (one == front || one == second)
            && (other == front || other == second)) {
          recordClassified(pixel, front, second, one, other);
        } else if (one != front || other != front || nearestPairs.closeEnoughToFight(pixel)) {
          inspect(pixel, front, one, other);
        }
      }
    }
  }

  /**
   * Fast path: what {@link #inspect} would find, for a pixel that the map has already classified
   * and that shows one of its two nearest triangles in each order.
   */
  private void recordClassified(int pixel, int front, int second, int forward, int backward) {
    boolean lost = forward != front || backward != front;
    Meeting meeting = nearestPairs.meeting(pixel);
    if (lost || meeting == Meeting.LAYERS) {
      FightOutcome outcome =
          lost ? FightCandidate.outcomeOfLoss(forward, backward) : FightOutcome.RESOLVED;
      Cause cause = FightCandidate.causeOf(nearestPairs.facts(pixel), outcome);
      verdicts.put(pixel, second, cause, outcome, meeting);
      if (meeting == Meeting.BAND) {
        bands.add(PartPairFights.Key.of(view.model(), front, second, cause));
      }
    }
  }

  /** Classifies any pixel, given the triangles that the driver showed there in the two orders. */
  private void inspect(int pixel, int front, int forward, int backward) {
    boolean shown = forward == front || backward == front;
    int winner = forward == front ? backward : forward;
    FightCandidate candidate =
        winner == front ? null : classifier.classifyLoss(pixel, front, winner, shown);
    if (candidate == null && backward != front && backward != winner) {
      candidate = classifier.classifyLoss(pixel, front, backward, shown);
    }
    if (candidate != null) {
      candidate.markLost(forward, backward);
      if (candidate.meeting == Meeting.BAND) {
        bands.add(PartPairFights.Key.of(view.model(), front, candidate.back, candidate.cause()));
      }
    } else if (nearestPairs.closeEnoughToFight(pixel)) {
      candidate = classifier.classify(pixel, front, nearest.second(pixel), shown);
      // A pixel that is right now may fight after a move of the camera, so it stays a candidate.
      // Not so where surfaces cross: a move only slides their band, and its pixels would be counted
      // twice.
      candidate = candidate != null && candidate.meeting == Meeting.LAYERS ? candidate : null;
    }
    if (candidate != null) {
      verdicts.put(candidate);
    } else if (!shown && classifier.edgesUndecided(pixel, front)) {
      undecided++;
    }
  }
}
