package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows one case's figures from run to run, by the gate's default thresholds. Each is held
 * against its value at its last change, so that a slow creep shows too.
 */
public final class FigureWatch {
  /** The least share of an interval that is taken for rounding noise. */
  private static final double NOISE_SHARE = 0x1p-8;

  private final Map<GatedMetric, Double> accepted = new EnumMap<>(GatedMetric.class);

  /**
   * A figure that has drifted, for better or worse.
   *
   * @param after null if it can no longer be measured
   */
  public record Move(String metric, double before, @Nullable Double after) {}

  public List<Move> next(CaseResult result) {
    List<Move> moves = new ArrayList<>();
    for (Drift drift : Drift.between(accepted, withNoise(result), List.of())) {
      moves.add(new Move(drift.metric().key(), drift.before(), drift.after()));
      accepted.remove(drift.metric());
    }
    GatedMetric.of(result).forEach(accepted::putIfAbsent);
    return moves;
  }

  /**
   * The first release recorded no noise, so every pixel is given that of the widest interval. That
   * can hide a drift of steady pixels, which a gate must not, but here the bits still show it.
   */
  private static CaseResult withNoise(CaseResult result) {
    if (result.metric(Metric.INTERVAL_USED).isPresent()) {
      return result;
    }
    double noise =
        result.metric(Metric.INTERVAL_STEPS).orElse(0) * NOISE_SHARE
            - GatedMetric.BIAS.defaultThreshold();
    Map<String, Double> metrics = new HashMap<>(result.metrics());
    for (Metric metric :
        List.of(Metric.NOISE_STEPS, Metric.MEAN_NOISE_STEPS, Metric.MAX_ERROR_NOISE_STEPS)) {
      metrics.put(metric.key(), Math.max(0, noise));
    }
    return new CaseResult(
        result.id(),
        result.status(),
        result.message(),
        result.rule(),
        result.params(),
        metrics,
        result.evidence(),
        result.execution());
  }
}
