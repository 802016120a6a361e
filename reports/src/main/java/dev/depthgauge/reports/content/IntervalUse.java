package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How near the passing cases came to a finding: the one figure that can be compared from case to
 * case.
 */
public final class IntervalUse {
  private IntervalUse() {}

  /** Empty if no passing case has the figure. */
  public static Optional<Phrase> of(List<CaseResult> cases) {
    List<CaseResult> rising =
        cases.stream()
            .filter(
                one -> one.status() == Status.PASS && one.metric(Metric.INTERVAL_USED).isPresent())
            .sorted(Comparator.comparingDouble(IntervalUse::used))
            .toList();
    if (rising.isEmpty()) {
      return Optional.empty();
    }
    CaseResult most = rising.get(rising.size() - 1);
    String text =
        rising.size() == 1
            ? most.id() + " used " + Words.share(used(most)) + " of its strict interval."
            : "Passing cases used "
                + Words.share(used(rising.get(rising.size() / 2)))
                + " of their strict interval at the median; the highest share was "
                + Words.share(used(most))
                + ".";
    return Optional.of(
        Phrase.of(text).noting(rising.size() == 1 ? "" : most.id()).about(most.id()));
  }

  private static double used(CaseResult result) {
    return result.metric(Metric.INTERVAL_USED).orElseThrow();
  }
}
