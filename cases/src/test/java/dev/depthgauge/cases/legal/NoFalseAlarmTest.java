package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No legal and sound GPU leaves the strict interval. {@code -Dgpus} sets how many are tried, and
 * {@code -Dscenes} how many random scenes of each kind they render.
 */
class NoFalseAlarmTest {
  private static final List<Api> APIS = List.of(Api.values());

  /** How many GPUs share one API's suite. */
  private static final int SHARES = 8;

  private static final int GPUS_IN_A_ROUND = SHARES * APIS.size();
  private static final int SCENES = Integer.getInteger("scenes", 60);

  static IntStream gpus() {
    return IntStream.range(0, Integer.getInteger("gpus", GPUS_IN_A_ROUND));
  }

  private static Api apiOf(int number) {
    return APIS.get(Math.floorMod(number, APIS.size()));
  }

  private static ModelGpu gpu(int number) {
    return new ModelGpu(Choices.random(apiOf(number), number));
  }

  /**
   * A GPU's own part of its API's standard suite. In each round of {@link #GPUS_IN_A_ROUND} GPUs,
   * those of one API take all of that API's suite between them.
   */
  private static List<Case> shareOf(int number) {
    List<Case> cases = new ArrayList<>(Catalogue.cases(Suite.STANDARD, apiOf(number)));
    // Shuffled, so that each GPU meets every family, and each round deals the cases anew.
    Collections.shuffle(cases, new Random(number / GPUS_IN_A_ROUND));
    int share = number % GPUS_IN_A_ROUND / APIS.size();
    return cases.subList(share * cases.size() / SHARES, (share + 1) * cases.size() / SHARES);
  }

  @ParameterizedTest
  @MethodSource("gpus")
  void theCatalogueRaisesNoAlarm(int number) {
    ModelGpu gpu = gpu(number);
    assertThat(Verdicts.alarms(gpu, shareOf(number)))
        .as("%s", gpu)
        .map(CaseResult::describe)
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theGpusOfAnApiTakeAllOfItsSuite(Api api) {
    Stream<String> taken =
        IntStream.range(0, GPUS_IN_A_ROUND)
            .filter(number -> gpu(number).info().api() == api)
            .boxed()
            .flatMap(number -> shareOf(number).stream())
            .map(Case::id);
    assertThat(taken.sorted().toList())
        .isEqualTo(Catalogue.cases(Suite.STANDARD, api).stream().map(Case::id).sorted().toList());
  }

  @Test
  void wildTrianglesStayInsideStrict() {
    assertThat(
            wild((random, gpu) -> new WildTriangles(random).scene())
                .mapToDouble(strict -> strict.expectation().decidedShare())
                .summaryStatistics()
                .getAverage())
        .as("the share of fragments that were judged")
        .isGreaterThan(0.6);
  }

  @Test
  void wildStepsStayInsideStrict() {
    assertThat(
            wild((random, gpu) -> new WildSteps(random, gpu).scene())
                .mapToDouble(strict -> (double) strict.judged() / strict.frame().size().pixels())
                .summaryStatistics()
                .getAverage())
        .as("the share of pixels that were judged")
        .isGreaterThan(0.8);
  }

  /** Requires no finding in any GPU's random scenes. */
  private static Stream<Comparison> wild(BiFunction<SplittableRandom, DeviceInfo, Scene> scenes) {
    return gpus()
        .boxed()
        .flatMap(
            number -> {
              ModelGpu gpu = gpu(~number);
              SplittableRandom random = new SplittableRandom(number);
              return Stream.generate(() -> scenes.apply(random, gpu.info()))
                  .filter(scene -> gpu.info().has(scene.target().format()))
                  .limit(SCENES)
                  .map(scene -> Verdicts.requireNoFinding(gpu, scene, true).strict());
            });
  }

  @Test
  void aCulledNeedleMayBeTurnedOverBySnapping() {
    Camera camera = Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 10, 1));
    SplittableRandom random = new SplittableRandom(0);
    Mesh.Builder needles = Mesh.builder();
    for (double y = -0.9; y < 0.9; y += 0.05) {
      double rise = random.nextDouble(-0.5, 0.5);
      needles.triangle(
          camera.worldPoint(-0.9, y, 2),
          camera.worldPoint(0, y + rise / 2 + 1e-5, 2),
          camera.worldPoint(0.9, y + rise, 2));
    }
    Draw draw = Draw.of(needles.build(), 1, Projection.STANDARD).with(Draw.Flag.CULL_BACK_FACES);
    Scene scene = Scene.of(new Size(128, 128), DepthFormat.D24, camera, draw);
    ModelGpu coarse = new ModelGpu(Choices.plain(Api.GL, 4));
    Frame frame = Verdicts.requireNoFinding(coarse, scene, true).strict().frame();
    assertThat(frame.ids()).contains(1);
  }

  @Test
  void tilesFastClearsAndCullingChangeNoPixel() {
    Choices tiler = Choices.plain(Api.GL);
    ModelGpu culling = new ModelGpu(tiler);
    ModelGpu direct =
        new ModelGpu(
            new Choices(
                Api.GL,
                tiler.alu(),
                tiler.subpixelBits(),
                tiler.guardBand(),
                tiler.origin(),
                tiler.offsetUnit(),
                Choices.ONE_TILE,
                tiler.resolveShare(),
                Set.of(),
                Set.of(),
                null));
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < 300; i++) {
      Scene scene = new WildSteps(random, direct.info()).scene();
      Frame expected = direct.render(scene);
      Frame frame = culling.render(scene);
      assertThat(frame.depth()).as("%s", scene).isEqualTo(expected.depth());
      assertThat(frame.ids()).as("%s", scene).isEqualTo(expected.ids());
    }
    assertThat(culling.culledBlocks()).isGreaterThan(1000);
    assertThat(direct.culledBlocks()).isZero();
  }
}
