package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.reports.gate.Baseline;
import dev.depthgauge.reports.gate.BaselineFile;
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
        "Accepts a run as the baseline. The thresholds of a baseline that it replaces are kept.",
    footer = {
      "  depthgauge baseline results --out depth.baseline",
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
    List<Threshold> kept =
        new ArrayList<>(BaselineFile.thresholdsToKeep(out).stream().distinct().toList());
    kept.removeIf(
        old ->
            thresholds.stream()
                .anyMatch(
                    added ->
                        added.cases().equals(old.cases())
                            && added.metrics().equals(old.metrics())));
    kept.addAll(thresholds);
    Baseline baseline = Baseline.of(results, kept);
    BaselineFile.write(baseline, out);
    console.say(
        "Wrote "
            + out
            + ": "
            + Numbers.count(baseline.cases())
            + " cases, "
            + baseline.knownFailures()
            + " of them known failures, on "
            + Plain.line(results.device().label()));
    return Exit.FINE;
  }
}
