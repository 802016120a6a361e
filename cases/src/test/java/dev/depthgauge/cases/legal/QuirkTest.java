package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What real drivers legally do passes, or warns where it shows, and never fails. */
class QuirkTest {
  private static final int GPUS = Integer.getInteger("quirkyGpus", 2);

  /** The quirk, the API, the smoke cases that it bears on, and the families that must warn. */
  @ParameterizedTest
  @CsvSource({
    "WIDENS_BY_QUOTIENT, GL, format/* readback/* clear/value depth/facing, ''",
    "WIDENS_BY_PRODUCT, GL, format/* readback/* clear/value depth/facing, readback/agreement",
    "WIDENS_BY_SHIFT, GL, format/* readback/* clear/value depth/facing, ''",
    "D24_AS_FLOAT, GL, format/* readback/* offset/* sample/* copy/raw, ''",
    "LEAST_OFFSET_UNIT, VULKAN, offset/*, ''",
    "DOUBLED_OFFSET_UNIT, GLES, offset/*, offset/unit offset/exponent",
    "DOUBLED_OFFSET_UNIT, VULKAN, offset/*, offset/unit offset/exponent",
    "HUGE_OFFSET_UNIT, GL, offset/*, offset/unit",
    "DEPTH_AT_CENTRE, GL, multisample/*, multisample/depth",
    "LAX_SHADERS, GL, vertex/* invariance/* offset/unit, vertex/precision vertex/transform"
  })
  void theCatalogueGivesItsVerdict(Quirk quirk, Api api, String globs, String warning) {
    List<Case> cases = Catalogue.select(Suite.SMOKE, api, List.of(globs.split(" ")));
    List<CaseResult> alarms = Verdicts.alarms(ModelGpu.of(api, quirk), cases);
    requireNoFailure(quirk, alarms);
    assertThat(alarms.stream().map(result -> result.id().replaceFirst("(.*?/.*?)/.*", "$1")))
        .hasSameElementsAs(warning.isEmpty() ? List.of() : List.of(warning.split(" ")));
    for (int seed = 0; seed < GPUS; seed++) {
      ModelGpu gpu = new ModelGpu(Choices.random(api, 100L * seed + quirk.ordinal()).with(quirk));
      requireNoFailure(gpu, Verdicts.alarms(gpu, cases));
    }
  }

  private static void requireNoFailure(Object gpu, List<CaseResult> alarms) {
    assertThat(alarms)
        .filteredOn(result -> result.status() == Status.FAIL)
        .map(CaseResult::describe)
        .as("%s", gpu)
        .isEmpty();
  }

  @Test
  void planesFromUnclippedVerticesWarn() {
    List<Case> cases = Catalogue.select(Suite.STANDARD, List.of("clip/behind-eye"));
    Choices coarse = Choices.plain(Api.GL, 4);
    assertThat(Verdicts.alarms(new ModelGpu(coarse.with(Quirk.UNCLIPPED_PLANES)), cases))
        .map(CaseResult::status)
        .containsOnly(Status.WARN);
  }

  @Test
  void vulkanForbidsWhatOpenGlOnlyFrownsOn() {
    Map.of(Quirk.HUGE_OFFSET_UNIT, "offset/unit", Quirk.DEPTH_AT_CENTRE, "multisample/depth")
        .forEach(
            (quirk, family) ->
                assertThat(
                        Verdicts.alarms(
                            ModelGpu.of(Api.VULKAN, quirk),
                            Catalogue.select(Suite.SMOKE, Api.VULKAN, List.of(family))))
                    .map(CaseResult::status)
                    .containsOnly(Status.FAIL));
  }

  @ParameterizedTest
  @EnumSource
  void noWildSceneFails(Quirk quirk) {
    for (int seed = 0; seed < GPUS; seed++) {
      ModelGpu gpu =
          new ModelGpu(Choices.random(Api.GL, 100L * seed + quirk.ordinal()).with(quirk));
      SplittableRandom random = new SplittableRandom(100L * seed + quirk.ordinal());
      for (int i = 0; i < 15; i++) {
        Verdicts.requireNoFinding(gpu, new WildTriangles(random).scene(), false);
        Verdicts.requireNoFinding(gpu, new WildSteps(random, gpu.info()).scene(), false);
      }
    }
  }
}
