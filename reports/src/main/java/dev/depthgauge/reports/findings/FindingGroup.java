package dev.depthgauge.reports.findings;

import dev.depthgauge.result.CaseResult;
import java.util.List;
import java.util.Set;

/**
 * Findings that share a cause, a faulty step, or a condition which the passing cases do not meet.
 *
 * @param summary the condition and its evidence, with no full stop
 * @param example the simplest of the cases that have the worst status
 * @param cases in the order of the run
 */
public record FindingGroup(String summary, CaseResult example, List<CaseResult> cases) {
  /**
   * Each fail, warn, crash and timeout is in just one group. The groups of a {@link LeadingCause}
   * come first, and then the worst.
   */
  public static List<FindingGroup> ofFindings(List<CaseResult> cases) {
    return Grouping.of(cases, result -> result.status().isFinding(true));
  }

  /** The same for the cases that regressed against a baseline, whatever their status. */
  public static List<FindingGroup> ofRegressions(List<CaseResult> cases, Set<String> regressed) {
    return Grouping.of(cases, result -> regressed.contains(result.id()));
  }

  /** The example's {@code repro}, or its rerun where it has none; may be empty. */
  public String command() {
    return ReproCommand.of(example).orElse(example.execution().rerun());
  }
}
