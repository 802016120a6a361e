package dev.depthgauge.cases.fight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.cases.OnDevice;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FightTest extends OnDevice {
  private static final Settings USUAL = Settings.of(Projection.STANDARD, DepthFormat.D24, 0.1, 1e4);

  private static Map<String, Double> measure(
      FightScene scene, Settings settings, double distance, double gap) {
    CaseResult result =
        run(new FightCase(new FightSetup(scene, settings, Layout.of(scene, distance, gap)), false));
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASS);
    return result.metrics();
  }

  private static double rate(Settings settings) {
    return measure(FightScene.PARALLEL, settings, 600, 0.01).get("fightRate");
  }

  @Test
  void nearAndReversedZCureWhatFarDoesNot() {
    assertThat(rate(USUAL)).isGreaterThan(0.5);
    assertThat(rate(USUAL.with(Projection.REVERSED).with(DepthFormat.D32F))).isZero();
    assertThat(rate(USUAL.withPlanes(100, 1e4))).isZero();
    assertThat(rate(USUAL.withPlanes(0.1, 1000))).isGreaterThan(0.5);
    assertThat(rate(USUAL.with(Projection.REVERSED_GL).with(DepthFormat.D32F)))
        .as("reversing inside [-1, 1]")
        .isGreaterThan(0.3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void aCoarseBufferTiesAsAnIdealOneDoes(double steps) {
    Settings coarse = Settings.of(Projection.STANDARD, DepthFormat.D16, 1, 800);
    double step = ResolvableGap.ideal(coarse, new Layout(100, 0, 0, 0));
    Map<String, Double> metrics = measure(FightScene.PARALLEL, coarse, 100, steps * step);
    assertThat(metrics.get("idealFightRate")).isCloseTo(1 - steps, within(0.01));
    assertThat(metrics.get("tieRate"))
        .isCloseTo(1 - steps, within(0.02))
        .isEqualTo(metrics.get("sharedCodeRate"));
    assertThat(metrics.get("flickerRate"))
        .isPositive()
        .isCloseTo(metrics.get("idealFlickerRate"), within(0.03));
    assertThat(metrics.get("measuredGap")).isCloseTo(step, withinPercentage(6));
  }

  @Test
  void idealFlickerFollowsTiltedSurfaces() {
    Map<String, Double> metrics =
        measure(
            FightScene.TILTED,
            Settings.of(Projection.STANDARD, DepthFormat.D16, 1, 800),
            100,
            0.05);
    assertThat(metrics.get("flickerRate"))
        .isGreaterThan(0.1)
        .isCloseTo(metrics.get("idealFlickerRate"), within(0.05));
  }

  @Test
  void namesTheCause() {
    Map<String, Double> coplanar = measure(FightScene.COPLANAR, USUAL, 600, 0.01);
    assertThat(coplanar.get("coincidentRate"))
        .isGreaterThan(0.5)
        .isEqualTo(coplanar.get("fightRate"));
    Settings best = Settings.of(Projection.REVERSED, DepthFormat.D32F, 1, 1e4);
    Map<String, Double> farOut = measure(FightScene.FAR_ORIGIN, best, 20, 0.0002);
    assertThat(farOut.get("vertexRate"))
        .isCloseTo(1 - 0.0002 / 0.000488, within(0.05))
        .isEqualTo(farOut.get("fightRate"));
    assertThat(farOut.get("idealFightRate")).isZero();
    assertThat(
            measure(FightScene.FAR_ORIGIN, best.with(Transform.CAMERA_RELATIVE), 20, 0.0002)
                .get("fightRate"))
        .isZero();
  }

  @ParameterizedTest
  @EnumSource(
      value = FightScene.class,
      names = {"COPLANAR", "CROSSING"},
      mode = EnumSource.Mode.EXCLUDE)
  void everySceneFightsWithPoorSettingsAndNotWithGoodOnes(FightScene scene) {
    Map<String, Double> poor = measure(scene, USUAL.with(DepthFormat.D16), 600, 0.5);
    Map<String, Double> good =
        measure(scene, Settings.of(Projection.REVERSED, DepthFormat.D32F, 1, 1e4), 600, 0.5);
    assertThat(poor.get("fightRate")).isGreaterThan(0.3);
    assertThat(good.get("fightRate")).isZero();
    assertThat(good.get("overlapPixels")).isGreaterThan(5000);
  }

  @Test
  void crossingPlanesSwapFrontAndBackWithoutFighting() {
    assertThat(measure(FightScene.CROSSING, USUAL.withPlanes(100, 1e4), 600, 1).get("fightRate"))
        .isLessThan(0.01);
  }

  @Test
  void polygonOffsetCuresCoincidentSurfacesInEitherDirection() {
    for (Projection projection : List.of(Projection.STANDARD, Projection.REVERSED)) {
      assertThat(
              measure(
                      FightScene.COPLANAR,
                      USUAL.with(projection).with(PolygonOffset.of(-1, -8)),
                      600,
                      0)
                  .get("fightRate"))
          .isZero();
    }
  }

  @Test
  void anOffsetThatPartsCoincidentSurfacesResolvesAnyGap() {
    assertThat(
            measure(FightScene.PARALLEL, USUAL.with(PolygonOffset.of(-1, -8)), 600, 0.01)
                .get("measuredGap"))
        .isZero();
  }

  @Test
  void movesThatSpanALongStepShowTheFlickerThatShortOnesMiss() {
    Settings coarse = Settings.of(Projection.ORTHOGRAPHIC, DepthFormat.D16, 0, 65535);
    Map<String, Double> metrics = measure(FightScene.PARALLEL, coarse, 100, 0.125);
    assertThat(metrics.get("flickerRate")).isLessThan(0.1);
    // An eighth of a step resolves at an eighth of the phases, and four phases are seen.
    assertThat(metrics.get("stepFlickerRate")).isCloseTo(0.5, within(0.06));
  }

  @ParameterizedTest
  @EnumSource(names = "ORTHOGRAPHIC.*", mode = EnumSource.Mode.MATCH_ALL)
  void everyOrthographicFormResolvesOneStep(Projection projection) {
    Settings settings = Settings.of(projection, DepthFormat.D16, -535, 65000).withHeight(40);
    assertThat(measure(FightScene.TILTED, settings, 100, 1).get("measuredGap"))
        .isCloseTo(Math.sqrt(0.5), withinPercentage(5));
  }
}
