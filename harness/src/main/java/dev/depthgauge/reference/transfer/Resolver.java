package dev.depthgauge.reference.transfer;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.pixel.Span;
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

  public Resolver(
      Resolve.Mode mode, List<SliceState> all, Tolerance tolerance, Transfers transfers) {
    this.mode = mode;
    this.tolerance = tolerance;
    this.transfers = transfers;
    samples =
        mode == Resolve.Mode.PLAIN && tolerance.rules().resolvesToSampleZero()
            ? all.subList(0, 1)
            : all;
  }

  /** Writes the resolved depth to a single-sampled slice, whose stencil becomes unknown. */
  public void into(SliceState state) {
    Rect all = Rect.of(state.size());
    AllowedDepths[] ofSamples = new AllowedDepths[samples.size()];
    for (int y = 0; y < all.top(); y++) {
      for (Span rest = Span.of(all, y); !rest.empty(); ) {
        // The pixels up to the next end of a run, in any sample.
        Span span = rest;
        for (int i = 0; i < ofSamples.length; i++) {
          Row row = samples.get(i).row(y);
          int run = row.find(span.from());
          ofSamples[i] = row.allowed(run);
          span = span.until(row.end(run));
        }
        span = parallel(ofSamples, span) ? span : span.until(span.from() + 1);
        state.setDepth(span, resolved(ofSamples, span));
        rest = rest.after(span);
      }
    }
    state.setStencil(all, SliceState.UNKNOWN, 0xff);
  }

  /**
   * Whether all samples' depths rise alike along a span, unclamped, so that one plane serves it.
   */
  private static boolean parallel(AllowedDepths[] ofSamples, Span span) {
    int y = span.y();
    for (AllowedDepths allowed : ofSamples) {
      if (!(allowed instanceof DepthPlane depth
          && depth.logScale() == 0
          && depth.plane().a() == ofSamples[0].get(0).plane().a()
          && depth.depthAt(span.from(), y) == depth.plane().at(span.from(), y)
          && depth.depthAt(span.last(), y) == depth.plane().at(span.last(), y))) {
        return false;
      }
    }
    return true;
  }

  /** Resolves the span's first pixel, and carries the result along the samples' common slope. */
  private AllowedDepths resolved(AllowedDepths[] ofSamples, Span span) {
    // The lower and the upper ends of the samples' intervals.
    DoubleSummaryStatistics lows = new DoubleSummaryStatistics();
    DoubleSummaryStatistics highs = new DoubleSummaryStatistics();
    for (AllowedDepths allowed : ofSamples) {
      if (allowed.count() == 0) {
        return AllowedDepths.UNDECIDED;
      }
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < allowed.count(); i++) {
        DepthPlane depth = allowed.get(i);
        low = Math.min(low, depth.depthAt(span.from(), span.y()) - depth.radius());
        high = Math.max(high, depth.depthAt(span.from(), span.y()) + depth.radius());
      }
      lows.accept(low);
      highs.accept(high);
    }
    double low = lowerEnd(lows);
    double high = upperEnd(highs);
    double slope = span.length() > 1 ? ofSamples[0].get(0).plane().a() : 0;
    double largest = highs.getMax() + Math.max(0, slope * (span.length() - 1));
    // A plain resolve may average too: an add for each further sample, at the size of the mean.
    boolean averages = mode == Resolve.Mode.AVERAGE || mode == Resolve.Mode.PLAIN;
    double error =
        transfers.roundTrip(largest)
            + (averages ? (ofSamples.length - 1) * tolerance.raster().relative() * largest : 0);
    double choice = mode == Resolve.Mode.PLAIN ? (highs.getMax() - highs.getMin()) / 2 : 0;
    return DepthPlane.transferred(
        new Plane(slope, 0, (low + high) / 2 - slope * span.from()),
        (high - low) / 2 + error,
        choice);
  }

  private double lowerEnd(DoubleSummaryStatistics lows) {
    return switch (mode) {
      case PLAIN, LEAST -> lows.getMin();
      case GREATEST -> lows.getMax();
      case AVERAGE -> lows.getAverage();
    };
  }

  private double upperEnd(DoubleSummaryStatistics highs) {
    return switch (mode) {
      case PLAIN, GREATEST -> highs.getMax();
      case LEAST -> highs.getMin();
      case AVERAGE -> highs.getAverage();
    };
  }
}
