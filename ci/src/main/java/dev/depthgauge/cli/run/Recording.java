package dev.depthgauge.cli.run;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.reports.Reports;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Shard;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The results file of a run that is going on, and what to tell the user if the run is cut short.
 */
final class Recording implements AutoCloseable {
  private final Path folder;
  private final RunHeader header;
  private final List<CaseResult> done;
  private final String howToResume;
  private final Thread farewell;
  private @Nullable ResultsWriter writer;

  /** Refuses an earlier run that is not the start of this one. Nothing is written yet. */
  Recording(Console console, Path folder, RunHeader header, @Nullable Results earlier) {
    this.folder = folder;
    this.header = header;
    done = earlier == null ? List.of() : resumable(earlier, header, folder);
    howToResume =
        "Finished cases are kept; run the same command with --resume --out "
            + Shell.quote(folder.toString())
            + " to complete the run.";
    farewell = new Thread(() -> console.say("\nInterrupted. " + howToResume));
  }

  private static List<CaseResult> resumable(Results earlier, RunHeader now, Path folder) {
    Shard then = earlier.header().selection().shard();
    Optional<String> conflict =
        earlier
            .header()
            .conflictWith(now)
            .or(
                () ->
                    then.equals(now.selection().shard())
                        ? Optional.empty()
                        : Optional.of("it is shard " + then + ", not " + now.selection().shard()));
    if (conflict.isPresent()) {
      throw new InputException("cannot resume the run in " + folder + ": " + conflict.get());
    }
    return earlier.cases();
  }

  /** The results that an earlier run left, by id. */
  Map<String, CaseResult> done() {
    return done.stream().collect(Collectors.toMap(CaseResult::id, result -> result));
  }

  /** Replaces what the folder holds, the first time that it is called. */
  ResultsWriter begin() {
    if (writer == null) {
      writer = new ResultsWriter(folder, header, done);
      // Reports of an earlier run must not stand beside these results, should this run be killed.
      Reports.FILES.forEach(file -> folder.resolve(file).toFile().delete());
      Runtime.getRuntime().addShutdownHook(farewell);
    }
    return writer;
  }

  void append(CaseResult result, Map<String, byte[]> pictures) {
    write(() -> begin().append(result, pictures));
  }

  void amend(CaseResult result, Map<String, byte[]> pictures) {
    write(() -> begin().amend(result, pictures));
  }

  private void write(Runnable writing) {
    try {
      writing.run();
    } catch (InputException e) {
      throw new InputException(e.getMessage() + "\n" + howToResume);
    }
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.close();
      try {
        Runtime.getRuntime().removeShutdownHook(farewell);
      } catch (IllegalStateException e) {
        // The JVM is already shutting down, and the hook is saying why.
      }
    }
  }
}
