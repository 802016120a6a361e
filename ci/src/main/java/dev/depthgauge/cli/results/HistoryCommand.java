package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.reports.history.History;
import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge history}. */
@Command(
    name = "history",
    description =
        "Follows one device through 2 to 500 runs, the oldest first, and names the first run of each change. It exits with 0 however they differ.",
    footer = {
      "  depthgauge history nightly/* --out history",
      "  depthgauge history old new --label 22.3 --label 25.0 --out history --json"
    })
public final class HistoryCommand implements Callable<Integer> {
  private final Console console;

  @Mixin LabelledRuns runs = new LabelledRuns();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the history. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the history that is in --out.")
  boolean overwrite;

  @Option(names = "--json", description = "Print one JSON object, with every change.")
  boolean json;

  public HistoryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    History.requireCount(runs.runs.size());
    Map<String, Path> labelled = runs.labelled();
    try (OutputFolder folder = new OutputFolder(out)) {
      if (!overwrite) {
        folder.requireWithout(History.FILES, "use --overwrite to replace it, or another --out");
      }
      String summary = History.write(labelled, folder.path());
      if (json) {
        print(folder.path().resolve(History.JSON));
      } else {
        console.print(summary);
      }
      console.say("Report: " + folder.path().resolve(History.HTML));
      return Exit.FINE;
    }
  }

  private void print(Path file) {
    try (Reader text = Files.newBufferedReader(file)) {
      text.transferTo(console.out());
      console.out().flush();
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
