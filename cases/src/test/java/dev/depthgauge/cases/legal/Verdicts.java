package dev.depthgauge.cases.legal;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the harness says of a model GPU. */
final class Verdicts {
  /** Several tiles, and quick. */
  private static final Size SIZE = new Size(96, 64);

  private Verdicts() {}

  /** The results that are neither a pass nor a skip for something that the GPU lacks. */
  static List<CaseResult> alarms(ModelGpu gpu, List<Case> cases) {
    return cases.stream()
        .map(item -> CaseContext.run(item, gpu, SIZE).result())
        .filter(result -> result.status() != Status.PASS)
        .filter(result -> result.status() != Status.SKIP || !result.message().startsWith("needs "))
        .toList();
  }

  static Judgement judge(ModelGpu gpu, Scene scene) {
    return Judgement.of(scene, gpu.render(scene), gpu.info());
  }

  /**
   * Fails the test, with as few of the scene's steps as it takes, if the verdict is a finding.
   *
   * @param strict whether a warning is a finding
   */
  static Judgement requireNoFinding(ModelGpu gpu, Scene scene, boolean strict) {
    Judgement judgement = judge(gpu, scene);
    if (!judgement.status().isFinding(strict)) {
      return judgement;
    }
    for (int i = scene.steps().size() - 1; i >= 0; i--) {
      List<Step> fewer = new ArrayList<>(scene.steps());
      fewer.remove(i);
      Judgement without = judge(gpu, scene.withSteps(fewer));
      if (without.status().isFinding(strict)) {
        scene = scene.withSteps(fewer);
        judgement = without;
      }
    }
    throw new AssertionError(
        Stream.concat(
                Stream.of(judgement.message(), gpu, scene.withSteps(List.of())),
                scene.steps().stream())
            .map(String::valueOf)
            .collect(Collectors.joining("\n")));
  }
}
