package dev.depthgauge.cli.advise;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Advisor;
import dev.depthgauge.cases.advice.Question;
import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Task;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge advise}. */
@Command(
    name = "advise",
    description =
        "Says what gap your camera resolves at a distance, whether yours fights, and what cures it. With no device it gives ideal figures. --size (default 1920x1080) matters only with a tilt.",
    footer = {
      "  depthgauge advise --near 0.05 --far 1e6 --format d24 --distance 1584",
      "  depthgauge advise --near 0.1 --far 1e4 --format d24 --distance 600 --gap 0.01 --tilt 70",
      "  depthgauge advise --near 1 --far 1e4 --distance 20 --gap 0.0002 --world-offset 6300 --json",
      "  depthgauge advise --matrix '1 0 0 0  0 1.73 0 0  0 0 0 -1  0 0 0.1 0' --distance 600 --api vulkan"
    })
public final class AdviseCommand implements Callable<Integer> {
  private static final Size USUAL_SIZE = new Size(1920, 1080);

  private final Console console;

  @Mixin AdviseCamera camera = new AdviseCamera();

  @Option(
      names = "--distance",
      required = true,
      paramLabel = "D",
      description = "The distance to the surfaces.")
  double distance;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description = "The gap between them; 0 if they coincide.")
  @Nullable Double gap;

  @Option(
      names = "--tilt",
      paramLabel = "DEGREES",
      description = "How far the surfaces turn away from the camera. Default: 0.")
  double tilt;

  @Option(
      names = "--world-offset",
      paramLabel = "W",
      description = "The distance of the surfaces from the world's origin.")
  double worldOffset;

  @Option(names = "--ideal", description = "Calculate only, and open no device.")
  boolean ideal;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Mixin DeviceOptions device = new DeviceOptions();

  private record Ask(Question question) implements Task<Advice> {
    @Override
    public Advice run(Device on) {
      return Advisor.advise(question, new CaseContext(on, question.size()));
    }
  }

  public AdviseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (ideal && device.demandsDevice()) {
      throw new InputException(
          "--ideal opens no device, so it takes none of the flags that choose one");
    }
    MatrixCamera recovered = camera.recovered(distance, device.api());
    if (recovered != null) {
      // At once, since it explains a distance that proves to lie outside the planes.
      if (json) {
        console.say(recovered.text());
      } else {
        console.print(recovered.text() + "\n\n");
      }
    }
    Question question =
        new Question(
            camera.settings(recovered, device.api()),
            new Layout(distance, gap == null ? 0 : gap, tilt, worldOffset),
            gap != null,
            device.size(USUAL_SIZE),
            device.api());
    AdviceText answer = ideal ? calculated(question) : onDevice(question);
    console.print(json ? AdviceJson.of(question, answer.advice(), answer.device()) : answer.text());
    return Exit.FINE;
  }

  private static AdviceText calculated(Question question) {
    return new AdviceText(question, Advisor.advise(question, null), null);
  }

  private AdviceText onDevice(Question question) {
    try (Supervisor supervisor = device.open(Workload.brief(question.size()))) {
      Advice advice = supervisor.call(new Ask(question));
      for (WrongDepth wrong : advice.wrongUnderRemedies()) {
        console.say("Some remedies are only calculated, as " + wrong.describe(device.request()));
      }
      return new AdviceText(question, advice, supervisor.device());
    } catch (WrongDepthException e) {
      throw new NoDeviceException(
          "no advice is given, as "
              + e.evidence().describe(device.request())
              + "\nChoose another device, or give --ideal for calculated figures.");
    } catch (NoDeviceException e) {
      if (device.demandsDevice() || device.api != null) {
        throw e;
      }
      console.say(
          "There is no usable device, so the figures are ideal ones; `depthgauge devices` says why.");
      return calculated(question);
    } catch (MissingFeatureException e) {
      console.say(
          "This camera "
              + e.getMessage()
              + ", which the device lacks, so the figures are ideal ones.");
      return calculated(question);
    }
  }
}
