package dev.depthgauge.cli;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.reports.Reports;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Tool;
import dev.depthgauge.runner.CaseRunner;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.WorkerLostException;
import dev.depthgauge.scene.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import dev.depthgauge.text.Shell;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Runs cases on a device into a results folder, then reports on them. */
final class Run {
  private final Console console;
  private final RunOptions options;
  private final List<Case> selected;
  private final String description;
  private final Size size;

  /**
   * Prepares a run.
   *
   * @param selected the cases of all shards
   * @param description the selection in the user's words
   * @param usualSize the size unless {@code --size} is given
   */
  Run(
      Console console,
      RunOptions options,
      List<Case> selected,
      String description,
      Size usualSize) {
    this.console = console;
    this.options = options;
    this.selected = selected;
    this.description = description;
    size = options.device.size(usualSize);
  }

  /** Returns the exit code. */
  int execute() {
    if (options.resume && (options.overwrite || options.out == null)) {
      throw new InputException(
          options.overwrite
              ? "--resume and --overwrite exclude each other"
              : "--resume needs --out, the folder of the run to complete");
    }
    Gate gate = options.gate.gate();
    try (OutputFolder folder = new OutputFolder(options.out)) {
      if (!options.resume && !options.overwrite) {
        folder.requireWithout(
            OutputFolder.runFiles(),
            "use --overwrite to replace that run, --resume to complete it, or another --out");
      }
      Results earlier =
          options.resume && folder.holdsResults() ? ResultsReader.read(folder.path()) : null;
      Results results;
      try (Supervisor supervisor = options.device.open(size)) {
        if (gate != null) {
          gate.requireComparable(supervisor.device(), size.toString());
        }
        results = record(supervisor, folder.path(), earlier);
      }
      return Conclusion.of(console, folder.path(), results, gate);
    }
  }

  private Results record(Supervisor supervisor, Path folder, @Nullable Results earlier) {
    List<Case> mine = selected.stream().filter(item -> options.shard.holds(item.id())).toList();
    RunHeader header =
        new RunHeader(
            supervisor.device(),
            Tool.current(),
            Instant.now().truncatedTo(java.time.temporal.ChronoUnit.SECONDS).toString(),
            new Selection(description, size.toString(), digest(), options.shard, mine.size()),
            options.strict);
    List<CaseResult> done = earlier == null ? List.of() : resumable(earlier, header, folder);
    Set<String> doneIds = done.stream().map(CaseResult::id).collect(Collectors.toSet());
    List<Case> left = mine.stream().filter(item -> !doneIds.contains(item.id())).toList();
    console.say(
        "Running "
            + Numbers.count(left.size())
            + (left.size() == 1 ? " case" : " cases")
            + (done.isEmpty() ? "" : " (" + Numbers.count(done.size()) + " already done)")
            + " on "
            + Plain.line(header.device().label()));
    Map<String, Integer> places = new HashMap<>();
    selected.forEach(item -> places.put(item.id(), places.size()));
    String resume =
        "Finished cases are kept; run the same command with --resume --out "
            + Shell.quote(folder.toString())
            + " to complete the run.";
    Thread farewell = new Thread(() -> console.say("\nInterrupted. " + resume));
    Runtime.getRuntime().addShutdownHook(farewell);
    try (ResultsWriter writer = new ResultsWriter(folder, header, done)) {
      // Reports of an earlier run must not stand beside these results, should this run be killed.
      Reports.FILES.forEach(file -> folder.resolve(file).toFile().delete());
      try (Progress progress = new Progress(console, left.size())) {
        CaseRunner.run(
            supervisor,
            size,
            left,
            (item, output) -> {
              Execution placed =
                  output
                      .result()
                      .execution()
                      .placed(places.getOrDefault(item.id(), 0), rerun(item));
              try {
                progress.advance(writer.append(output.result().with(placed), output.pictures()));
              } catch (InputException e) {
                throw new InputException(e.getMessage() + "\n" + resume);
              }
            });
      } catch (WorkerLostException e) {
        console.say("depthgauge: " + e.describe());
        return writer.soFar("the run ended early, as the driver fails on everything");
      } catch (InputException e) {
        // A run that bad input stopped before any result must not block the corrected one.
        if (writer.soFar("").cases().isEmpty()) {
          folder.resolve(Results.FILE_NAME).toFile().delete();
        }
        throw e;
      }
      return writer.finish();
    } finally {
      forget(farewell);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is already shutting down, and the hook is saying why.
    }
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

  /** Parameters count too, since a case file can change under the same ids. */
  private String digest() {
    CRC32C crc = new CRC32C();
    selected.forEach(
        item ->
            crc.update(
                (item.id() + CaseOutput.plainParams(item).hashCode() + "\n")
                    .getBytes(StandardCharsets.UTF_8)));
    return selected.size() + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
  }

  private String rerun(Case item) {
    return "depthgauge "
        + Shell.join(
            Stream.concat(item.command().stream(), options.device.arguments().stream()).toList());
  }
}
