package dev.depthgauge.cases.repro;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Looks for the cause of a case's finding, and records it as facts, by which reports group
 * findings: a wrong readback, or else the step at fault. Its frames are no part of the case's
 * verdict, figures or digest. A search that reaches a limit records nothing.
 */
final class CauseSearch {
  /** About three times what the longest search of a random sequence has been seen to need. */
  static final int MOST_FRAMES = 150;

  private final Case item;
  private final CaseContext context;
  private final BooleanSupplier timeIsUp;
  private final Device device = new LimitedDevice();

  private static final class LimitReached extends RuntimeException {}

  /** The case's device, beside the case, and until a limit is reached. */
  private final class LimitedDevice implements Device {
    private int frames;

    @Override
    public DeviceInfo info() {
      return context.device();
    }

    @Override
    public Frame render(Scene scene) {
      if (++frames > MOST_FRAMES || timeIsUp.getAsBoolean()) {
        throw new LimitReached();
      }
      return context.another(scene.size()).renderer().render(scene);
    }
  }

  private CauseSearch(Case item, CaseContext context, BooleanSupplier timeIsUp) {
    this.item = item;
    this.context = context;
    this.timeIsUp = timeIsUp;
  }

  /** Searches after a case has run in the context, and come to a finding. */
  static void run(Case item, CaseContext context, BooleanSupplier timeIsUp) {
    CauseSearch search = new CauseSearch(item, context, timeIsUp);
    try {
      context
          .failingScene()
          .filter(failing -> failing.status() == context.record().status())
          .ifPresentOrElse(search::explain, search::explainMeasurement);
    } catch (LimitReached e) {
      // The finding stands, and is grouped by its settings alone.
    }
  }

  /**
   * The catalogue works such findings as too few bits out of the depth that it reads. A limit of a
   * case file may be on anything.
   */
  private void explainMeasurement() {
    if (!item.id().startsWith(CaseFiles.PREFIX)
        && item.params().get("format") instanceof DepthFormat format) {
      Misreading.ofFormat(device, format, Readback.NATIVE).ifPresent(this::record);
    }
  }

  private void explain(FailingScene failing) {
    List<Scene> scenes = failing.pixel().scenes();
    Scene read = scenes.get(scenes.size() - 1);
    Optional<Misreading> ofFormat =
        Misreading.ofFormat(device, read.target().format(), read.readback());
    Optional<Misreading> misreading =
        isOfDepthAlone(failing) ? misreadingBehind(failing, read, ofFormat) : Optional.empty();
    misreading.ifPresent(this::record);
    // Through a wrong readback, every step looks wrong.
    if (misreading.isEmpty()
        && ofFormat.isEmpty()
        && failing.pixel().isOutsideTheReference()
        && hasStepsToTellApart(failing.scene())) {
      traceStep(failing);
    }
  }

  /** No way of reading depth changes which surface shows. */
  private static boolean isOfDepthAlone(FailingScene failing) {
    WrongPixel.Allowed allowed = failing.pixel().allowed();
    return (allowed instanceof WrongPixel.DepthIn || allowed instanceof WrongPixel.ChangeIn)
        && !failing.message().contains("the wrong surface");
  }

  /**
   * A frame that is as bad by another path has a defect of its own, whatever readback does. One
   * that is better may be misread though a plain scene is not, as when only some widths are.
   */
  private Optional<Misreading> misreadingBehind(
      FailingScene failing, Scene read, Optional<Misreading> ofFormat) {
    Optional<Status> otherwise =
        failing.pixel().isOutsideTheReference()
            ? Misreading.statusByOtherPath(device, read)
            : Optional.empty();
    if (otherwise.isEmpty()) {
      return ofFormat;
    }
    return otherwise.get().compareTo(failing.status()) < 0
        ? ofFormat.or(() -> Misreading.in(device, read, item.id()))
        : Optional.empty();
  }

  private void record(Misreading misreading) {
    context.record().fact("misreadFormat", Names.of(misreading.format()));
    context.record().fact("misreadEvidence", misreading.evidence());
  }

  /** Where the catalogue only clears and draws, its family and settings say more than a step. */
  private boolean hasStepsToTellApart(Scene scene) {
    return item.params().containsKey(CaseResult.STEPS_PARAMETER)
        ? scene.steps().size() > 2
        : scene.samples() > 1 || scene.steps().size() > scene.draws().size() + 1;
  }

  private void traceStep(FailingScene failing) {
    Scene scene = failing.scene();
    Inspection inspection = new Inspection(new Trials(device), failing);
    FaultyStep faulty = FaultyStep.trace(inspection, scene).orElse(null);
    if (faulty == null) {
      return;
    }
    List<String> traits = NeededTraits.of(inspection, scene, faulty);
    String kind = StepRules.describe(scene, faulty.index(), device.info().api().rules()).kind();
    context.record().fact("faultyStep", kind);
    if (!traits.isEmpty()) {
      context.record().fact("faultyStepTraits", String.join("; ", traits));
    }
    context.record().fact("faultyStepNumber", Integer.toString(faulty.index() + 1));
    context
        .record()
        .fact("symptom", faulty.symptom().replace(FaultyStep.WRONG_SURFACE, "the wrong surface"));
  }
}
