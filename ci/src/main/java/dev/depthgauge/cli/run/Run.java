package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.cli.common.ReplacedResults;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs cases on a device into a results folder, then reports on them. */
final class Run {
  private final Console console;
  private final RunOptions options;
  private final Supplier<List<Case>> selected;
  private final String description;
  private final Size size;
  private final OptionalInt mostUnexpected;
  private final @Nullable Gate gate;

  /**
   * Prepares a run, and reads its baseline and lists.
   *
   * @param selected gives the cases of all shards, and may open the device for that
   * @param description the selection in the user's words
   * @param usualSize the size unless {@code --size} is given
   */
  Run(
      Console console,
      RunOptions options,
      Supplier<List<Case>> selected,
      String description,
      Size usualSize) {
    this.console = console;
    this.options = options;
    this.selected = selected;
    this.description = description;
    size = options.device.size(usualSize);
    if (options.resume && (options.overwrite || options.out == null)) {
      throw new InputException(
          options.overwrite
              ? "--resume and --overwrite exclude each other"
              : "--resume needs --out, the folder of the run to complete");
    } else if (options.resume && options.bisect) {
      throw new InputException(
          "--resume and --bisect exclude each other, as another commit's results would be kept");
    }
    mostUnexpected = options.limit.read();
    gate = options.gate.gate(/* alwaysPartial= */ options.bisect);
  }

  /** Returns the exit code. */
  int execute() {
    try (OutputFolder folder = new OutputFolder(options.out)) {
      if (!options.resume && !options.overwrite) {
        folder.requireWithout(
            OutputFolder.runFiles(),
            "use --overwrite to replace that run, --resume to complete it, or another --out");
      }
      DeviceRun.Ending ending =
          options.overwrite ? runOverOldResults(folder) : run(folder, () -> {});
      Results results = ending.results();
      int code = RunReporter.of(console, folder.path(), results, gate);
      // Even a shard must judge something to call a commit good.
      boolean onlySkips = results.count(Status.SKIP) == results.header().selection().planned();
      if (options.bisect && onlySkips && code != Exit.NO_DEVICE) {
        throw new NoDeviceException("no case was judged, so this driver is neither good nor bad");
      }
      return ending.lostTheDevice() ? Exit.NO_DEVICE : code;
    }
  }

  private DeviceRun.Ending runOverOldResults(OutputFolder folder) {
    ReplacedResults old = new ReplacedResults(folder.path());
    try {
      return run(folder, old::giveUp);
    } catch (InputException e) {
      old.restore();
      throw e;
    } catch (RuntimeException e) {
      old.giveUp();
      throw e;
    }
  }

  private DeviceRun.Ending run(OutputFolder folder, Runnable onAnotherDevice) {
    Results earlier =
        options.resume && folder.holdsResults() ? ResultsReader.read(folder.path()) : null;
    Expectations lists = gate == null ? Expectations.none() : gate.lists();
    RunPlan plan = new RunPlan(options, selected.get(), description, size, lists);
    try (Supervisor supervisor = options.device.open(Workload.of(plan.cases(), size))) {
      RunHeader header = plan.header(supervisor.device());
      Predicate<CaseResult> isUnexpected = watch(plan, header, onAnotherDevice);
      try (Recording recording = new Recording(console, folder.path(), header, earlier)) {
        return new DeviceRun(console, plan, recording, isUnexpected, mostUnexpected).on(supervisor);
      }
    }
  }

  /** Refuses a run that its gate could not judge, and tells which results are unexpected. */
  private Predicate<CaseResult> watch(RunPlan plan, RunHeader header, Runnable onAnotherDevice) {
    if (gate == null) {
      return result -> result.status().isFinding(options.strict);
    }
    try {
      return gate.watch(header, plan.cases().stream().map(Case::id));
    } catch (InputException e) {
      if (!gate.acceptsDevice(header.device())) {
        // It may be that the driver under test did not load, and another took its place.
        onAnotherDevice.run();
        if (options.bisect) {
          throw new NoDeviceException(String.valueOf(e.getMessage()));
        }
      }
      throw e;
    }
  }
}
