package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Shell;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code depthgauge run}. */
@Command(
    name = "run",
    description =
        "Runs the catalogue, or your case files, on a device, and judges every pixel against the exact reference.",
    footer = {
      "  depthgauge run",
      "  depthgauge run --suite smoke --device softpipe",
      "  depthgauge run 'fight/*/reversed/*' --out results",
      "  depthgauge run my-scenes.toml --baseline depth.baseline",
      "  depthgauge run --fails fails.txt --flakes flakes.txt --skips skips.txt --max-fails 50",
      "  git bisect run depthgauge run clip/depth-clamp --bisect"
    })
public final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Mixin CaseSelection selection = new CaseSelection();
  @Mixin RunOptions options = new RunOptions();

  public RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    // First without the device, so that a mistake opens none.
    List<Case> cases = selection.cases(options.device.api());
    return new Run(
            console,
            options,
            () -> selection.fitsDevice() ? selection.fittedTo(options.device, console) : cases,
            "run " + Shell.join(selection.arguments()),
            Size.DEFAULT)
        .execute();
  }
}
