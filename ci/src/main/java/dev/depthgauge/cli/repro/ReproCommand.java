package dev.depthgauge.cli.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.repro.Diagnosis;
import dev.depthgauge.cases.repro.SceneWords;
import dev.depthgauge.cases.repro.Shrinker;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.RemoteDevice;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code depthgauge repro}. */
@Command(
    name = "repro",
    description =
        "Shrinks a finding on the device, and writes it as a scene file, a C program and a bug report. --timeout is for each frame, and is 20 seconds here.",
    footer = {
      "  depthgauge repro depth/slope-x/standard/d16 --device softpipe --out bug",
      "  depthgauge repro random/sequence/seed7-123 --api vulkan --budget 600",
      "  depthgauge repro my-bug.toml"
    })
public final class ReproCommand implements Callable<Integer> {
  private static final List<String> FILES =
      List.of(ReproFiles.PROGRAM, ReproFiles.SCENE, ReproFiles.ISSUE);
  private static final Duration FRAME_TIMEOUT = Duration.ofSeconds(20);
  private static final double LONGEST_BUDGET = 24 * 3600;

  private final Console console;

  @Parameters(
      arity = "1..2",
      paramLabel = "[CASEFILE] CASE",
      description =
          "The id of one case, after its case file if it has one. A file of one case needs no id.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for scene.toml, repro.c and issue.md. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the three files in --out.")
  boolean overwrite;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "The time allowed for shrinking. Default: 120.")
  double budget = 120;

  @Mixin DeviceOptions options = new DeviceOptions();

  public ReproCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (!(budget >= 0 && budget <= LONGEST_BUDGET)) {
      throw new InputException(
          "--budget must be from 0 to a day, in seconds, not " + Numbers.exact(budget));
    }
    Case item = CaseSelection.one("repro", words, options.api());
    if (item.model().isPresent()) {
      throw new InputException(
          item.id() + " checks a model, and repro is for the faults of drivers");
    }
    Size size = options.size(Size.DEFAULT);
    try (OutputFolder folder = new OutputFolder(out)) {
      if (!overwrite) {
        folder.requireWithout(FILES, "use --overwrite to replace it, or another --out");
      }
      try (Supervisor supervisor = options.open(Workload.brief(size).within(FRAME_TIMEOUT))) {
        Trials trials = new Trials(new RemoteDevice(supervisor));
        Trials.Finding found = trials.run(item, size);
        if (!found.status().isFinding(true)) {
          throw new InputException(
              item.id()
                  + (found.status() == Status.PASS
                      ? " passes"
                      : " is skipped (" + found.message() + ")")
                  + " on "
                  + trials.device().label()
                  + ", so there is nothing to reproduce");
        }
        console.say(
            found.status().name() + " " + item.id() + ": " + found.message().replace("\n", "\n  "));
        ReproFiles files =
            new ReproFiles(folder.path(), item, trials, options, options.timeout(FRAME_TIMEOUT));
        console.print(
            found.failing().isPresent()
                ? reproduce(trials, item, found.failing().get(), files)
                : files.writeWithoutScene(found));
      }
    }
    return Exit.FINE;
  }

  /** Returns what to tell the user. */
  private String reproduce(Trials trials, Case item, FailingScene failing, ReproFiles files) {
    console.say("Shrinking from " + SceneWords.size(failing.scene()));
    Shrinker.Result shrunk =
        Shrinker.shrink(trials, failing, after(budget), new ShrinkProgress(console, trials));
    String shrinking =
        "Shrunk to "
            + SceneWords.size(shrunk.failing().scene())
            + ", in "
            + Numbers.count(trials.count())
            + " trials.\n"
            + (shrunk.cutShort()
                ? "The time budget of "
                    + Numbers.exact(budget)
                    + " s ended the search; a larger --budget may shrink it further.\n"
                : "");
    // Its own time, as a crash costs a new worker for each scene that still fails.
    Diagnosis diagnosis =
        Diagnosis.of(
            trials, shrunk.failing(), item.rule(options.api()), after(Math.max(10, budget / 4)));
    return shrinking + files.write(shrunk, diagnosis);
  }

  private static BooleanSupplier after(double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    return () -> System.nanoTime() - deadline >= 0;
  }
}
