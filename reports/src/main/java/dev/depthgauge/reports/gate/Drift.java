package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A figure of a case that has moved by more than its threshold.
 *
 * @param after null if it can no longer be measured
 * @param worsening how many thresholds it has moved; negative if for the better
 */
record Drift(GatedMetric metric, double before, @Nullable Double after, double worsening) {
  /** The thresholds of users count as given. A default one widens by the case's rounding noise. */
  static List<Drift> between(
      Map<GatedMetric, Double> before, CaseResult result, List<Threshold> thresholds) {
    Map<GatedMetric, Double> after = GatedMetric.of(result);
    List<Drift> drifts = new ArrayList<>();
    before.forEach(
        (metric, old) -> {
          OptionalDouble given = given(thresholds, result.id(), metric);
          Double value = after.get(metric);
          if (value != null) {
            double limit =
                given.orElse(
                    metric.defaultThreshold() + noise(metric, value - old, before, result));
            double worse = metric.worsening(old, value, limit);
            if (Math.abs(worse) > limit * (1 + 1e-9)) {
              drifts.add(new Drift(metric, old, value, worse / (limit > 0 ? limit : 1)));
            }
          } else if (metric == metric.overAllPixels() && Double.isFinite(given.orElse(0))) {
            drifts.add(new Drift(metric, old, null, Double.POSITIVE_INFINITY));
          }
        });
    return drifts;
  }

  private static OptionalDouble given(List<Threshold> thresholds, String id, GatedMetric metric) {
    return thresholds.stream()
        .filter(threshold -> threshold.appliesTo(id, metric))
        .mapToDouble(Threshold::limit)
        .reduce((earlier, later) -> later);
  }

  /**
   * How much further a figure can move if each pixel moves by no more than its own noise. That
   * depends on the scene alone, so the later run's serves for an earlier one that recorded none.
   */
  private static double noise(
      GatedMetric metric, double moved, Map<GatedMetric, Double> before, CaseResult result) {
    double widest = result.metric(Metric.NOISE_STEPS).orElse(0);
    return switch (metric) {
      case MAX_ERROR -> moved > 0 ? result.metric(Metric.MAX_ERROR_NOISE_STEPS).orElse(0) : widest;
      case P99_ERROR, RMS_ERROR -> widest;
      case BIAS ->
          steadyPixelsMayHave(moved, before, result)
              ? 0
              : result.metric(Metric.MEAN_NOISE_STEPS).orElse(0);
      default -> 0;
    };
  }

  /**
   * Without the steady pixels' earlier bias, a move of the whole is put down to noise only if they
   * are not off in the same direction.
   */
  private static boolean steadyPixelsMayHave(
      double moved, Map<GatedMetric, Double> before, CaseResult result) {
    return !before.containsKey(GatedMetric.STEADY_BIAS)
        && Math.signum(moved) * result.metric(Metric.STEADY_BIAS_STEPS).orElse(0)
            > GatedMetric.STEADY_BIAS.defaultThreshold();
  }
}
