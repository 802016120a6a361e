package dev.depthgauge.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Sample;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * No case is fine on a driver whose frames are empty. Which cases must fail follows from their
 * scenes, so a new family is held to this too. The smoke suite has cases of every family; {@code
 * -Dsuite=STANDARD} tries more.
 */
class EmptyFrameTest {
  private static final Suite SUITE = Suite.valueOf(System.getProperty("suite", "SMOKE"));
  private static final Size SIZE = new Size(64, 48);
  private static final String NOTHING_DRAWN = "nothing was drawn";

  /** A draw that is tested against depth that was never written may show nothing at all. */
  private static final Map<String, List<String>> SYMPTOMS =
      Map.of(
          "draws-nothing",
          List.of(NOTHING_DRAWN),
          "reads-zeros",
          List.of(NOTHING_DRAWN),
          "depth-never-written",
          List.of("no depth was written", NOTHING_DRAWN),
          "depth-is-constant",
          List.of("depth is constant"));

  private static final Set<String> PIXEL_COUNTS =
      Set.of("judgedShare", "undecidedPixels", "wrongPixels", "illegalPixels", "judgedFrames");

  /** A case's result, and whether any of its scenes had a draw or sampled depth. */
  private static final class Run {
    final CaseResult result;
    boolean draws;
    boolean samples;

    Run(Case item, Device faulty) {
      Layer watching =
          Layer.frames(
              (scene, frame) -> {
                draws |= !scene.draws().isEmpty();
                samples |= scene.steps().stream().anyMatch(Sample.class::isInstance);
                return frame;
              });
      result = CaseContext.run(item, watching.over(faulty), SIZE).result();
    }

    boolean lacksAFeature() {
      return result.status() == Status.SKIP && result.message().startsWith("needs ");
    }

    boolean says(String words) {
      return result.status() == Status.FAIL
          && result.message().lines().findFirst().orElseThrow().contains(words);
    }

    @Override
    public String toString() {
      return result.describe() + " " + result.metrics();
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyCaseThatDrawsFailsSaysWhyAndMeasuresNothing(Api api) {
    try (Device device = Llvmpipe.open(api)) {
      SYMPTOMS.forEach(
          (fault, words) -> {
            List<Run> drawing = runs(device, fault).stream().filter(run -> run.draws).toList();
            assertThat(drawing)
                .hasSizeGreaterThan(50)
                .allMatch(run -> run.result.status() == Status.FAIL);
            if (fault.equals("depth-never-written")) {
              // Sampling still writes depth there, so those frames are wrong but not empty.
              drawing = drawing.stream().filter(run -> !run.samples).toList();
            }
            assertThat(drawing.stream().filter(run -> words.stream().noneMatch(run::says)))
                .as(fault)
                .isEmpty();
            assertThat(drawing)
                .as(fault)
                .allMatch(run -> PIXEL_COUNTS.containsAll(run.result.metrics().keySet()));
          });
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLostTransferIsNotBlamedOnTheDraws(Api api) {
    try (Device device = Llvmpipe.open(api)) {
      Device faulty = Fault.named("resolve-lost").plant(device, 0);
      assertThat(Catalogue.select(Suite.SMOKE, api, List.of("copy/resolve*")))
          .map(item -> new Run(item, faulty))
          .anyMatch(run -> run.result.status() == Status.FAIL)
          .noneMatch(run -> run.says(NOTHING_DRAWN));
    }
  }

  private static List<Run> runs(Device device, String fault) {
    Device faulty = Fault.named(fault).plant(device, 0);
    List<Run> runs = new ArrayList<>();
    Api api = device.info().api();
    // For speed, the other faults and APIs get the first case of each family.
    boolean everyCase = SUITE != Suite.SMOKE || (api == Api.GL && fault.equals("draws-nothing"));
    Set<String> families = new HashSet<>();
    for (Case item : Catalogue.cases(SUITE, api)) {
      if (families.add(item.rule(api).family()) || everyCase) {
        runs.add(new Run(item, faulty));
      }
    }
    runs.removeIf(Run::lacksAFeature);
    return runs;
  }
}
