package dev.depthgauge.cli.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Witness;
import dev.depthgauge.cases.repro.SceneWords;
import dev.depthgauge.cases.repro.Shrinker;
import dev.depthgauge.cases.repro.Trials;
import dev.depthgauge.cases.repro.Variant;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.export.Markdown;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import dev.depthgauge.result.Tool;
import dev.depthgauge.scene.Scene;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The bug report of a finding, {@code issue.md}.
 *
 * @param found the finding in the whole case
 * @param rerun the command that runs the case
 */
record IssueText(Case item, DeviceInfo device, Trials.Finding found, String rerun) {
  private Markdown opening(String seen) {
    Rule rule = item.rule(device.api());
    Markdown text =
        new Markdown()
            .heading(1, item.id() + ": " + found.status() + " on " + device.renderer())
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
                    .toList())
            .heading(2, "The rule")
            .paragraph(rule.text() + (rule.spec().isEmpty() ? "" : " (" + rule.spec() + ")"))
            .paragraph(
                found.status() == Status.WARN
                    ? "The result is within what the specification allows, but outside what sound float32 arithmetic gives."
                    : "")
            .heading(2, "Expected and seen");
    return text.output(seen);
  }

  private String closing(Markdown text) {
    return text.heading(2, "Where it was found")
        .paragraph("By depthgauge " + Tool.current() + ", with:")
        .command(rerun)
        .toString();
  }

  /** For a finding that no one pixel shows. */
  String withoutProgram() {
    return closing(opening(found.message()));
  }

  String withProgram(
      Shrinker.Result shrunk, List<Variant> passing, String commands, ProgramCheck check) {
    Witness witness = shrunk.witness();
    Markdown text =
        opening(witness.message())
            .paragraph("Pixels count from the lower left, which is the first row in memory.")
            .heading(2, "To reproduce");
    text.command(commands)
        .paragraph(
            "It exits with 1 where the fault shows, and with 0 where it does not. "
                + check.verdict())
        .output(check.output());
    List<Scene> scenes = witness.breach().scenes();
    for (int i = 0; i < scenes.size(); i++) {
      text.heading(3, scenes.size() == 1 ? "The scene" : "Frame " + (i + 1))
          .paragraph(String.join(" ", SceneWords.setting(scenes.get(i))));
      List<String> steps = SceneWords.steps(scenes.get(i));
      text.list(
          IntStream.range(0, steps.size())
              .mapToObj(n -> Phrase.of("Step " + (n + 1) + ": " + steps.get(n)))
              .toList());
    }
    text.paragraph(
            shrunk.cutShort()
                ? "The search for a smaller scene ran out of time, so this one may not be the smallest."
                : "")
        .heading(2, "The nearest variant that passes");
    if (passing.isEmpty()) {
      text.paragraph("No single change that was tried makes it pass.");
    } else {
      text.paragraph(
              "The same scene passes "
                  + passing.get(0).change()
                  + "."
                  + (passing.size() > 1 ? " It also passes:" : ""))
          .list(passing.stream().skip(1).map(variant -> Phrase.of(variant.change())).toList());
    }
    return closing(text);
  }
}
