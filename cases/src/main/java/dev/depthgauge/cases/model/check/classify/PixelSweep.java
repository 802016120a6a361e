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

/** Finds the candidates in some rows of a view. Sweeps of different rows run side by side. */
final class PixelSweep {
  private final View view;
  private final FightClassifier classifier;
  private final NearestPairMap survey;
  private final NearestSurfaces nearest;
  private final PixelVerdicts verdicts;

  /** The pairs of parts that cross in a band of fighting pixels. */
  final Set<PartPairFights.Key> bands = new HashSet<>();

  final BitSet partsShown = new BitSet();

  /** The pixels that the model covers, and those of them that float32 leaves undecided. */
  int covered;

  int blurred;

  PixelSweep(View view, FightClassifier classifier, NearestPairMap survey, PixelVerdicts verdicts) {
    this.view = view;
    this.classifier = classifier;
    this.survey = survey;
    nearest = survey.nearest();
    this.verdicts = verdicts;
  }

  PixelSweep sweep(int fromRow, int toRow, DrawOrder.Shown forward, DrawOrder.Shown backward) {
    int width = view.size().width();
    for (int left = 0; left < width; left += NearestPairMap.STRIP) {
      for (int row = fromRow; row < toRow; row++) {
        sweepRun(
            row * width + left,
            row * width + Math.min(width, left + NearestPairMap.STRIP),
            forward,
            backward);
      }
    }
    return this;
  }

  private void sweepRun(int from, int to, DrawOrder.Shown forward, DrawOrder.Shown backward) {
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
        if (survey.plain(pixel)
            && (one == front || one == second)
            && (other == front || other == second)) {
          settle(pixel, front, second, one, other);
        } else if (one != front || other != front || survey.close(pixel)) {
          inspect(pixel, front, one, other);
        }
      }
    }
  }

  /** What {@link #inspect} would find, where the survey has done the work. */
  private void settle(int pixel, int front, int second, int forward, int backward) {
    boolean lost = forward != front || backward != front;
    Meeting meeting = survey.meeting(pixel);
    if (lost || meeting == Meeting.LAYERS) {
      FightOutcome outcome =
          lost ? FightCandidate.lossOf(forward, backward) : FightOutcome.RESOLVED;
      Cause cause = FightCandidate.causeOf(survey.facts(pixel), outcome);
      verdicts.put(pixel, second, cause, outcome, meeting);
      if (meeting == Meeting.BAND) {
        bands.add(PartPairFights.Key.of(view.model(), front, second, cause));
      }
    }
  }

  private void inspect(int pixel, int front, int forward, int backward) {
    boolean shown = forward == front || backward == front;
    int winner = forward == front ? backward : forward;
    FightCandidate candidate =
        winner == front ? null : classifier.lost(pixel, front, winner, shown);
    if (candidate == null && backward != front && backward != winner) {
      candidate = classifier.lost(pixel, front, backward, shown);
    }
    if (candidate != null) {
      candidate.lose(forward, backward);
      if (candidate.meeting == Meeting.BAND) {
        bands.add(PartPairFights.Key.of(view.model(), front, candidate.back, candidate.cause()));
      }
    } else if (survey.close(pixel)) {
      candidate = classifier.judge(pixel, front, nearest.second(pixel), shown);
      // A band holds every phase of a step already: a move would only slide it, and widen its
      // count.
      candidate = candidate != null && candidate.meeting == Meeting.LAYERS ? candidate : null;
    }
    if (candidate != null) {
      verdicts.put(candidate);
    } else if (!shown && classifier.blurred(pixel, front)) {
      blurred++;
    }
  }
}
