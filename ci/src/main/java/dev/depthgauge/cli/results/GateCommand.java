package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.GateOptions;
import dev.depthgauge.cli.run.RunReporter;
import dev.depthgauge.reports.Reports;
import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.terminal.GateSummary;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code depthgauge gate}. */
@Command(
    name = "gate",
    description =
        "Holds a run against a baseline or lists of what to expect, and exits with 1 if depth behaviour got worse. The run's reports are made again, with what changed.",
    footer = {
      "  depthgauge gate results --baseline depth.baseline",
      "  depthgauge gate results --fails fails.txt --flakes flakes.txt",
      "  depthgauge gate results --baseline depth.baseline --threshold 'fight/*:fightRate=0.02'"
    })
public final class GateCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "A results folder.")
  Path folder = Path.of("");

  @Mixin GateOptions options = new GateOptions();

  public GateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Gate gate = options.gate();
    if (gate == null) {
      throw new InputException("gate needs --baseline, or one of --fails, --flakes and --skips");
    }
    Results results = ResultsReader.read(folder);
    Verdict verdict = gate.judge(results, folder);
    console.print(GateSummary.of(verdict, results));
    try {
      Reports.write(Results.folderOf(folder), results, verdict);
    } catch (InputException e) {
      // Artifacts of another job are often read-only, which does not change the verdict.
      console.say("The reports are left as they were: " + e.getMessage());
    }
    return RunReporter.exitCode(console, new JudgedRun(results, verdict));
  }
}
