package dev.depthgauge.cli.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.file.scene.SceneWriter;
import dev.depthgauge.cases.repro.Diagnosis;
import dev.depthgauge.cases.repro.Shrinker;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cases.repro.Variant;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.export.Markdown;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import dev.depthgauge.result.Tool;
import dev.depthgauge.scene.Scene;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bug report of a finding, {@code issue.md}.
 *
 * @param rerun the command that runs the whole case
 */
record IssueText(Case item, DeviceInfo device, String rerun) {
  /** A tracker takes only so much text, and nobody reads more. */
  private static final int MOST_SCENE_LINES = 300;

  /** For a finding that no one pixel shows. */
  String withoutScene(Trials.Finding found) {
    Markdown text = opening(Words.firstLine(found.message()));
    finding(text, found.status(), found.message(), "");
    text.heading(2, "The rule").paragraph(item.rule(device.api()).cited());
    return closing(text);
  }

  String withScene(
      Shrinker.Result shrunk,
      Diagnosis diagnosis,
      String sceneText,
      Attempt scene,
      Attempt program) {
    FailingScene failing = shrunk.failing();
    Markdown text = opening(diagnosis.symptom());
    finding(text, failing.status(), failing.message(), diagnosis.place());
    text.heading(2, diagnosis.rules().size() == 1 ? "The rule" : "The rules")
        .list(diagnosis.rules().stream().map(Phrase::of).toList());

    text.heading(2, "To reproduce")
        .command(program.command())
        .paragraph(
            "It exits with 1 where the fault shows, and with 0 where it does not. "
                + program.verdict())
        .output(program.output())
        .paragraph("Or, with depthgauge:")
        .command(scene.command())
        .paragraph(scene.verdict())
        .output(scene.output());

    text.heading(2, "The scene").paragraph(legend(failing.pixel().scenes().get(0)));
    if (sceneText.lines().count() <= MOST_SCENE_LINES) {
      text.code("toml", sceneText);
    } else {
      text.paragraph("It is too long to stand here. Please see the attached scene.toml.");
    }
    if (shrunk.cutShort()) {
      text.paragraph(
          "The search for a smaller scene ran out of time, so this one may not be the smallest.");
    }
    variants(text, diagnosis.passing());
    return closing(text);
  }

  private Markdown opening(String symptom) {
    return new Markdown()
        .heading(1, device.renderer() + ", " + device.api().title() + ": " + symptom)
        .list(
            Stream.of(
                    "Device: "
                        + device.label()
                        + (device.id().isEmpty() ? "" : " (" + device.id() + ")"),
                    "Vendor: " + device.vendor(),
                    "Driver: " + device.driver(),
                    "System: "
                        + System.getProperty("os.name")
                        + " "
                        + System.getProperty("os.arch"))
                .map(Phrase::of)
                .toList());
  }

  private static void finding(Markdown text, Status status, String message, String place) {
    text.heading(2, "Expected and seen")
        .paragraph(place)
        .output(message)
        .paragraph(
            status == Status.WARN
                ? "The result is within what the specification allows, but outside what sound float32 arithmetic gives."
                : "");
  }

  /** What a reader who has never seen a scene file needs to follow one. */
  private static String legend(Scene scene) {
    String vertices =
        SceneWriter.isInClipCoordinates(scene)
            ? "Vertices are clip coordinates with w = 1. "
            : "Vertices are in world space, and the camera looks along its -z. ";
    return "Each draw writes its id to the colour attachment, and that is the surface that a pixel shows; a clear writes 0. "
        + (scene.draws().isEmpty()
            ? ""
            : vertices
                + "Clip-space depth runs over "
                + (scene.zeroToOne() ? "0 to w. " : "-w to w. "))
        + "Rectangles are x, y, width and height. Pixels count from the lower left, which is the first row in memory.";
  }

  private static void variants(Markdown text, List<Variant> passing) {
    if (!passing.isEmpty()) {
      text.heading(2, "What makes it pass")
          .paragraph(
              "The same scene passes "
                  + passing.get(0).change()
                  + "."
                  + (passing.size() > 1 ? " It also passes:" : ""))
          .list(passing.stream().skip(1).map(variant -> Phrase.of(variant.change())).toList());
    }
  }

  private String closing(Markdown text) {
    return text.heading(2, "Where it was found")
        .paragraph("By depthgauge " + Tool.current() + ", with:")
        .command(rerun)
        .toString();
  }
}
