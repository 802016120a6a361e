package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The metrics that a baseline keeps, and how far each may drift by default. */
enum GatedMetric {
  MAX_ERROR(Metric.MAX_ERROR_STEPS, Worse.HIGHER, 2),
  P99_ERROR(Metric.P99_ERROR_STEPS, Worse.HIGHER, 2),
  RMS_ERROR(Metric.RMS_ERROR_STEPS, Worse.HIGHER, 2),
  BIAS(Metric.BIAS_STEPS, Worse.NOT_NEARER_ZERO, 2),
  STEADY_MAX_ERROR(Metric.STEADY_MAX_ERROR_STEPS, Worse.HIGHER, 2),
  STEADY_BIAS(Metric.STEADY_BIAS_STEPS, Worse.NOT_NEARER_ZERO, 2),
  WRONG_PIXELS(Metric.WRONG_PIXELS, Worse.HIGHER, 0),
  JUDGED_SHARE(Metric.JUDGED_SHARE, Worse.LOWER, 0.05),
  FIGHT_RATE(Metric.FIGHT_RATE, Worse.HIGHER, 0.005),
  FIGHT_PIXELS(Metric.FIGHT_PIXELS, Worse.HIGHER_BY_SHARE, 0.05),
  TIE_RATE(Metric.TIE_RATE, Worse.HIGHER, 0.005),
  FLICKER_RATE(Metric.FLICKER_RATE, Worse.HIGHER, 0.02),
  MEASURED_GAP(Metric.MEASURED_GAP, Worse.HIGHER_BY_SHARE, 0.05),
  OFFSET_UNIT(Metric.OFFSET_UNIT_STEPS, Worse.EITHER, 0.25),
  GRANTED_BITS(Metric.GRANTED_BITS, Worse.LOWER, 0),
  EFFECTIVE_BITS(Metric.EFFECTIVE_BITS, Worse.LOWER, 0.25),
  SUBPIXEL_BITS(Metric.SUBPIXEL_BITS, Worse.LOWER, 0.5),
  REVERSED_Z_GAIN(Metric.REVERSED_Z_GAIN, Worse.LOWER_BY_SHARE, 0.25);

  private enum Worse {
    HIGHER,
    LOWER,
    HIGHER_BY_SHARE,
    LOWER_BY_SHARE,
    EITHER,
    NOT_NEARER_ZERO
  }

  private final Metric metric;
  private final Worse worse;
  private final double threshold;

  GatedMetric(Metric metric, Worse worse, double threshold) {
    this.metric = metric;
    this.worse = worse;
    this.threshold = threshold;
  }

  String key() {
    return metric.key();
  }

  double defaultThreshold() {
    return threshold;
  }

  boolean thresholdIsShare() {
    return metric.isRate()
        || metric == Metric.JUDGED_SHARE
        || worse == Worse.HIGHER_BY_SHARE
        || worse == Worse.LOWER_BY_SHARE;
  }

  /** For a figure of the steady pixels, the same figure of all pixels; else this one. */
  GatedMetric overAllPixels() {
    return this == STEADY_MAX_ERROR ? MAX_ERROR : this == STEADY_BIAS ? BIAS : this;
  }

  static GatedMetric named(String key) {
    return Arrays.stream(values())
        .filter(metric -> metric.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException("unknown metric '" + key + "'; valid: " + keys()));
  }

  static String keys() {
    return Arrays.stream(values()).map(GatedMetric::key).collect(Collectors.joining(", "));
  }

  /** The figures of a result, rounded so that a baseline reads well and a rerun gives the same. */
  static Map<GatedMetric, Double> of(CaseResult result) {
    Map<GatedMetric, Double> values = new EnumMap<>(GatedMetric.class);
    for (GatedMetric gated : values()) {
      result.metric(gated.metric).ifPresent(value -> values.put(gated, gated.rounded(value)));
    }
    // Ties that take the place of swaps are no worse, so a case with a fight rate is gated on that
    // alone.
    if (values.containsKey(FIGHT_RATE)) {
      values.remove(TIE_RATE);
    }
    return values;
  }

  private double rounded(double value) {
    BigDecimal exact = new BigDecimal(value);
    return (metric.isInSteps() || this == WRONG_PIXELS
            ? exact.setScale(2, RoundingMode.HALF_EVEN)
            : exact.round(new MathContext(4)))
        .doubleValue();
  }

  /** How much worse a figure has become, in the threshold's unit; negative if it is better. */
  double worsening(double before, double after, double threshold) {
    return switch (worse) {
      case HIGHER -> after - before;
      case LOWER -> before - after;
      case HIGHER_BY_SHARE -> after == before ? 0 : (after - before) / Math.abs(before);
      case LOWER_BY_SHARE -> after == before ? 0 : (before - after) / Math.abs(before);
      case EITHER -> Math.abs(after - before);
      case NOT_NEARER_ZERO ->
          Math.abs(before) - Math.abs(after) > threshold
              ? Math.abs(after) - Math.abs(before)
              : Math.abs(after - before);
    };
  }
}
