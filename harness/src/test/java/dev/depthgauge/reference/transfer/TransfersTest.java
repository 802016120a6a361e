package dev.depthgauge.reference.transfer;

import static dev.depthgauge.reference.TinyScenes.ALL;
import static dev.depthgauge.reference.TinyScenes.SIZE;
import static dev.depthgauge.reference.TinyScenes.SPEC;
import static dev.depthgauge.reference.TinyScenes.STRICT;
import static dev.depthgauge.reference.TinyScenes.VULKAN;
import static dev.depthgauge.reference.TinyScenes.expect;
import static dev.depthgauge.reference.TinyScenes.ids;
import static dev.depthgauge.reference.TinyScenes.planeAt;
import static dev.depthgauge.reference.TinyScenes.ramp;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.triangle;
import static dev.depthgauge.reference.TinyScenes.vertex;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table "Steps" of docs/verdicts.md. Each scene moves depth from a second target. */
class TransfersTest {
  private static final Slice SOURCE = Slice.of(1);
  private static final double STEP = 1.0 / 65535;

  /** A divide at a depth from 0.5 to 0.75, and one more storing in 16 bits. */
  private static final double TRIP = 2.5 * 0x1p-24 + STEP;

  private static final Upload RAMP = new Upload(SOURCE, ALL, 0.5, 1.0 / 256, 1.0 / 128, 0);

  private static Scene twoTargets(DepthFormat format, int sourceSamples, Step... steps) {
    return scene(format, steps)
        .withTargets(List.of(new Target(SIZE, format, 1), new Target(SIZE, format, sourceSamples)));
  }

  private static Expectation afterRamp(Tolerance tolerance, Step... steps) {
    return expect(twoTargets(DepthFormat.D16, 1, RAMP).then(steps), tolerance);
  }

  @Test
  void anUploadIsRawOnVulkanAndMayBeConvertedOnGl() {
    Step raw = Copy.of(SOURCE, Slice.FIRST, ALL, Copy.Method.RAW);
    assertThat(planeAt(afterRamp(VULKAN, raw), 3, 2).depthAt(3, 2)).isEqualTo(RAMP.depthAt(3, 2));
    assertThat(planeAt(afterRamp(VULKAN, raw), 3, 2).radius()).isZero();
    assertThat(planeAt(afterRamp(STRICT, raw), 3, 2).radius()).isEqualTo(TRIP);
  }

  @ParameterizedTest
  @CsvSource({"RAW, 1, 2, 0", "BLIT, 1, 2, 1", "BLIT_FLIP_X, 4, 2, 1", "BLIT_FLIP_Y, 1, 4, 1"})
  void aCopyMovesDepthAndKeepsIds(Copy.Method method, int sourceX, int sourceY, int trips) {
    Copy copy = Copy.of(SOURCE, Slice.FIRST, new Rect(1, 2, 4, 3), method).movedTo(8, 9);
    Expectation expectation = afterRamp(VULKAN, wall(7, 0.25), copy);
    DepthPlane corner = planeAt(expectation, 8, 9);
    assertThat(corner.depthAt(8, 9)).isEqualTo(RAMP.depthAt(sourceX, sourceY));
    assertThat(corner.radius()).isEqualTo(trips * TRIP);
    assertThat(corner.id()).isEqualTo(7);
    assertThat(planeAt(expectation, 12, 9).depthAt(12, 9)).as("beside it").isEqualTo(0.25);
  }

  @Test
  void onlyGlsBlitObeysTheScissor() {
    Copy blit = Copy.of(SOURCE, Slice.FIRST, ALL, Copy.Method.BLIT).within(new Rect(4, 4, 2, 2));
    assertThat(planeAt(afterRamp(STRICT, blit), 0, 0).depthAt(0, 0)).isEqualTo(1);
    assertThat(planeAt(afterRamp(VULKAN, blit), 0, 0).depthAt(0, 0)).isEqualTo(0.5);
  }

  @Test
  void aFloatIsFetchedExactlyUnderStrictAndRoundedOnceUnderSpec() {
    Scene scene =
        twoTargets(
            DepthFormat.D32F,
            1,
            Clear.of(SOURCE, 1),
            new Sample(SOURCE, Slice.FIRST, ALL, null, 0, 4));
    assertThat(planeAt(expect(scene, STRICT), 3, 3).id()).isEqualTo(4);
    assertThat(planeAt(expect(scene, STRICT), 3, 3).radius()).isZero();
    assertThat(planeAt(expect(scene, SPEC), 3, 3).radius()).isEqualTo(1e-5);
  }

  @ParameterizedTest
  @CsvSource({"1.9, 5555*44444444444", "2.1, 5555544444444444", "-2.1, 5555444444444444"})
  void aShadowComparisonIsOpenWithinAStepAndATrip(double stepsAbove, String expected) {
    float reference = (float) (RAMP.depthAt(4, 0) + stepsAbove * STEP);
    Sample shadow = new Sample(SOURCE, Slice.FIRST, ALL, DepthFunc.LESS, reference, 4);
    assertThat(ids(afterRamp(VULKAN, shadow), 0)).isEqualTo(expected);
  }

  /** The samples of column 3 lie from x = 3.125 to 3.875, and sample zero at 3.375. */
  @ParameterizedTest
  @CsvSource({
    "LEAST, GL, 3.125, 3.125",
    "GREATEST, GL, 3.875, 3.875",
    "AVERAGE, GL, 3.5, 3.5",
    "PLAIN, GL, 3.125, 3.875",
    "PLAIN, VULKAN, 3.375, 3.375"
  })
  void aResolveGivesTheDepthOfItsMode(Resolve.Mode mode, Api api, double fromX, double toX) {
    double rise = 1.0 / 256;
    Scene scene =
        twoTargets(
            DepthFormat.D32F,
            4,
            Clear.of(SOURCE, 1),
            ramp(1, 0.5, rise).on(SOURCE),
            new Resolve(SOURCE, Slice.FIRST, mode));
    DepthPlane resolved = planeAt(expect(scene, api == Api.GL ? STRICT : VULKAN), 3, 7);
    assertThat(resolved.id()).isZero();
    assertThat(resolved.depthAt(3, 7)).isCloseTo(0.5 + rise * (fromX + toX) / 2, within(1e-12));
    assertThat(resolved.radius() / rise - (toX - fromX) / 2)
        .as("the snap, in pixels")
        .isBetween(1.0 / 256, 2.0 / 256);
  }

  @Test
  void aMeanAddsARoundingForEachFurtherSample() {
    Scene cleared = twoTargets(DepthFormat.D32F, 4, Clear.of(SOURCE, 1));
    Scene least = cleared.then(new Resolve(SOURCE, Slice.FIRST, Resolve.Mode.LEAST));
    Scene mean = cleared.then(new Resolve(SOURCE, Slice.FIRST, Resolve.Mode.AVERAGE));
    assertThat(planeAt(expect(least, STRICT), 3, 7).radius()).isZero();
    assertThat(planeAt(expect(mean, STRICT), 3, 7).radius()).isEqualTo(3 * 0x1p-23);
  }

  @Test
  void oneUndecidedSampleLeavesTheResolvedPixelUndecided() {
    Draw edgeOnSampleZero =
        triangle(1, vertex(2.375, 1, 0.5), vertex(40, 1, 0.5), vertex(2.375, 40, 0.5));
    Scene scene =
        twoTargets(
            DepthFormat.D32F,
            4,
            Clear.of(SOURCE, 1),
            edgeOnSampleZero.on(SOURCE),
            new Resolve(SOURCE, Slice.FIRST, Resolve.Mode.GREATEST));
    assertThat(ids(expect(scene, STRICT), 7)).isEqualTo("..?.............");
  }
}
