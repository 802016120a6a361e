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

/**
 * Counts ties, swaps and flicker where the two surfaces of a {@link Pair} overlap, beside those
 * that an ideal buffer would have.
 *
 * <p>Each pixel gets a state, which is a set of bits: what {@link Prediction} knows without a
 * driver, and what the driver's frames show. The pixels of each state are counted, and every rate
 * is a sum of those counts. A pixel outside the overlap has the state 0.
 */
public final class Fights {
  /**
   * The camera's moves for flicker, along the view axis and as shares of the distance. They shift
   * the picture by a small part of a pixel, and depth by unrelated parts of a step.
   */
  public static final List<Double> MOVES = List.of(-1.53e-4, 0.95e-4, 2.5e-4);

  // What the driver did at a pixel, as bits above those of Prediction. Neighbouring pixels of a
  // fight differ at random, so branches on these would often be mispredicted, and the pixel loop
  // takes none.
  private static final int OVERLAP = Prediction.FIRST_FREE_BIT;
  private static final int ORDER_DECIDES = OVERLAP << 1;

  /** With the base drawn first, neither surface shows. */
  private static final int VANISHES = OVERLAP << 2;

  private static final int SHOWS_BASE = OVERLAP << 3;
  private static final int FLICKERS = OVERLAP << 4;

  private final Pair pair;
  private final Size size;

  // The surface id at each pixel: in the two orders, and from each moved camera.
  private final int[] baseFirst;
  private final int[] decalFirst;
  private final int[][] moved;

  private final Stretches[] idStretches;
  private final short[] states;
  private final long[] counts = new long[2 * FLICKERS];

  /** The states that some pixel of the overlap has. They are few, so a rate is quick to sum. */
  private final int[] occurringStates;

  /** The last answer of {@link #endOfEqualIds}, which holds for all pixels before it. */
  private int stretchEnd;

  /**
   * Measures a pair from the frames that a driver drew of it.
   *
   * @param moved a frame of each of {@link #movedScenes}
   */
  public Fights(Pair pair, Frame baseFirst, Frame decalFirst, List<Frame> moved, Claims claims) {
    this.pair = pair;
    this.baseFirst = baseFirst.ids();
    this.decalFirst = decalFirst.ids();
    this.moved = moved.stream().map(Frame::ids).toArray(int[][]::new);
    idStretches =
        Stream.concat(Stream.of(baseFirst, decalFirst), moved.stream())
            .map(frame -> new Stretches(frame.ids(), frame.size().width()))
            .toArray(Stretches[]::new);
    size = pair.scene().size();
    states = new short[size.pixels()];
    SampleGrid grid = SampleGrid.centres(baseFirst.storage());
    // Edges get a margin so wide that no move takes one across a pixel that is counted. The margin
    // also widens the intervals, so the expectations that the frames were judged by cannot serve
    // here.
    double shift = Collections.max(MOVES) * Math.max(size.width(), size.height());
    Tolerance tolerance = Tolerance.strict(claims).withEdgeMargin(Math.min(shift, 0.25));
    Expectation base = Expectation.alone(pair.scene(), pair.base(), tolerance, grid);
    Expectation decal = Expectation.alone(pair.scene(), pair.decal(), tolerance, grid);
    Prediction prediction = new Prediction(pair, grid);
    for (int y = 0; y < size.height(); y++) {
      countRow(base.row(y), decal.row(y), y, prediction);
    }
    occurringStates =
        IntStream.range(OVERLAP, counts.length).filter(state -> counts[state] > 0).toArray();
  }

  /** The pair, with the base drawn first, after each of {@link #MOVES}. */
  public static List<Scene> movedScenes(Pair pair) {
    Camera camera = pair.scene().camera();
    return MOVES.stream()
        .map(move -> pair.scene().with(camera.with(camera.pose().dolly(move * pair.distance()))))
        .toList();
  }

  /** Walks the runs of both surfaces together, and counts those where both surely cover the row. */
  private void countRow(Row bases, Row decals, int y, Prediction prediction) {
    int width = size.width();
    for (int x = 0, b = 0, d = 0, end; x < width; x = end) {
      b += bases.end(b) <= x ? 1 : 0;
      d += decals.end(d) <= x ? 1 : 0;
      end = Math.min(bases.end(b), decals.end(d));
      if (bases.allowed(b) instanceof DepthPlane base
          && !base.cleared()
          && decals.allowed(d) instanceof DepthPlane decal
          && !decal.cleared()
          && prediction.select(base, decal)) {
        countRun(prediction, y, x, end);
      }
    }
  }

  private void countRun(Prediction prediction, int y, int from, int to) {
    int rowStart = y * size.width();
    int uniform = prediction.uniformBits(y, from, to);
    if (uniform == Prediction.VARIES) {
      prediction.fill(y, from, to, states, rowStart);
      for (int i = rowStart + from; i < rowStart + to; i++) {
        int state = (states[i] & Prediction.CLIPPED) != 0 ? 0 : states[i] | observed(i);
        states[i] = (short) state;
        counts[state]++;
      }
    } else if ((uniform & Prediction.CLIPPED) == 0) {
      for (int i = rowStart + from, end; i < rowStart + to; i = end) {
        end = endOfEqualIds(i, rowStart + to);
        int state = uniform | observed(i);
        Arrays.fill(states, i, end, (short) state);
        counts[state] += end - i;
      }
    }
  }

  /** The bits that the driver's frames give a pixel of the overlap. */
  private int observed(int pixel) {
    int id = baseFirst[pixel];
    int changed = (moved[0][pixel] ^ id) | (moved[1][pixel] ^ id) | (moved[2][pixel] ^ id);
    return OVERLAP
        | bitIfNonZero(decalFirst[pixel] ^ id, ORDER_DECIDES)
        | (bitIfNonZero(id, VANISHES) ^ VANISHES)
        | bitIfNonZero(id ^ Pair.DECAL, SHOWS_BASE)
        | bitIfNonZero(changed, FLICKERS);
  }

  /** {@code value == 0 ? 0 : bit}, without a branch. */
  private static int bitIfNonZero(int value, int bit) {
    return ((value | -value) >> 31) & bit;
  }

  /** The first pixel after {@code from} at which any frame's id changes, but at most {@code to}. */
  private int endOfEqualIds(int from, int to) {
    if (from >= stretchEnd) {
      stretchEnd = Integer.MAX_VALUE;
      for (Stretches ids : idStretches) {
        stretchEnd = Math.min(stretchEnd, ids.end(from));
      }
    }
    return Math.min(to, stretchEnd);
  }

  /** A pixel where both surfaces vanish is a tie too: their depth equals the cleared depth. */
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

  /** Starts a count of flicker that holds that under {@link #MOVES}, and can take further moves. */
  public Flicker flicker() {
    return new Flicker();
  }

  /** Flicker under further moves of the camera. */
  public final class Flicker {
    private final BitSet changedPixels = new BitSet();

    /** Adds a frame of the pair, with the base drawn first, from a camera that has moved. */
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
          changedPixels.set(i);
        }
      }
    }

    /** The share of the overlap whose winner changes under any of the moves. */
    public double rate() {
      return (double) (count(state -> has(state, FLICKERS)) + changedPixels.cardinality())
          / overlap();
    }
  }

  /** The number of pixels that both surfaces surely cover. */
  public long overlap() {
    return count(state -> true);
  }

  private long count(IntPredicate which) {
    return Arrays.stream(occurringStates).filter(which).mapToLong(state -> counts[state]).sum();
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
