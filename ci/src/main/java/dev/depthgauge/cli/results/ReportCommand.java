package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.GateOptions;
import dev.depthgauge.cli.run.RunReporter;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code depthgauge report}. */
@Command(
    name = "report",
    description =
        "Makes the reports of a run again from its results. It exits with 0 whatever they say.",
    footer = {
      "  depthgauge report results",
      "  depthgauge report results --baseline depth.baseline"
    })
public final class ReportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "A results folder.")
  Path folder = Path.of("");

  @Mixin GateOptions gate = new GateOptions();

  public ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    RunReporter.of(console, Results.folderOf(folder), ResultsReader.read(folder), gate.gate());
    return Exit.FINE;
  }
}
