package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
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
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;

/** Runs cases on a device into a results folder, then reports on them. */
final class Run {
  private final Console console;
  private final RunOptions options;
  private final List<Case> selected;
  private final List<Case> mine;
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
    mine = selected.stream().filter(item -> options.shard.holds(item.id())).toList();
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
      try (Supervisor supervisor = options.device.open(Workload.of(mine, size))) {
        if (gate != null) {
          requireComparable(gate, supervisor.device());
        }
        RunHeader header =
            new RunHeader(
                supervisor.device(),
                Tool.current(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                new Selection(description, size.toString(), digest(), options.shard, mine.size()),
                options.strict);
        try (Recording recording = new Recording(console, folder.path(), header, earlier)) {
          results = record(supervisor, recording);
        }
      }
      int code = RunReporter.of(console, folder.path(), results, gate);
      if (options.bisect && results.count(Status.SKIP) == results.cases().size()) {
        throw new NoDeviceException("no case was judged, so this driver is neither good nor bad");
      }
      return code;
    }
  }

  /** In a bisection, another device means that the driver under test did not load. */
  private void requireComparable(Gate gate, DeviceInfo device) {
    try {
      gate.requireComparable(device, size.toString());
    } catch (InputException e) {
      if (options.bisect && !gate.acceptsDevice(device)) {
        throw new NoDeviceException(String.valueOf(e.getMessage()));
      }
      throw e;
    }
  }

  private Results record(Supervisor supervisor, Recording recording) {
    Set<String> done = recording.doneIds();
    List<Case> left = mine.stream().filter(item -> !done.contains(item.id())).toList();
    console.say(
        "Running "
            + Numbers.count(left.size())
            + (left.size() == 1 ? " case" : " cases")
            + (done.isEmpty() ? "" : " (" + Numbers.count(done.size()) + " already done)")
            + " on "
            + Plain.line(supervisor.device().label()));
    IdentityHashMap<Case, Integer> places = new IdentityHashMap<>();
    selected.forEach(item -> places.put(item, places.size()));
    // A model may yet prove to be bad input, which must not cost the results that are there.
    if (left.isEmpty() || left.get(0).model().isEmpty()) {
      recording.begin();
    }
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
                    .placed(places.getOrDefault(item, 0), options.device.command(item.command()));
            recording.append(output.result().with(placed), output.pictures());
            progress.advance(output.result());
          });
    } catch (WorkerLostException e) {
      console.say("depthgauge: " + e.describe());
      return recording.begin().soFar("the run ended early, as the driver fails on everything");
    }
    return recording.begin().finish();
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
