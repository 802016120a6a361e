package dev.depthgauge.reports.terminal;

import dev.depthgauge.reports.content.GroupedRun;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.content.Unrepeated;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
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
    JudgedRun run = new JudgedRun(results, verdict);
    String colour = run.judgedNothing() ? "UNDECIDED" : verdict.green() ? "GREEN" : "RED";
    StringBuilder text =
        new StringBuilder(
            "Gate " + colour + " against " + verdict.against() + ": " + verdict.tally() + "\n");
    Map<String, List<Change>> regressed = run.regressions();
    GroupedRun groups = GroupedRun.of(run);
    text.append(
        GroupList.of(
            groups.regressions(),
            verdict.regressionNoun(),
            result -> describe(result, regressed.getOrDefault(result.id(), List.of()))));
    text.append(
        section(
            (verdict.hasBaseline() ? "Regressions" : "Unexpected findings") + ", the worst first",
            verdict,
            Change.Kind.REGRESSION));
    text.append(
        section(
            "Unexpected improvements; remove or change their lines",
            verdict,
            Change.Kind.UNEXPECTED_IMPROVEMENT));
    text.append(
        GroupList.brief(
            groups.otherFindings(),
            "The run's findings, whatever the "
                + (verdict.hasBaseline() ? "baseline says" : "lists say")));
    text.append(section("Improvements", verdict, Change.Kind.IMPROVEMENT));
    text.append(section("New cases", verdict, Change.Kind.NEW));
    text.append(ListSummary.of(verdict.listed()));
    Unrepeated.of(results.cases())
        .ifPresent(remark -> text.append('\n').append(remark.oneLine()).append('\n'));
    text.append(RunSummary.skips(results));
    text.append("\nDevice: ")
        .append(Plain.line(results.device().label() + ", " + results.device().driver()))
        .append('\n');
    verdict.notes().forEach(note -> text.append(note).append('\n'));
    run.accept().ifPresent(command -> text.append("To accept these changes: " + command + "\n"));
    if (!verdict.hasBaseline() && !groups.regressions().isEmpty()) {
      text.append("To expect these findings, copy their lines from the run's failures.csv.\n");
    }
    return Plain.text(text.toString());
  }

  /** Where a figure has only drifted, the message is left out: it is not about that. */
  private static String describe(CaseResult result, List<Change> changes) {
    boolean messageTells =
        changes.stream().anyMatch(Change::isOfStatus)
            || (!result.message().isEmpty() && changes.stream().anyMatch(Change::losesAFigure));
    return messageTells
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

  private static String section(String title, Verdict verdict, Change.Kind kind) {
    return ListSummary.section(
        title,
        verdict.byCase(kind).entrySet(),
        MOST_CASES,
        entry -> {
          String reason = verdict.listed().reasons().get(entry.getKey());
          return entry.getKey()
              + ": "
              + describe(entry.getValue())
              + (reason == null ? "" : "; " + reason);
        });
  }
}
