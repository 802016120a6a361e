package dev.depthgauge.reports.gate;

import dev.depthgauge.text.Glob;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How far some metrics of some cases may drift. Of several that apply, the last one counts. */
public record Threshold(Glob cases, Glob metrics, double limit) {
  private static final Pattern FORM = Pattern.compile("(?:([^\\s:]+):)?([^\\s:=]+)=(\\S+)");

  /** Reads {@code GLOB:METRIC=LIMIT}, or {@code METRIC=LIMIT} for all cases. */
  public static Threshold parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new InputException(
          "'" + text + "' is not a threshold; write it like fight/*:fightRate=0.02");
    }
    boolean percentage = parts.group(3).endsWith("%");
    Threshold threshold =
        new Threshold(
            new Glob(parts.group(1) == null ? "*" : parts.group(1)),
            new Glob(parts.group(2)),
            percentage ? Numbers.parseRate(parts.group(3)) : Numbers.parse(parts.group(3)));
    if (Arrays.stream(GatedMetric.values())
        .noneMatch(metric -> threshold.metrics.matches(metric.key()))) {
      throw new InputException(
          "no gated metric matches '" + parts.group(2) + "'; valid: " + GatedMetric.keys());
    } else if (threshold.limit < 0) {
      throw new InputException("a threshold cannot be negative: " + text);
    }
    for (GatedMetric metric : GatedMetric.values()) {
      if (percentage && threshold.metrics.matches(metric.key()) && !metric.thresholdIsShare()) {
        throw new InputException(
            "the threshold of " + metric.key() + " cannot be a percentage: " + text);
      }
    }
    return threshold;
  }

  /** A threshold for a figure of all pixels holds for that of the steady ones too. */
  boolean appliesTo(String id, GatedMetric metric) {
    return cases.matches(id)
        && (metrics.matches(metric.key()) || metrics.matches(metric.overAllPixels().key()));
  }

  boolean hasSameSubject(Threshold other) {
    return cases.equals(other.cases) && metrics.equals(other.metrics);
  }

  @Override
  public String toString() {
    return cases.text() + ":" + metrics.text() + "=" + Numbers.exact(limit);
  }
}
