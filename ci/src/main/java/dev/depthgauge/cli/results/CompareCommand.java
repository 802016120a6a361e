package dev.depthgauge.cli.results;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.reports.compare.Compare;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge compare}. */
@Command(
    name = "compare",
    description = "Sets 2 to 20 runs side by side. It exits with 0 however they differ.",
    footer = {
      "  depthgauge compare radeon geforce llvmpipe --out comparison",
      "  depthgauge compare gl gles vulkan --out apis",
      "  depthgauge compare old new --label 'Mesa 22' --label 'Mesa 25'"
    })
public final class CompareCommand implements Callable<Integer> {
  private final Console console;

  @Mixin LabelledRuns runs = new LabelledRuns();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the comparison. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the comparison that is in --out.")
  boolean overwrite;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Map<String, Path> labelled = runs.labelled();
    try (OutputFolder folder = new OutputFolder(out)) {
      if (!overwrite) {
        folder.requireWithout(Compare.FILES, "use --overwrite to replace it, or another --out");
      }
      console.print(Compare.write(labelled, folder.path()));
      console.say("Report: " + folder.path().resolve(Compare.FILES.get(0)));
      return Exit.FINE;
    }
  }
}
