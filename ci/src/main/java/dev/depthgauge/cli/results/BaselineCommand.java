package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.reports.gate.Acceptance;
import dev.depthgauge.reports.gate.Baseline;
import dev.depthgauge.reports.gate.Threshold;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code depthgauge baseline}. */
@Command(
    name = "baseline",
    description =
        "Accepts a run as the baseline. The thresholds and comments of a baseline that it replaces are kept.",
    footer = {
      "  depthgauge baseline results --out depth.baseline",
      "  depthgauge baseline few-cases --update --out depth.baseline",
      "  depthgauge baseline results --out depth.baseline --threshold '*/d32/*:*Steps=64'"
    })
public final class BaselineCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "A results folder.")
  Path folder = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The baseline to write or replace.")
  Path out = Path.of("");

  @Option(
      names = "--update",
      description = "Change only the cases of this run, and keep the baseline's others.")
  boolean update;

  @Option(
      names = "--threshold",
      paramLabel = "GLOB:METRIC=LIMIT",
      description = "A threshold to keep in the file. May be repeated.")
  List<Threshold> thresholds = new ArrayList<>();

  public BaselineCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Results results = ResultsReader.read(folder);
    Acceptance accepted =
        update
            ? Acceptance.update(out, results, thresholds)
            : Acceptance.replace(out, results, thresholds);
    Baseline baseline = accepted.baseline();
    console.say(
        "Wrote "
            + out
            + ": "
            + Numbers.count(baseline.cases())
            + " cases, "
            + baseline.knownFailures()
            + " of them known failures, on "
            + Plain.line(results.device().label()));
    accepted.remarks().forEach(console::say);
    return Exit.FINE;
  }
}
