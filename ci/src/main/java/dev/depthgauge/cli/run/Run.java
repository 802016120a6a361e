package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.cli.common.ReplacedResults;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Status;
import dev.depthgauge.result.Tool;
import dev.depthgauge.runner.CaseRunner;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.WorkerLostException;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Runs cases on a device into a results folder, then reports on them. */
final class Run {
  private final Console console;
  private final RunOptions options;
  private final List<Case> selected;
  private final String description;
  private final Size size;

  /** Whether the device went away in the middle of the run, and did not come back. */
  private boolean lostTheDevice;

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
    } else if (options.resume && options.bisect) {
      throw new InputException(
          "--resume and --bisect exclude each other, as another commit's results would be kept");
    }
    OptionalInt mostUnexpected = options.limit.read();
    Gate gate = options.gate.gate(/* alwaysPartial= */ options.bisect);
    try (OutputFolder folder = new OutputFolder(options.out)) {
      if (!options.resume && !options.overwrite) {
        folder.requireWithout(
            OutputFolder.runFiles(),
            "use --overwrite to replace that run, --resume to complete it, or another --out");
      }
      Results earlier =
          options.resume && folder.holdsResults() ? ResultsReader.read(folder.path()) : null;
      Plan plan = new Plan(folder.path(), mine(gate), earlier, gate, mostUnexpected);
      Results results = options.overwrite ? runOverOldResults(plan) : run(plan, () -> {});
      int code = RunReporter.of(console, folder.path(), results, gate);
      if (options.bisect
          && code != Exit.NO_DEVICE
          && results.count(Status.SKIP) == plan.cases.size()) {
        throw new NoDeviceException("no case was judged, so this driver is neither good nor bad");
      }
      return lostTheDevice ? Exit.NO_DEVICE : code;
    }
  }

  /** What has been read and decided before a device is opened. */
  private record Plan(
      Path folder,
      List<Case> cases,
      @Nullable Results earlier,
      @Nullable Gate gate,
      OptionalInt mostUnexpected) {}

  /** The cases of this shard. */
  private List<Case> mine(@Nullable Gate gate) {
    Expectations lists = gate == null ? Expectations.none() : gate.lists();
    return selected.stream()
        .filter(item -> options.shard.holds(item.id()))
        .map(item -> LeftOutCase.orRun(item, lists, options.device.api()))
        .toList();
  }

  private Results runOverOldResults(Plan plan) {
    ReplacedResults old = new ReplacedResults(plan.folder);
    try {
      return run(plan, old::giveUp);
    } catch (InputException e) {
      old.restore();
      throw e;
    } catch (RuntimeException e) {
      old.giveUp();
      throw e;
    }
  }

  private Results run(Plan plan, Runnable onAnotherDevice) {
    try (Supervisor supervisor = options.device.open(Workload.of(plan.cases, size))) {
      RunHeader header =
          new RunHeader(
              supervisor.device(),
              Tool.current(),
              Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
              new Selection(
                  description, size.toString(), digest(), options.shard, plan.cases.size()),
              options.strict);
      Predicate<CaseResult> isUnexpected = watch(plan, header, onAnotherDevice);
      try (Recording recording = new Recording(console, plan.folder, header, plan.earlier)) {
        return record(plan, supervisor, recording, isUnexpected);
      }
    }
  }

  /** Refuses a run that its gate could not judge, and tells which results are unexpected. */
  private Predicate<CaseResult> watch(Plan plan, RunHeader header, Runnable onAnotherDevice) {
    if (plan.gate == null) {
      return result -> result.status().isFinding(options.strict);
    }
    try {
      return plan.gate.watch(header, plan.cases.stream().map(Case::id));
    } catch (InputException e) {
      if (!plan.gate.acceptsDevice(header.device())) {
        // It may be that the driver under test did not load, and another took its place.
        onAnotherDevice.run();
        if (options.bisect) {
          throw new NoDeviceException(String.valueOf(e.getMessage()));
        }
      }
      throw e;
    }
  }

  private Results record(
      Plan plan, Supervisor supervisor, Recording recording, Predicate<CaseResult> isUnexpected) {
    Map<String, CaseResult> done = recording.done();
    List<Case> left = plan.cases.stream().filter(item -> !done.containsKey(item.id())).toList();
    console.say(
        "Running "
            + Words.count(left.size(), "case")
            + (done.isEmpty() ? "" : " (" + Numbers.count(done.size()) + " already done)")
            + " on "
            + Plain.line(supervisor.device().label()));
    // A model may yet prove to be bad input, which must not cost the results that are there.
    if (left.isEmpty() || left.get(0).model().isEmpty()) {
      recording.begin();
    }
    Optional<String> whyShort;
    try (Progress progress = new Progress(console, left.size())) {
      RunListener listener =
          new RunListener(recording, progress, placing(), isUnexpected, plan.mostUnexpected);
      CaseRunner runner = new CaseRunner(supervisor, size, listener);
      for (Case item : plan.cases) {
        Optional.ofNullable(done.get(item.id())).ifPresent(result -> runner.resume(item, result));
      }
      runner.run(left);
      whyShort = listener.whyShortOf(left.size());
    } catch (WorkerLostException e) {
      console.say("depthgauge: " + e.describe());
      whyShort = Optional.of("the run ended early, as the driver fails on everything");
    } catch (NoDeviceException e) {
      console.say("depthgauge: " + e.getMessage());
      lostTheDevice = true;
      whyShort = Optional.of("the run ended early, as the device did not open in a new worker");
    }
    ResultsWriter writer = recording.begin();
    return whyShort.map(writer::stop).orElseGet(writer::finish);
  }

  /** Gives a case's result its place among all selected cases, and the command that reruns it. */
  private BiFunction<Case, Execution, Execution> placing() {
    Map<String, Integer> places = new HashMap<>();
    selected.forEach(item -> places.putIfAbsent(item.id(), places.size()));
    return (item, execution) ->
        execution.placed(places.getOrDefault(item.id(), 0), options.device.command(item.command()));
  }

  /** Parameters and scenes count too, since a case file can change under the same ids. */
  private String digest() {
    CRC32C crc = new CRC32C();
    selected.forEach(
        item ->
            crc.update(
                (item.id() + CaseOutput.plainParams(item).hashCode() + item.contentDigest() + "\n")
                    .getBytes(StandardCharsets.UTF_8)));
    return selected.size() + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
