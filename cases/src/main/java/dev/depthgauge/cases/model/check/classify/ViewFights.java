package dev.depthgauge.cases.model.check.classify;

import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.CaseRenderer;
import dev.depthgauge.cases.model.check.views.DrawOrder;
import dev.depthgauge.cases.model.check.views.View;
import dev.depthgauge.measure.fight.Cause;
import dev.depthgauge.measure.fight.FightOutcome;
import dev.depthgauge.reference.authored.EyeTriangle;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.scene.buffer.Encoding;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The fights of one view. The rows are scanned for candidates, lines of intersection are dropped, a
 * sample is drawn again from moved cameras, and the fights are then counted by pair of parts.
 */
public final class ViewFights {
  private static final int SCANS_PER_CORE = 4;

  /** A median is taken over an even sample of at most this many values. */
  private static final int MOST_IN_A_MEDIAN = 1 << 12;

  private final View view;
  private final int number;
  private final Encoding storage;
  private final Redraws redraws;
  private final Map<PartPairFights.Key, PartPairFights> pairs = new LinkedHashMap<>();
  private final BitSet partsShown = new BitSet();
  private final int[] causes = new int[Cause.values().length];
  private int covered;
  private int undecided;
  private int fights;
  private int ties;
  private int flickers;

  /**
   * What a view is judged from.
   *
   * @param nearestPairs what it ought to show
   * @param forward what the driver showed with the triangles in the file's order
   * @param backward the same in the opposite order
   * @param verdicts is overwritten with the verdict on each pixel
   */
  public record Drawn(
      NearestPairMap nearestPairs,
      DrawOrder.Shown forward,
      DrawOrder.Shown backward,
      PixelVerdicts verdicts) {
    NearestSurfaces nearest() {
      return nearestPairs.nearest();
    }
  }

  /** Judges the view that has this number, from 1. */
  public ViewFights(CaseRenderer renderer, View view, int number, Drawn drawn) {
    this.view = view;
    this.number = number;
    storage = drawn.forward.frame().storage();
    Claims claims = renderer.device().claims();
    int candidates = dropLines(drawn, scan(drawn, claims));
    redraws = new Redraws(renderer, view, storage);
    List<FightCandidate> sample =
        candidates == 0
            ? List.of()
            : redraws.moveCamera(
                new CandidateSample(view, drawn.nearest(), drawn.verdicts, candidates),
                Math.abs(medianDistance(drawn, candidates)));
    sample.forEach(drawn.verdicts::put);
    count(drawn);
    List<FightCandidate> fighting = sample.stream().filter(FightCandidate::fights).toList();
    for (FightCandidate fight : fighting) {
      pair(fight.front, fight.back, fight.cause()).sample().add(fight);
      flickers += fight.flickers ? fight.weight : 0;
    }
  }

  /**
   * Fills in the verdicts, and returns the pairs of parts that cross in a band of fighting pixels.
   */
  private Set<PartPairFights.Key> scan(Drawn drawn, Claims claims) {
    drawn.verdicts.clear();
    int height = view.size().height();
    int count = SCANS_PER_CORE * Runtime.getRuntime().availableProcessors();
    List<RowScan.Totals> scans =
        IntStream.range(0, count)
            .parallel()
            .mapToObj(
                i ->
                    new RowScan(
                            view,
                            new FightClassifier(view, claims, storage),
                            drawn.nearestPairs,
                            drawn.verdicts)
                        .scan(
                            i * height / count,
                            (i + 1) * height / count,
                            drawn.forward,
                            drawn.backward))
            .toList();
    Set<PartPairFights.Key> bands = new HashSet<>();
    for (RowScan.Totals scan : scans) {
      covered += scan.covered();
      undecided += scan.undecided();
      partsShown.or(scan.partsShown());
      bands.addAll(scan.bands());
    }
    return bands;
  }

  /**
   * Removes the candidates on a line of intersection, unless their parts fight in a band or the
   * driver is at fault. Returns how many candidates are left.
   */
  private int dropLines(Drawn drawn, Set<PartPairFights.Key> bands) {
    PixelVerdicts verdicts = drawn.verdicts;
    int left = 0;
    for (int pixel = 0, pixels = view.size().pixels(); pixel < pixels; pixel++) {
      if (verdicts.onLine(pixel)
          && verdicts.cause(pixel) != Cause.DRIVER
          && !bands.contains(
              PartPairFights.Key.of(
                  view.model(),
                  drawn.nearest().front(pixel),
                  verdicts.back(pixel),
                  verdicts.cause(pixel)))) {
        verdicts.remove(pixel);
      }
      left += verdicts.candidate(pixel) ? 1 : 0;
    }
    return left;
  }

  private double medianDistance(Drawn drawn, int candidates) {
    int stride = 1 + candidates / MOST_IN_A_MEDIAN;
    EyeTriangle eyeTriangle = view.authoredTriangle();
    DoubleStream.Builder distances = DoubleStream.builder();
    for (int pixel = 0, pixels = view.size().pixels(), wait = 0; pixel < pixels; pixel++) {
      if (drawn.verdicts.candidate(pixel) && wait-- == 0) {
        distances.add((float) eyeTriangle.distanceOf(drawn.nearest().frontNearness(pixel)));
        wait = stride - 1;
      }
    }
    return median(distances.build());
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  public static double median(
      List<FightCandidate> candidates, ToDoubleFunction<FightCandidate> figure) {
    int stride = 1 + candidates.size() / MOST_IN_A_MEDIAN;
    return median(
        IntStream.iterate(0, i -> i < candidates.size(), i -> i + stride)
            .mapToDouble(i -> figure.applyAsDouble(candidates.get(i))));
  }

  private void count(Drawn drawn) {
    PixelVerdicts verdicts = drawn.verdicts;
    int[] owners = view.model().owners();
    PartPairFights last = null;
    int lastFront = 0;
    int lastBack = 0;
    for (int pixel = 0, pixels = view.size().pixels(); pixel < pixels; pixel++) {
      if (verdicts.fights(pixel)) {
        Cause cause = verdicts.cause(pixel);
        int front = drawn.nearest().front(pixel);
        int back = verdicts.back(pixel);
        int backPart = back == NearestSurfaces.NONE ? back : owners[back];
        if (last == null
            || owners[front] != lastFront
            || backPart != lastBack
            || PartPairFights.Key.groupOf(cause) != last.key().causeGroup()) {
          last = pair(front, back, cause);
          lastFront = owners[front];
          lastBack = backPart;
        }
        last.count();
        fights++;
        ties += verdicts.outcome(pixel) == FightOutcome.TIE ? 1 : 0;
        causes[cause.ordinal()]++;
      }
    }
  }

  private PartPairFights pair(int front, int back, Cause cause) {
    return pairs.computeIfAbsent(
        PartPairFights.Key.of(view.model(), front, back, cause),
        key -> new PartPairFights(key, this));
  }

  public View view() {
    return view;
  }

  public int number() {
    return number;
  }

  Encoding storage() {
    return storage;
  }

  public Redraws redraws() {
    return redraws;
  }

  public Collection<PartPairFights> pairs() {
    return pairs.values();
  }

  public BitSet partsShown() {
    return partsShown;
  }

  /** The pixels that fight. */
  public int fights() {
    return fights;
  }

  /** The pixels that the model covers. */
  public int covered() {
    return covered;
  }

  /**
   * The share of the covered pixels that could not be judged, because float32 may move the edges of
   * their triangles by over half a pixel.
   */
  public double undecidedShare() {
    return share(undecided);
  }

  public double fightRate() {
    return share(fights);
  }

  public double tieRate() {
    return share(ties);
  }

  public double swapRate() {
    return share(fights - ties);
  }

  public double flickerRate() {
    return share(Math.min(flickers, fights));
  }

  public double rate(Cause cause) {
    return share(causes[cause.ordinal()]);
  }

  private double share(long pixels) {
    return (double) pixels / Math.max(1, covered);
  }
}
