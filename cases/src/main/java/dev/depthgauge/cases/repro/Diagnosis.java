package dev.depthgauge.cases.repro;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.Names;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a bug report says of a shrunk finding.
 *
 * @param symptom such as "wrong depth after a blit of stencil alone (d24s8)"
 * @param place a sentence on which step goes wrong; empty if that is not known
 * @param rules those that bear on it, each a sentence with its citation
 * @param passing scenes that differ from it in one thing, and pass
 */
public record Diagnosis(String symptom, String place, List<String> rules, List<Variant> passing) {
  /**
   * Tries more scenes on the device, for as long as there is time.
   *
   * @param rule that of the whole case, which stands if no one step is at fault
   */
  public static Diagnosis of(
      Trials trials, FailingScene failing, Rule rule, BooleanSupplier timeIsUp) {
    Scene scene = failing.scene();
    ApiRules api = trials.device().api().rules();
    Optional<Misreading> misreading =
        failing.pixel().isOutsideTheReference() ? trials.misreadingOf(scene) : Optional.empty();
    if (misreading.isPresent()) {
      return ofReading(scene, misreading.get(), api);
    }
    Optional<FaultyStep> faulty = FaultyStep.find(trials, failing, timeIsUp);
    List<Variant> passing = PassingVariants.of(trials, failing, faulty, timeIsUp);
    if (faulty.isEmpty()) {
      String symptom = FaultyStep.symptomOf(failing) + format(scene, scene.read().slice());
      return new Diagnosis(symptom, "", List.of(rule.cited()), passing);
    }
    FaultyStep step = faulty.get();
    StepRules.Description said = StepRules.describe(scene, step.index(), api);
    Optional<StepRules.Description> before =
        stepThatMayMislead(scene, step.index()).map(index -> StepRules.describe(scene, index, api));
    String phrase =
        said.phrase() + before.map(other -> " that follows " + other.phrase()).orElse("");
    return new Diagnosis(
        step.symptom() + " after " + phrase + format(scene, step.slice()),
        place(scene, step, phrase),
        Stream.concat(before.stream(), Stream.of(said))
            .flatMap(each -> each.rules().stream())
            .distinct()
            .toList(),
        passing);
  }

  private static Diagnosis ofReading(Scene scene, Misreading misreading, ApiRules api) {
    StepRules.Description said = StepRules.describe(scene, scene.steps().size(), api);
    Scene right = Misreading.byOtherPath(scene);
    return new Diagnosis(
        "wrong depth from " + said.phrase() + format(scene, scene.read().slice()),
        "The right depth is stored, and is read back wrongly: " + misreading.evidence() + ".",
        said.rules(),
        List.of(
            new Variant(
                "when it is read by the path '" + Names.of(right.readback()) + "'", right)));
  }

  /**
   * A step can leave the pixels right and spoil what the driver keeps beside them, such as a coarse
   * depth buffer, so that only the next draw goes wrong. If shrinking has had to keep such a step
   * before a faulty draw, it belongs in the report. The first step on a slice merely defines it.
   */
  private static Optional<Integer> stepThatMayMislead(Scene scene, int faulty) {
    List<Step> steps = scene.steps();
    if (faulty == steps.size() || !(steps.get(faulty) instanceof Draw)) {
      return Optional.empty();
    }
    return IntStream.range(0, faulty)
        .filter(index -> steps.get(index).slice().equals(steps.get(faulty).slice()))
        .skip(1)
        .filter(index -> !(steps.get(index) instanceof Draw))
        .boxed()
        .reduce((earlier, later) -> later);
  }

  private static String format(Scene scene, Slice slice) {
    return " (" + Names.of(scene.target(slice).format()) + ")";
  }

  private static String place(Scene scene, FaultyStep step, String phrase) {
    if (step.index() == scene.steps().size()) {
      return "The frame is right when it is read in the usual way. The fault comes with "
          + phrase
          + ".";
    }
    boolean manySlices = scene.steps().stream().map(Step::slice).distinct().count() > 1;
    return "The fault first shows after step "
        + (step.index() + 1)
        + " of the scene, "
        + phrase
        + ": "
        + step.symptom()
        + (manySlices ? " in " + SceneWords.slice(scene, step.slice()) : "")
        + "."
        + (step.index() < scene.steps().size() - 1
            ? " The later steps bring it into the frame that is read."
            : "");
  }
}
