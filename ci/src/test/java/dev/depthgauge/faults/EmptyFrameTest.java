package dev.depthgauge.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Shader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
  private static final Set<String> PIXEL_COUNTS =
      Set.of("judgedShare", "undecidedPixels", "wrongPixels", "illegalPixels", "judgedFrames");

  /** A case's result, and what was seen of the scenes that it asked for. */
  private static final class Run {
    final CaseResult result;
    boolean draws;
    boolean anyIllegalFrame;

    Run(Case item, Device faulty) {
      Layer watching =
          Layer.frames(
              (scene, frame) -> {
                draws |= !scene.draws().isEmpty();
                anyIllegalFrame =
                    anyIllegalFrame
                        || (scene.draws().stream()
                                .noneMatch(draw -> draw.shader() == Shader.SHOW_FRAG_COORD)
                            && !scene.draws().isEmpty()
                            && Judgement.of(scene, frame, faulty.info()).status() == Status.FAIL);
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
  void whereNothingIsDrawnEveryCaseThatDrawsSaysSoAndMeasuresNothing(Api api) {
    try (Device device = Llvmpipe.open(api)) {
      for (String fault : List.of("draws-nothing", "reads-zeros")) {
        List<Run> drawing = runs(device, fault).stream().filter(run -> run.draws).toList();
        assertThat(drawing).hasSizeGreaterThan(50);
        assertThat(drawing.stream().filter(run -> !run.says(NOTHING_DRAWN))).as(fault).isEmpty();
        assertThat(drawing)
            .as(fault)
            .allMatch(run -> PIXEL_COUNTS.containsAll(run.result.metrics().keySet()));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void whereSurfacesShowWithoutTheirDepthEveryCaseWithAWrongFrameFails(Api api) {
    try (Device device = Llvmpipe.open(api)) {
      for (String fault : List.of("depth-never-written", "depth-is-constant")) {
        List<Run> wrong = runs(device, fault).stream().filter(run -> run.anyIllegalFrame).toList();
        assertThat(wrong).hasSizeGreaterThan(50);
        assertThat(wrong.stream().filter(run -> run.result.status() != Status.FAIL))
            .as(fault)
            .isEmpty();
        Set<String> figures = new HashSet<>();
        wrong.forEach(run -> figures.addAll(run.result.metrics().keySet()));
        assertThat(figures).as(fault).doesNotContain("effectiveBits", "offsetUnitSteps");
      }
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
