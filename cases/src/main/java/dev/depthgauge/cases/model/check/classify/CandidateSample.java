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
 * The candidates of a view that are drawn again, to find flicker and to try remedies. Usually that
 * is all of them. If there are very many, each pair of parts keeps its first {@value #KEPT_IN_FULL}
 * fights of each cause, and after those one in every {@value #STRIDE}, which then counts for as
 * many.
 */
final class CandidateSample {
  private static final int MOST_UNSAMPLED = 1 << 18;
  private static final int KEPT_IN_FULL = 1 << 12;
  private static final int BATCH = 1 << 14;

  /** A prime, so that the sampled pixels do not line up in columns. */
  private static final byte STRIDE = 37;

  private final View view;
  private final NearestSurfaces nearest;
  private final PixelVerdicts verdicts;
  private final BitSet standingForMany = new BitSet();
  private final int[] pixels;

  /**
   * Chooses from the candidates in the verdicts, whose number is given, in the order of their
   * pixels.
   */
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

  /** The chosen candidates in full. They are made in parallel, with a classifier for each batch. */
  List<FightCandidate> candidates(Supplier<FightClassifier> classifiers) {
    FightCandidate[] sample = new FightCandidate[pixels.length];
    IntStream.range(0, (pixels.length + BATCH - 1) / BATCH)
        .parallel()
        .forEach(
            batch -> {
              FightClassifier classifier = classifiers.get();
              int end = Math.min(pixels.length, (batch + 1) * BATCH);
              for (int i = batch * BATCH; i < end; i++) {
                sample[i] = candidateAt(pixels[i], classifier);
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
        if (before < KEPT_IN_FULL || before % STRIDE == 0) {
          chosen.add(pixel);
          if (before >= KEPT_IN_FULL) {
            standingForMany.set(pixel);
          }
        }
      } else if (verdicts.candidate(pixel)) {
        chosen.add(pixel);
      }
    }
    return chosen.build().toArray();
  }

  /**
   * Classifies a pixel again, since {@link PixelVerdicts} has no room for a candidate's lengths.
   */
  private FightCandidate candidateAt(int pixel, FightClassifier classifier) {
    FightCandidate candidate =
        Objects.requireNonNull(
            classifier.classify(pixel, nearest.front(pixel), verdicts.back(pixel), true));
    candidate.weight = standingForMany.get(pixel) ? STRIDE : 1;
    candidate.outcome = verdicts.outcome(pixel);
    candidate.facts = candidate.facts.and(Fact.DISJOINT, verdicts.cause(pixel) == Cause.DRIVER);
    return candidate;
  }
}
