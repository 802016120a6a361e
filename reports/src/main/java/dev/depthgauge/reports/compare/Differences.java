package dev.depthgauge.reports.compare;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The cases in which devices differ: by verdict first, and then by how far their figures lie apart.
 */
final class Differences {
  private static final Measure LARGEST_ERROR = new Measure(Metric.MAX_ERROR_STEPS, 1, false);
  private static final Set<Metric> ERRORS = Set.of(Metric.MAX_ERROR_STEPS, Metric.BIAS_STEPS);

  /** Each metric that is compared, with the least spread that counts. */
  private static final List<Measure> MEASURES =
      List.of(
          new Measure(Metric.INTERVAL_USED, 0.1, false),
          LARGEST_ERROR,
          new Measure(Metric.BIAS_STEPS, 1, false),
          new Measure(Metric.OFFSET_UNIT_STEPS, 0.25, false),
          new Measure(Metric.FIGHT_RATE, 0.01, false),
          new Measure(Metric.FLICKER_RATE, 0.02, false),
          new Measure(Metric.MEASURED_GAP, 0.05, true),
          new Measure(Metric.REVERSED_Z_GAIN, 0.25, true),
          new Measure(Metric.GRANTED_BITS, 1, false),
          new Measure(Metric.EFFECTIVE_BITS, 0.25, false),
          new Measure(Metric.SUBPIXEL_BITS, 0.5, false));

  private record Measure(Metric metric, double least, boolean relative) {
    /** The spread in multiples of the least that counts. */
    double size(CommonCases.Shared one) {
      boolean share = metric == Metric.INTERVAL_USED;
      if (one.biasedAcrossApis() || ((share || metric.isInSteps()) && !one.sameSteps())) {
        return 0;
      } else if (share) {
        // Rounding down in place of to the nearest code doubles the share of a narrow interval.
        return one.allHave(metric) && LARGEST_ERROR.spread(one) >= 1 ? spread(one) : 0;
      } else if (ERRORS.contains(metric) && one.allHave(Metric.INTERVAL_USED)) {
        // Steps do not compare across cases, so they list a case and do not rank it.
        return Math.min(1, spread(one) / (1 + noise(one)));
      }
      return spread(one);
    }

    private static double noise(CommonCases.Shared one) {
      return one.results().stream()
          .mapToDouble(result -> result.metric(Metric.NOISE_STEPS).orElse(0))
          .max()
          .orElse(0);
    }

    private double spread(CommonCases.Shared one) {
      DoubleSummaryStatistics values =
          one.results().stream()
              .flatMapToDouble(result -> result.metric(metric).stream())
              .summaryStatistics();
      if (values.getCount() > 0
          && values.getCount()
              < one.results().stream().filter(result -> result.status() == Status.PASS).count()) {
        // One device passed with no such figure: for a gap, it resolves nothing.
        return Double.POSITIVE_INFINITY;
      }
      double spread = values.getMax() - values.getMin();
      return spread > 0 ? spread / (relative ? Math.abs(values.getMin()) : 1) / least : 0;
    }
  }

  /**
   * How the devices differ in one case.
   *
   * @param verdicts the distance between the best and worst verdict; a skip is none
   * @param metric the one that differs most; empty if none does enough
   */
  record Difference(
      CommonCases.Shared shared, int verdicts, @Nullable Metric metric, double size) {}

  private Differences() {}

  /** The largest first. */
  static List<Difference> of(CommonCases common) {
    return common.shared().stream()
        .map(Differences::measure)
        .filter(difference -> difference.verdicts > 0 || difference.metric != null)
        .sorted(
            Comparator.comparing(Difference::verdicts).thenComparing(Difference::size).reversed())
        .toList();
  }

  private static Difference measure(CommonCases.Shared one) {
    List<Status> judged =
        one.results().stream()
            .map(CaseResult::status)
            .filter(status -> status != Status.SKIP)
            .sorted()
            .toList();
    int verdicts =
        judged.isEmpty() ? 0 : judged.get(judged.size() - 1).ordinal() - judged.get(0).ordinal();
    Measure widest = Collections.max(MEASURES, Comparator.comparing(measure -> measure.size(one)));
    double size = widest.size(one);
    return new Difference(one, verdicts, size >= 1 ? widest.metric : null, size);
  }

  static Table table(CommonCases common, List<Difference> differences) {
    return common.table(
        List.of("Case", "Differs in"),
        2,
        differences.stream().map(one -> row(common, one)).toList());
  }

  private static List<Phrase> row(CommonCases common, Difference difference) {
    String id = difference.shared.first().id();
    String metric = difference.metric == null ? "" : difference.metric.key();
    return common.row(
        List.of(
            Phrase.of(id),
            difference.verdicts > 0 ? Phrase.of("status").noting(metric) : Phrase.of(metric)),
        run ->
            common
                .runs()
                .get(run)
                .cite(cell(difference, difference.shared.results().get(run)), id));
  }

  private static Phrase cell(Difference difference, CaseResult result) {
    Phrase figure =
        difference.metric == null ? Phrase.ABSENT : Words.figure(result, difference.metric);
    if (difference.verdicts == 0 && result.status() != Status.SKIP) {
      return figure;
    }
    return Phrase.of(result.status()).noting(figure.equals(Phrase.ABSENT) ? "" : figure.text());
  }
}
