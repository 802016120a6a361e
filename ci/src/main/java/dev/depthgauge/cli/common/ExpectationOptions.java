package dev.depthgauge.cli.common;

import dev.depthgauge.reports.expected.Expectations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that name lists of what to expect, in the formats of deqp-runner. */
public final class ExpectationOptions {
  @Option(
      names = "--fails",
      paramLabel = "FILE",
      description =
          "Expected failures, one ID,Fail a line, as in a run's failures.csv. Any other result of those cases is a finding. May be repeated.")
  List<Path> fails = new ArrayList<>();

  @Option(
      names = "--flakes",
      paramLabel = "FILE",
      description = "Cases that may pass or fail, one regular expression a line. May be repeated.")
  List<Path> flakes = new ArrayList<>();

  @Option(
      names = "--skips",
      paramLabel = "FILE",
      description = "Cases to leave out, one regular expression a line. May be repeated.")
  List<Path> skips = new ArrayList<>();

  public Expectations read() {
    return new Expectations(fails, flakes, skips);
  }

  /** These flags for another command, with each file under the name that it has there. */
  public List<String> arguments(Function<Path, String> name) {
    return Stream.of(
            fails.stream().map(file -> "--fails=" + name.apply(file)),
            flakes.stream().map(file -> "--flakes=" + name.apply(file)),
            skips.stream().map(file -> "--skips=" + name.apply(file)))
        .flatMap(words -> words)
        .toList();
  }
}
