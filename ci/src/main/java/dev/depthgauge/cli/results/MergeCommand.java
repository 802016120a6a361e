package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.cli.run.RunReporter;
import dev.depthgauge.reports.Merge;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code depthgauge merge}. */
@Command(
    name = "merge",
    description =
        "Joins all shards of a run. It exits with 0 once they are joined; `gate` judges the result.",
    footer = {"  depthgauge merge shard-1 shard-2 shard-3 --out results"})
public final class MergeCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The results folder of each shard.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the joined run. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the results that are in --out.")
  boolean overwrite;

  public MergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Merge merge = new Merge(shards);
    try (OutputFolder folder = new OutputFolder(out)) {
      if (!overwrite) {
        folder.requireWithout(
            OutputFolder.runFiles(), "use --overwrite to replace it, or another --out");
      }
      RunReporter.of(console, folder.path(), merge.writeTo(folder.path()), null);
      return Exit.FINE;
    }
  }
}
