package dev.depthgauge.cli.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.JudgedFrames;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.cases.file.scene.SceneFrames;
import dev.depthgauge.cases.file.scene.SceneWriter;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.result.Tool;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code depthgauge export}. */
@Command(
    name = "export",
    description =
        "Prints a case as a case file with its scene in full, for you to change and run. Nothing is drawn, but the device is asked what it offers.",
    footer = {
      "  depthgauge export copy/blit/d24/whole > blit.toml",
      "  depthgauge export random/sequence/seed7-123 --api vulkan > soak.toml"
    })
public final class ExportCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      arity = "1..2",
      paramLabel = "[CASEFILE] CASE",
      description =
          "The id of one case, after its case file if it has one. A file of one case needs no id.")
  List<String> words = new ArrayList<>();

  @Mixin DeviceOptions options = new DeviceOptions();

  public ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Case item = CaseSelection.one("export", words, options.api());
    String text =
        SceneWriter.text(
            List.of(item.id() + ", exported by depthgauge " + Tool.current()),
            item.id().replaceFirst("^" + CaseFiles.PREFIX + "[^/]*/", ""),
            new SceneFrames(framesOf(item), item.rule(options.api()).text(), null));
    try {
      CaseFiles.read(Path.of("its case file"), text);
    } catch (InputException e) {
      throw new InputException(
          item.id() + " is too large to export; try a smaller --size\n" + e.getMessage());
    }
    console.print(text);
    return Exit.FINE;
  }

  private List<NamedScene> framesOf(Case item) {
    Size size = options.size(Size.DEFAULT);
    DeviceInfo device;
    try (Supervisor supervisor = options.open(Workload.brief(size))) {
      device = supervisor.device();
    }
    try {
      return JudgedFrames.of(item, device, size)
          .orElseThrow(
              () ->
                  new InputException(
                      item.id()
                          + " cannot be exported: it does more than hold frames against the reference, such as to compare two frames or to measure a fight."
                          + " If it has a finding, `depthgauge repro` writes the scene of that."));
    } catch (MissingFeatureException e) {
      throw new InputException(
          item.id() + " cannot be exported for " + device.label() + ": it " + e.getMessage());
    }
  }
}
