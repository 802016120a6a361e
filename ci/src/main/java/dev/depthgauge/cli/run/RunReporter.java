package dev.depthgauge.cli.run;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.reports.Reports;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.terminal.GateSummary;
import dev.depthgauge.reports.terminal.PairSummary;
import dev.depthgauge.reports.terminal.RunSummary;
import dev.depthgauge.result.Results;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The end of every command that has a run in hand: reports, a summary, and an exit code. */
public final class RunReporter {
  private RunReporter() {}

  public static int of(Console console, Path folder, Results results, @Nullable Gate gate) {
    Verdict verdict = gate == null ? null : gate.judge(results, folder);
    String pairs = PairSummary.of(results);
    console.print(
        verdict == null
            ? pairs + RunSummary.of(results)
            : GateSummary.of(verdict, results) + pairs + results.tally() + "\n");
    Reports.write(folder, results, verdict);
    console.say("Report: " + folder.resolve("report.html"));
    return exitCode(console, new JudgedRun(results, verdict));
  }

  /** A run that shows nothing is neither fine nor a finding, and that is said here. */
  public static int exitCode(Console console, JudgedRun run) {
    if (run.judgedNothing()) {
      console.say(
          "depthgauge: "
              + JudgedRun.NOTHING_JUDGED
              + ", so this run says nothing about the driver");
      return Exit.NO_DEVICE;
    }
    Results results = run.results();
    Verdict verdict = run.verdict();
    boolean fine =
        verdict == null ? !results.hasFinding() && results.unfinished() == null : verdict.green();
    return fine ? Exit.FINE : Exit.FINDING;
  }
}
