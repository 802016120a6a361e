package dev.depthgauge.reference.transfer;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Resolve;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Reduces the intervals of a pixel's samples to the interval of its resolved depth. */
public final class Resolver {
  private final Resolve.Mode mode;
  private final List<SliceState> samples;
  private final Tolerance tolerance;
  private final Transfers transfers;
  private final AllowedDepths[] outcomes;

  public Resolver(
      Resolve.Mode mode, List<SliceState> all, Tolerance tolerance, Transfers transfers) {
    this.mode = mode;
    this.tolerance = tolerance;
    this.transfers = transfers;
    samples =
        mode == Resolve.Mode.PLAIN && tolerance.rules().resolvesToSampleZero()
            ? all.subList(0, 1)
            : all;
    outcomes = new AllowedDepths[samples.size()];
  }

  public void into(SliceState state) {
    int width = state.size().width();
    for (int y = 0; y < state.size().height(); y++) {
      for (int x = 0, end; x < width; x = end) {
        end = width;
        for (int i = 0; i < outcomes.length; i++) {
          Row row = samples.get(i).row(y);
          int run = row.find(x);
          outcomes[i] = row.outcome(run);
          end = Math.min(end, row.end(run));
        }
        end = parallel(y, x, end) ? end : x + 1;
        AllowedDepths depth = resolved(y, x, end);
        state.edit(
            y, x, end, (old, from, to, result) -> result.append(to, state.withIdOf(old, depth)));
      }
    }
    state.setStencil(Rect.of(state.size()), SliceState.UNKNOWN, 0xff);
  }

  /** Whether all samples' depths rise alike along a run, so that one plane serves it. */
  private boolean parallel(int y, int from, int to) {
    for (AllowedDepths outcome : outcomes) {
      if (!(outcome instanceof DepthPlane facet
          && facet.logScale() == 0
          && facet.plane().a() == outcomes[0].get(0).plane().a()
          && facet.depthAt(from, y) == facet.plane().at(from, y)
          && facet.depthAt(to - 1, y) == facet.plane().at(to - 1, y))) {
        return false;
      }
    }
    return true;
  }

  private AllowedDepths resolved(int y, int from, int to) {
    DoubleSummaryStatistics lows = new DoubleSummaryStatistics();
    DoubleSummaryStatistics highs = new DoubleSummaryStatistics();
    for (AllowedDepths outcome : outcomes) {
      if (outcome.count() == 0) {
        return AllowedDepths.UNDECIDED;
      }
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < outcome.count(); i++) {
        DepthPlane facet = outcome.get(i);
        low = Math.min(low, facet.depthAt(from, y) - facet.radius());
        high = Math.max(high, facet.depthAt(from, y) + facet.radius());
      }
      lows.accept(low);
      highs.accept(high);
    }
    double low =
        mode == Resolve.Mode.AVERAGE
            ? lows.getAverage()
            : mode == Resolve.Mode.GREATEST ? lows.getMax() : lows.getMin();
    double high =
        mode == Resolve.Mode.AVERAGE
            ? highs.getAverage()
            : mode == Resolve.Mode.LEAST ? highs.getMin() : highs.getMax();
    double slope = to - from > 1 ? outcomes[0].get(0).plane().a() : 0;
    double largest = highs.getMax() + Math.max(0, slope * (to - 1 - from));
    // A plain resolve may average too: an add for each further sample, at the size of the mean.
    boolean averages = mode == Resolve.Mode.AVERAGE || mode == Resolve.Mode.PLAIN;
    double error =
        transfers.roundTrip(largest)
            + (averages ? (outcomes.length - 1) * tolerance.raster().relative() * largest : 0);
    return new DepthPlane(
        0,
        new Plane(slope, 0, (low + high) / 2 - slope * from),
        0,
        0,
        1,
        (high - low) / 2 + error,
        null,
        0,
        0,
        mode == Resolve.Mode.PLAIN ? (highs.getMax() - highs.getMin()) / 2 : 0);
  }
}
