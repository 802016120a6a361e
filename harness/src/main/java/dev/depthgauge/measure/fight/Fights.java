package dev.depthgauge.measure.fight;

import dev.depthgauge.api.Claims;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Stretches;
import dev.depthgauge.measure.fight.FightFacts.Fact;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts ties, swaps and flicker where a pair overlaps, beside those of an ideal buffer. */
public final class Fights {
  /**
   * The camera's moves for flicker, along the view axis and as shares of the distance. They shift
   * the picture by a small part of a pixel, and depth by unrelated parts of a step.
   */
  public static final List<Double> MOVES = List.of(-1.53e-4, 0.95e-4, 2.5e-4);

  // What the driver did at a pixel, as bits above those of Prediction. Fights are noise, so the
  // pixel loop counts combinations of bits and takes no branch on them.
  private static final int OVERLAP = Prediction.BITS;
  private static final int ORDER_DECIDES = OVERLAP << 1;
  private static final int VANISHES = OVERLAP << 2;
  private static final int SHOWS_BASE = OVERLAP << 3;
  private static final int FLICKERS = OVERLAP << 4;

  private final Pair pair;
  private final Size size;
  private final int[] baseFirst;
  private final int[] decalFirst;
  private final int[][] moved;
  private final Stretches[] frames;
  private final short[] states;
  private final long[] counts = new long[2 * FLICKERS];

  /** The few states that any pixel has. */
  private final int[] found;

  /** Where the stretch in hand ends, over which no frame's id changes. */
  private int sameEnd;

  /**
   * Measures a pair.
   *
   * @param moved the pair in its own order, from each of {@link #movedScenes}
   */
  public Fights(Pair pair, Frame baseFirst, Frame decalFirst, List<Frame> moved, Claims claims) {
    this.pair = pair;
    this.baseFirst = baseFirst.ids();
    this.decalFirst = decalFirst.ids();
    this.moved = moved.stream().map(Frame::ids).toArray(int[][]::new);
    frames =
        Stream.concat(Stream.of(baseFirst, decalFirst), moved.stream())
            .map(frame -> new Stretches(frame.ids(), frame.size().width()))
            .toArray(Stretches[]::new);
    size = pair.scene().size();
    states = new short[size.pixels()];
    SampleGrid grid = SampleGrid.centres(baseFirst.storage());
    // Wide enough that no move takes an edge across a pixel that is counted.
    double shift = Collections.max(MOVES) * Math.max(size.width(), size.height());
    Tolerance tolerance = Tolerance.strict(claims).withEdgeMargin(Math.min(shift, 0.25));
    Expectation base = Expectation.alone(pair.scene(), pair.base(), tolerance, grid);
    Expectation decal = Expectation.alone(pair.scene(), pair.decal(), tolerance, grid);
    Prediction prediction = new Prediction(pair, grid);
    for (int y = 0; y < size.height(); y++) {
      countRow(base.row(y), decal.row(y), y, prediction);
    }
    found = IntStream.range(OVERLAP, counts.length).filter(state -> counts[state] > 0).toArray();
  }

  public static List<Scene> movedScenes(Pair pair) {
    Camera camera = pair.scene().camera();
    return MOVES.stream()
        .map(move -> pair.scene().with(camera.with(camera.pose().dolly(move * pair.distance()))))
        .toList();
  }

  private void countRow(Row bases, Row decals, int y, Prediction prediction) {
    int width = size.width();
    for (int x = 0, b = 0, d = 0, end; x < width; x = end) {
      b += bases.end(b) <= x ? 1 : 0;
      d += decals.end(d) <= x ? 1 : 0;
      end = Math.min(bases.end(b), decals.end(d));
      if (bases.outcome(b) instanceof DepthPlane base
          && !base.cleared()
          && decals.outcome(d) instanceof DepthPlane decal
          && !decal.cleared()
          && prediction.select(base, decal)) {
        countRun(prediction, y, x, end);
      }
    }
  }

  private void countRun(Prediction prediction, int y, int from, int to) {
    int first = y * size.width();
    int uniform = prediction.uniform(y, from, to);
    if (uniform == Prediction.VARIES) {
      prediction.fill(y, from, to, states, first);
      for (int i = first + from; i < first + to; i++) {
        int state = (states[i] & Prediction.CLIPPED) != 0 ? 0 : states[i] | observed(i);
        states[i] = (short) state;
        counts[state]++;
      }
    } else if ((uniform & Prediction.CLIPPED) == 0) {
      for (int i = first + from, end; i < first + to; i = end) {
        end = sameUntil(i, first + to);
        int state = uniform | observed(i);
        Arrays.fill(states, i, end, (short) state);
        counts[state] += end - i;
      }
    }
  }

  private int observed(int pixel) {
    int id = baseFirst[pixel];
    int changed = (moved[0][pixel] ^ id) | (moved[1][pixel] ^ id) | (moved[2][pixel] ^ id);
    return OVERLAP
        | unlessZero(decalFirst[pixel] ^ id, ORDER_DECIDES)
        | (unlessZero(id, VANISHES) ^ VANISHES)
        | unlessZero(id ^ Pair.DECAL, SHOWS_BASE)
        | unlessZero(changed, FLICKERS);
  }

  private static int unlessZero(int value, int bit) {
    return ((value | -value) >> 31) & bit;
  }

  private int sameUntil(int from, int to) {
    if (from >= sameEnd) {
      sameEnd = Integer.MAX_VALUE;
      for (Stretches ids : frames) {
        sameEnd = Math.min(sameEnd, ids.end(from));
      }
    }
    return Math.min(to, sameEnd);
  }

  /** Surfaces that both vanish have tied with the cleared background. */
  private static FightOutcome outcome(int state) {
    if (has(state, ORDER_DECIDES | VANISHES)) {
      return FightOutcome.TIE;
    }
    return has(state, SHOWS_BASE) == has(state, Prediction.BASE_IN_FRONT)
        ? FightOutcome.RESOLVED
        : FightOutcome.SWAP;
  }

  private FightFacts facts(int state) {
    // The intervals are those of each surface alone, with no polygon offset. They say nothing about
    // a decal that has one, nor about a test against the cleared depth.
    boolean intervalsApply = !has(state, VANISHES) && !pair.decal().offset().enabled();
    return FightFacts.NONE
        .and(Fact.COINCIDENT, pair.coincident())
        .and(Fact.COLLAPSED, has(state, Prediction.COLLAPSED))
        .and(Fact.DISJOINT, intervalsApply && has(state, Prediction.DISJOINT))
        .and(Fact.TIED, outcome(state) == FightOutcome.TIE);
  }

  private static boolean has(int state, int bits) {
    return (state & bits) != 0;
  }

  public Size size() {
    return size;
  }

  public FightOutcome at(int x, int y) {
    int state = states[y * size.width() + x];
    return state == 0
        ? FightOutcome.OUTSIDE
        : has(state, FLICKERS) ? FightOutcome.FLICKER : outcome(state);
  }

  /** Starts from the flicker under {@link #MOVES}. */
  public Flicker flicker() {
    return new Flicker();
  }

  /** Flicker under further moves of the camera. */
  public final class Flicker {
    private final BitSet more = new BitSet();

    /** Takes the pair in its own order, from another place. */
    public void add(Frame frame) {
      int[] ids = frame.ids();
      for (int i = 0; i < ids.length; i++) {
        if (ids[i] == baseFirst[i]) {
          int same = Arrays.mismatch(ids, i, ids.length, baseFirst, i, ids.length);
          if (same < 0) {
            return;
          }
          i += same;
        }
        // What the near plane has cut away does not flicker.
        if (ids[i] != 0 && (states[i] & (OVERLAP | FLICKERS)) == OVERLAP) {
          more.set(i);
        }
      }
    }

    /** The share of the overlap whose winner changes under any of the moves. */
    public double rate() {
      return (double) (count(state -> has(state, FLICKERS)) + more.cardinality()) / overlap();
    }
  }

  public long overlap() {
    return count(state -> true);
  }

  private long count(IntPredicate which) {
    return Arrays.stream(found).filter(which).mapToLong(state -> counts[state]).sum();
  }

  /** The figures as a result holds them. There are no rates without overlap. */
  public Map<Metric, Double> metrics() {
    Map<Metric, Double> metrics = new LinkedHashMap<>();
    double all = (double) overlap();
    metrics.put(Metric.OVERLAP_PIXELS, all);
    if (all > 0) {
      metrics.put(Metric.FIGHT_RATE, count(state -> outcome(state) != FightOutcome.RESOLVED) / all);
      metrics.put(Metric.TIE_RATE, count(state -> outcome(state) == FightOutcome.TIE) / all);
      metrics.put(Metric.SWAP_RATE, count(state -> outcome(state) == FightOutcome.SWAP) / all);
      metrics.put(Metric.FLICKER_RATE, count(state -> has(state, FLICKERS)) / all);
      metrics.put(
          Metric.IDEAL_FIGHT_RATE,
          count(state -> has(state, Prediction.IDEAL_TIE | Prediction.IDEAL_SWAP)) / all);
      metrics.put(Metric.IDEAL_TIE_RATE, count(state -> has(state, Prediction.IDEAL_TIE)) / all);
      metrics.put(Metric.IDEAL_SWAP_RATE, count(state -> has(state, Prediction.IDEAL_SWAP)) / all);
      metrics.put(
          Metric.IDEAL_FLICKER_RATE, count(state -> has(state, Prediction.IDEAL_FLICKER)) / all);
      for (Cause cause : Cause.values()) {
        metrics.put(
            cause.metric(),
            count(state -> outcome(state) != FightOutcome.RESOLVED && facts(state).cause() == cause)
                / all);
      }
    }
    return metrics;
  }
}
