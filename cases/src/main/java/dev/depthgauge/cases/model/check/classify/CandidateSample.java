package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.reference.authored.NearestSurfaces;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The candidates of a view that are drawn again: all, unless there are very many. Then, once a pair
 * of parts has had its share of fights, one in every few stands for its neighbours.
 */
final class CandidateSample {
  private static final int MOST_UNSAMPLED = 1 << 18;
  private static final int SHARE_OF_A_PAIR = 1 << 12;
  private static final int BATCH = 1 << 14;

  /** A prime, so that the sample falls in no column of its own. */
  private static final byte STRIDE = 37;

  private final View view;
  private final NearestSurfaces nearest;
  private final PixelVerdicts verdicts;
  private final BitSet standingForMany = new BitSet();
  private final int[] pixels;

  /** Samples this many candidates, in the order of their pixels. */
  CandidateSample(View view, NearestSurfaces nearest, PixelVerdicts verdicts, int candidates) {
    this.view = view;
    this.nearest = nearest;
    this.verdicts = verdicts;
    pixels = choose(candidates > MOST_UNSAMPLED);
  }

  CandidateTriangles.Sides sides() {
    CandidateTriangles.Sides sides = new CandidateTriangles.Sides();
    for (int pixel : pixels) {
      sides.add(nearest.front(pixel), verdicts.back(pixel));
    }
    return sides;
  }

  List<FightCandidate> restore(Supplier<FightClassifier> classifiers) {
    FightCandidate[] sample = new FightCandidate[pixels.length];
    IntStream.range(0, (pixels.length + BATCH - 1) / BATCH)
        .parallel()
        .forEach(
            batch -> {
              FightClassifier classifier = classifiers.get();
              int end = Math.min(pixels.length, (batch + 1) * BATCH);
              for (int i = batch * BATCH; i < end; i++) {
                sample[i] = restored(pixels[i], classifier);
              }
            });
    return List.of(sample);
  }

  private int[] choose(boolean thinned) {
    int[] owners = view.model().owners();
    Map<Long, int[]> seen = new HashMap<>();
    long lastPair = -1;
    int[] count = {0};
    IntStream.Builder chosen = IntStream.builder();
    for (int pixel = 0, end = view.size().pixels(); pixel < end; pixel++) {
      if (thinned && verdicts.fights(pixel)) {
        int back = verdicts.back(pixel);
        long pair =
            (long) owners[nearest.front(pixel)] << 32
                | (back == NearestSurfaces.NONE ? 0 : owners[back] + 1);
        if (pair != lastPair) {
          count = seen.computeIfAbsent(pair, key -> new int[Cause.values().length]);
          lastPair = pair;
        }
        int before = count[verdicts.cause(pixel).ordinal()]++;
        if (before < SHARE_OF_A_PAIR || before % STRIDE == 0) {
          chosen.add(pixel);
          if (before >= SHARE_OF_A_PAIR) {
            standingForMany.set(pixel);
          }
        }
      } else if (verdicts.candidate(pixel)) {
        chosen.add(pixel);
      }
    }
    return chosen.build().toArray();
  }

  /** Works out again the lengths that the sweep had no room to keep. */
  private FightCandidate restored(int pixel, FightClassifier classifier) {
    FightCandidate candidate =
        Objects.requireNonNull(
            classifier.judge(pixel, nearest.front(pixel), verdicts.back(pixel), true));
    candidate.weight = standingForMany.get(pixel) ? STRIDE : 1;
    candidate.outcome = verdicts.outcome(pixel);
    candidate.facts = candidate.facts.and(Fact.DISJOINT, verdicts.cause(pixel) == Cause.DRIVER);
    return candidate;
  }
}
