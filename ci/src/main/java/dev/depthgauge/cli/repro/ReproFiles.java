package dev.depthgauge.cli.repro;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.cases.file.scene.SceneFrames;
import dev.depthgauge.cases.file.scene.SceneWriter;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.cases.repro.Diagnosis;
import dev.depthgauge.cases.repro.Shrinker;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverVariables;
import dev.depthgauge.device.gl.program.GlProgram;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.device.vulkan.program.VulkanProgram;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Shell;
import dev.depthgauge.text.WholeFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the files of a finding, and tries each that can be run. Its methods return what to tell
 * the user.
 *
 * @param timeout for each frame
 */
record ReproFiles(Path folder, Case item, Trials trials, DeviceOptions options, Duration timeout) {
  static final String SCENE = "scene.toml";
  static final String PROGRAM = "repro.c";
  static final String ISSUE = "issue.md";

  /** For a finding that no one pixel shows. */
  String writeWithoutScene(Trials.Finding found) {
    // Those of an earlier finding must not be sent along with this one.
    Stream.of(SCENE, PROGRAM).forEach(name -> folder.resolve(name).toFile().delete());
    WholeFile.write(folder.resolve(ISSUE), issue().withoutScene(found));
    return "No single scene and pixel shows this finding, so there is no scene file and no program.\nWrote "
        + folder.resolve(ISSUE)
        + "\n";
  }

  String write(Shrinker.Result shrunk, Diagnosis diagnosis) {
    String sceneText = sceneText(shrunk.failing(), diagnosis);
    Attempt scene = writeScene(sceneText, shrunk.failing().status());
    Attempt program = writeProgram(shrunk.failing().pixel(), diagnosis);
    WholeFile.write(
        folder.resolve(ISSUE), issue().withScene(shrunk, diagnosis, sceneText, scene, program));
    return Stream.of(
            Stream.of("Symptom: " + diagnosis.symptom() + "."),
            diagnosis.passing().stream()
                .limit(1)
                .map(variant -> "It passes " + variant.change() + "."),
            Stream.of(scene.verdict(), program.verdict()),
            program.output().lines().map(line -> "  | " + line),
            Stream.of("Wrote " + ISSUE + ", " + SCENE + " and " + PROGRAM + " in " + folder))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private IssueText issue() {
    return new IssueText(item, trials.device(), options.command(item.command()));
  }

  private String sceneText(FailingScene failing, Diagnosis diagnosis) {
    String rule = diagnosis.rules().get(0);
    return SceneWriter.text(
        List.of("Shrunk by depthgauge from " + item.id()),
        diagnosis.symptom(),
        SceneFrames.of(failing, rule));
  }

  /** Writes the scene file, and runs what was written. */
  private Attempt writeScene(String text, Status expected) {
    Path file = folder.resolve(SCENE);
    WholeFile.write(file, text);
    List<String> words = new ArrayList<>(List.of("run", SCENE));
    words.addAll(options.request().arguments());
    if (expected == Status.WARN) {
      words.add("--strict");
    }
    String command = DriverVariables.depthgaugeCommand(options.request(), words);
    try {
      Status status = trials.run(CaseFiles.read(file, text).get(0), Size.DEFAULT).status();
      return new Attempt(
          command,
          status == expected
              ? SCENE + " was run, and gives the same verdict: " + status + "."
              : SCENE + " was run, and does NOT give the same verdict, but " + status + ".",
          "");
    } catch (InputException tooLarge) {
      return new Attempt(
          command,
          SCENE + " cannot be run; a larger --budget may mend that.",
          String.valueOf(tooLarge.getMessage()));
    }
  }

  /** Writes the C program, and builds and runs it where there is a compiler. */
  private Attempt writeProgram(WrongPixel wrongPixel, Diagnosis diagnosis) {
    DeviceInfo device = trials.device();
    DeviceRequest request = options.request();
    ApiProgram api =
        device.api() == Api.VULKAN
            ? new VulkanProgram(device, request)
            : new GlProgram(device, request);
    String command =
        "cc "
            + PROGRAM
            + " -o repro "
            + Shell.join(api.libraries())
            + " && "
            + Shell.assignments(DriverVariables.forProgram(request))
            + "./repro";
    List<String> header =
        List.of(
            "Symptom: " + diagnosis.symptom() + ". Exits with 1 where it shows, else with 0.",
            diagnosis.rules().get(0),
            "Seen on " + device.renderer() + ", " + device.driver() + ", in " + item.id(),
            command);
    Path source = folder.resolve(PROGRAM);
    WholeFile.write(
        source,
        CProgram.of(
            header, wrongPixel, api, trials.encodingOf(wrongPixel), timeout.toSeconds() + 1));
    return new ProgramCheck(command, request, device, timeout.multipliedBy(2).plusSeconds(10))
        .buildAndRun(source, api.libraries());
  }
}
