package dev.depthgauge.reports.terminal;

import dev.depthgauge.reports.content.GroupedRun;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the gate prints: groups of regressions, then the worst of them, each old value beside the
 * new.
 */
public final class GateSummary {
  private static final int MOST_CASES = 20;

  private GateSummary() {}

  public static String of(Verdict verdict, Results results) {
    StringBuilder text =
        new StringBuilder(
            "Gate "
                + (verdict.green() ? "GREEN" : "RED")
                + " against "
                + verdict.baseline()
                + ": "
                + verdict.tally()
                + "\n");
    Map<String, List<Change>> regressed = verdict.byCase(Change.Kind.REGRESSION);
    GroupedRun groups = GroupedRun.of(new JudgedRun(results, verdict));
    text.append(
        GroupList.of(
            groups.regressions(),
            "regression",
            result -> describe(result, regressed.getOrDefault(result.id(), List.of()))));
    section(text, "Regressions, the worst first", regressed);
    text.append(
        GroupList.brief(groups.otherFindings(), "The run's findings, whatever the baseline says"));
    section(text, "Improvements", verdict.byCase(Change.Kind.IMPROVEMENT));
    section(text, "New cases", verdict.byCase(Change.Kind.NEW));
    text.append("\nDevice: ")
        .append(Plain.line(results.device().label() + ", " + results.device().driver()))
        .append('\n');
    verdict.notes().forEach(note -> text.append(note).append('\n'));
    if (!verdict.changes().isEmpty() && results.unfinished() == null) {
      text.append("To accept these changes: ").append(verdict.accept()).append('\n');
    }
    return Plain.text(text.toString());
  }

  /** If the status has not changed, the message is left out: what regressed is a figure. */
  private static String describe(CaseResult result, List<Change> changes) {
    return changes.stream().anyMatch(change -> change.what().equals("status"))
        ? ReproCommand.describe(result)
        : "DRIFT "
            + result.id()
            + ": "
            + describe(changes)
            + "\n  rerun: "
            + result.execution().rerun();
  }

  private static String describe(List<Change> changes) {
    return changes.stream().map(Change::describe).collect(Collectors.joining(", "));
  }

  private static void section(StringBuilder text, String title, Map<String, List<Change>> cases) {
    if (!cases.isEmpty()) {
      text.append('\n').append(title).append(":\n");
      cases.entrySet().stream()
          .limit(MOST_CASES)
          .forEach(
              entry ->
                  text.append("  ")
                      .append(entry.getKey())
                      .append(": ")
                      .append(describe(entry.getValue()))
                      .append('\n'));
      if (cases.size() > MOST_CASES) {
        text.append("  and ")
            .append(Numbers.count(cases.size() - MOST_CASES))
            .append(" more, which the report lists\n");
      }
    }
  }
}
