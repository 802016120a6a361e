package dev.depthgauge.cli.repro;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Witness;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.cases.repro.PassingVariants;
import dev.depthgauge.cases.repro.SceneWords;
import dev.depthgauge.cases.repro.Shrinker;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cases.repro.Variant;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.gl.program.GlProgram;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.device.vulkan.program.VulkanProgram;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.RemoteDevice;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Shell;
import dev.depthgauge.text.WholeFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code depthgauge repro}. */
@Command(
    name = "repro",
    description =
        "Shrinks a finding on the device, and writes it as a C program and a bug report. --timeout is for each frame, and is 20 seconds here.",
    footer = {
      "  depthgauge repro depth/slope-x/standard/d16 --device softpipe --out bug",
      "  depthgauge repro random/sequence/seed7-123 --api vulkan --budget 600"
    })
public final class ReproCommand implements Callable<Integer> {
  private static final List<String> FILES = List.of("repro.c", "issue.md");
  private static final Duration FRAME_TIMEOUT = Duration.ofSeconds(20);
  private static final double LONGEST_BUDGET = 24 * 3600;

  private final Console console;

  @Parameters(
      arity = "1..2",
      paramLabel = "[CASEFILE] CASE",
      description = "The id of one case, after its case file if it has one.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for repro.c and issue.md. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the two files in --out.")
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
    Case item = theCase();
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
        IssueText issue =
            new IssueText(
                item,
                trials.device(),
                found,
                "depthgauge "
                    + Shell.join(
                        Stream.concat(item.command().stream(), options.arguments().stream())
                            .toList()));
        if (found.witness().isPresent()) {
          reproduce(trials, found.witness().get(), issue, folder.path());
        } else {
          folder.path().resolve("repro.c").toFile().delete();
          WholeFile.write(folder.path().resolve("issue.md"), issue.withoutProgram());
          console.print(
              "No single scene and pixel shows this finding, so there is no program.\nWrote "
                  + folder.path().resolve("issue.md")
                  + "\n");
        }
      }
    }
    return Exit.FINE;
  }

  private Case theCase() {
    CaseSelection selection = new CaseSelection();
    selection.words = words;
    List<Case> cases = selection.cases(options.api());
    List<Case> named = cases.stream().filter(item -> words.contains(item.id())).toList();
    List<Case> meant = named.isEmpty() ? cases : named;
    if (meant.size() != 1) {
      throw new InputException(
          "repro takes one case, but '"
              + String.join(" ", words)
              + "' selects "
              + meant.size()
              + ", such as "
              + meant.get(0).id());
    } else if (meant.get(0).model().isPresent()) {
      throw new InputException(
          meant.get(0).id() + " checks a model, and repro is for the faults of drivers");
    }
    return meant.get(0);
  }

  private void reproduce(Trials trials, Witness witness, IssueText issue, Path folder) {
    console.say("Shrinking from " + SceneWords.size(witness.scene()));
    Shrinker.Result shrunk =
        Shrinker.shrink(trials, witness, after(budget), new ShrinkProgress(console, trials));
    // Its own time, as a crash costs a new worker for each variant that still fails.
    List<Variant> passing =
        PassingVariants.of(trials, shrunk.witness(), after(Math.max(10, budget / 4)));
    DeviceInfo device = trials.device();
    DeviceRequest request = options.request();
    ApiProgram api =
        device.api() == Api.VULKAN
            ? new VulkanProgram(device, request)
            : new GlProgram(device, request);
    Map<String, String> environment = new TreeMap<>();
    request.configure(environment);
    String commands =
        Shell.join(
                Stream.concat(Stream.of("cc", "repro.c", "-o", "repro"), api.libraries().stream())
                    .toList())
            + " && "
            + environment.entrySet().stream()
                .map(each -> each.getKey() + "=" + Shell.quote(each.getValue()) + " ")
                .collect(Collectors.joining())
            + "./repro";
    Rule rule = issue.item().rule(device.api());
    Duration timeout = options.timeout(FRAME_TIMEOUT);
    Path source = folder.resolve("repro.c");
    WholeFile.write(
        source,
        CProgram.of(
            List.of(
                issue.item().id()
                    + ", shrunk by depthgauge. Exits with 1 where the fault shows, else with 0.",
                rule.text() + " (" + rule.spec() + ")",
                "Seen on " + device.renderer() + ", " + device.driver(),
                commands),
            shrunk.witness().breach(),
            api,
            trials.encodingOf(shrunk.witness().breach()),
            timeout.toSeconds() + 1));
    ProgramCheck check =
        ProgramCheck.of(
            source, api.libraries(), request, device, timeout.multipliedBy(2).plusSeconds(10));
    WholeFile.write(
        folder.resolve("issue.md"), issue.withProgram(shrunk, passing, commands, check));
    console.print(
        "Shrunk to "
            + SceneWords.size(shrunk.witness().scene())
            + ", in "
            + Numbers.count(trials.count())
            + " trials.\n"
            + (shrunk.cutShort()
                ? "The time budget of "
                    + Numbers.exact(budget)
                    + " s ended the search; a larger --budget may shrink it further.\n"
                : "")
            + passing.stream()
                .limit(1)
                .map(variant -> "It passes " + variant.change() + ".\n")
                .collect(Collectors.joining())
            + check.verdict()
            + "\n"
            + check.output().lines().map(line -> "  | " + line + "\n").collect(Collectors.joining())
            + "Wrote "
            + source
            + " and "
            + folder.resolve("issue.md")
            + "\n");
  }

  private static BooleanSupplier after(double seconds) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    return () -> System.nanoTime() - deadline >= 0;
  }
}
