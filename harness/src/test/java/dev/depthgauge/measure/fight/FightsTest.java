package dev.depthgauge.measure.fight;

import static dev.depthgauge.measure.fight.Pair.BASE;
import static dev.depthgauge.measure.fight.Pair.DECAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.Claims;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * Measures frames that no driver drew. The camera is orthographic, and one step of its 16-bit
 * buffer is one world unit, so a surface at a whole distance lies exactly on a code. Both surfaces
 * are one triangle that is symmetric about the middle of the picture.
 */
class FightsTest {
  private static final Size SIZE = new Size(32, 32);
  private static final Camera CAMERA =
      Camera.atOrigin(new Lens(Projection.ORTHOGRAPHIC, 1, 65536, 1, 1));
  private static final Claims CLAIMS = new Claims(Api.GL, 8, true, false);
  private static final int BACKGROUND = 0;

  // Two columns inside the overlap, one in each half, and a row that crosses it.
  private static final int LEFT = 12;
  private static final int RIGHT = 19;
  private static final int ROW = 8;

  @Test
  void theFrontSurfaceShowingInBothOrdersIsNoFight() {
    Fights fights = measure(pair(100, 110), all(DECAL), all(DECAL));
    assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.RESOLVED);
    assertThat(causes(fights)).isEmpty();
    assertThat(fights.metrics())
        .containsEntry(Metric.FIGHT_RATE, 0.0)
        .containsEntry(Metric.FLICKER_RATE, 0.0)
        .containsEntry(Metric.IDEAL_FIGHT_RATE, 0.0);
  }

  @Test
  void onlyPixelsThatBothSurfacesSurelyCoverAreCounted() {
    Fights fights = measure(pair(100, 110), all(BASE), all(BASE));
    assertThat(fights.at(0, SIZE.height() - 1)).isEqualTo(FightOutcome.OUTSIDE);
    // The triangle's base and height are both 24 pixels.
    assertThat((double) fights.overlap()).isCloseTo(24 * 24 / 2.0, within(12.0));
  }

  @Test
  void aSurfaceBeyondFarOverlapsNothingAndGivesNoRates() {
    assertThat(measure(pair(100, 70000), all(DECAL), all(DECAL)).metrics())
        .containsExactly(Map.entry(Metric.OVERLAP_PIXELS, 0.0));
  }

  @Test
  void aTieWithinOneStepIsASharedCode() {
    Fights fights = measure(pair(100.1, 100.3), all(BASE), all(DECAL));
    assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.TIE);
    assertThat(causes(fights)).containsExactly(Cause.SHARED_CODE);
    assertThat(fights.metrics())
        .containsEntry(Metric.TIE_RATE, 1.0)
        .containsEntry(Metric.SWAP_RATE, 0.0)
        .containsEntry(Metric.IDEAL_TIE_RATE, 1.0);
  }

  @Test
  void aSwapWithinTheIntervalsIsArithmetic() {
    Fights fights = measure(pair(100.1, 100.3), all(BASE), all(BASE));
    assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.SWAP);
    assertThat(causes(fights)).containsExactly(Cause.ARITHMETIC);
    assertThat(fights.metrics())
        .containsEntry(Metric.SWAP_RATE, 1.0)
        .containsEntry(Metric.IDEAL_SWAP_RATE, 0.0);
  }

  @Test
  void aTieOrASwapOfDisjointIntervalsIsTheDriversFault() {
    assertThat(causes(measure(pair(100, 110), all(BASE), all(DECAL))))
        .containsExactly(Cause.DRIVER);
    assertThat(causes(measure(pair(100, 110), all(BASE), all(BASE)))).containsExactly(Cause.DRIVER);
  }

  @Test
  void theDriverIsNotBlamedForAGapThatStoringMayClose() {
    assertThat(causes(measure(pair(100.2, 101.8), all(BASE), all(DECAL))))
        .containsExactly(Cause.SHARED_CODE);
  }

  @Test
  void theDriverIsNotBlamedWhereAPolygonOffsetMovesTheDecal() {
    Pair pushedBack = pair(flat(100), flat(110), PolygonOffset.of(0, 20), false);
    Fights fights = measure(pushedBack, all(BASE), all(BASE));
    assertThat(causes(fights)).containsExactly(Cause.ARITHMETIC);
    assertThat(fights.metrics()).containsEntry(Metric.IDEAL_SWAP_RATE, 1.0);
  }

  @Test
  void surfacesThatBothVanishHaveTiedWithTheClearedDepth() {
    Fights fights = measure(pair(100, 110), all(BACKGROUND), all(BACKGROUND));
    assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.TIE);
    assertThat(causes(fights)).containsExactly(Cause.SHARED_CODE);
  }

  @Test
  void aGapThatFloat32CannotHoldIsLostInTheVertices() {
    assertThat(causes(measure(pair(100, 100 + 1e-6), all(BASE), all(DECAL))))
        .containsExactly(Cause.VERTICES);
  }

  @Test
  void ofCoincidentSurfacesTheDecalOughtToWin() {
    Pair coincident = pair(flat(100), flat(100), PolygonOffset.NONE, true);
    assertThat(causes(measure(coincident, all(DECAL), all(DECAL)))).isEmpty();
    assertThat(causes(measure(coincident, all(BASE), all(BASE)))).containsExactly(Cause.COINCIDENT);
  }

  @Test
  void whereSurfacesCrossEachIsRightOnItsOwnSide() {
    Pair crossing = pair(triangle(60, 140), flat(100), PolygonOffset.NONE, false);
    Frame right = frame(x -> x < SIZE.width() / 2 ? DECAL : BASE);
    assertThat(causes(measure(crossing, right, right))).isEmpty();

    Fights fights = measure(crossing, all(DECAL), all(DECAL));
    assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.RESOLVED);
    assertThat(fights.at(RIGHT, ROW)).isEqualTo(FightOutcome.SWAP);
    assertThat(fights.metrics()).containsEntry(Metric.SWAP_RATE, 0.5);
  }

  @Test
  void aWinnerThatChangesUnderAnyOneMoveFlickers() {
    for (int move = 0; move < Fights.MOVES.size(); move++) {
      Frame[] moved = {all(DECAL), all(DECAL), all(DECAL)};
      moved[move] = frame(x -> x < SIZE.width() / 2 ? BASE : DECAL);
      Fights fights = new Fights(pair(100, 110), all(DECAL), all(DECAL), List.of(moved), CLAIMS);
      assertThat(fights.at(LEFT, ROW)).isEqualTo(FightOutcome.FLICKER);
      assertThat(fights.at(RIGHT, ROW)).isEqualTo(FightOutcome.RESOLVED);
      assertThat(fights.metrics())
          .containsEntry(Metric.FLICKER_RATE, 0.5)
          .containsEntry(Metric.FIGHT_RATE, 0.0);
    }
  }

  @Test
  void anIdealBufferFlickersOnlyIfAMoveTakesASurfaceToAnotherCode() {
    // Backing away by 0.0153 takes the decal past 100.5, where it rounds to the base's code.
    assertThat(measure(pair(100.49, 100.7), all(DECAL), all(DECAL)).metrics())
        .containsEntry(Metric.IDEAL_FIGHT_RATE, 0.0)
        .containsEntry(Metric.IDEAL_FLICKER_RATE, 1.0);
    assertThat(measure(pair(100.4, 100.7), all(DECAL), all(DECAL)).metrics())
        .containsEntry(Metric.IDEAL_FLICKER_RATE, 0.0);
  }

  @Test
  void furtherMovesCountEachPixelOnceAndIgnoreWhatNearCutsAway() {
    Fights.Flicker flicker = measure(pair(100, 110), all(DECAL), all(DECAL)).flicker();
    flicker.add(all(BACKGROUND));
    assertThat(flicker.rate()).isZero();
    Frame leftChanged = frame(x -> x < SIZE.width() / 2 ? BASE : DECAL);
    flicker.add(leftChanged);
    flicker.add(leftChanged);
    assertThat(flicker.rate()).isEqualTo(0.5);
  }

  /** The causes of any of the fighting pixels. */
  private static List<Cause> causes(Fights fights) {
    return Arrays.stream(Cause.values())
        .filter(cause -> fights.metrics().get(cause.metric()) > 0)
        .toList();
  }

  /** Measures a pair whose picture no move of the camera changes. */
  private static Fights measure(Pair pair, Frame baseFirst, Frame decalFirst) {
    return new Fights(
        pair, baseFirst, decalFirst, Collections.nCopies(Fights.MOVES.size(), baseFirst), CLAIMS);
  }

  private static Pair pair(double decalDistance, double baseDistance) {
    return pair(flat(decalDistance), flat(baseDistance), PolygonOffset.NONE, false);
  }

  private static Pair pair(Mesh decal, Mesh base, PolygonOffset offset, boolean coincident) {
    Scene scene =
        Scene.of(
            SIZE,
            DepthFormat.D16,
            CAMERA,
            Draw.of(base, BASE, Projection.ORTHOGRAPHIC),
            Draw.of(decal, DECAL, Projection.ORTHOGRAPHIC).with(offset));
    return new Pair(scene, coincident, 100);
  }

  private static Mesh flat(double distance) {
    return triangle(distance, distance);
  }

  private static Mesh triangle(double leftDistance, double rightDistance) {
    return Mesh.builder()
        .triangle(
            CAMERA.worldPoint(-0.75, -0.75, leftDistance),
            CAMERA.worldPoint(0.75, -0.75, rightDistance),
            CAMERA.worldPoint(0, 0.75, (leftDistance + rightDistance) / 2))
        .build();
  }

  private static Frame all(int id) {
    return frame(x -> id);
  }

  /** A frame with an id for each column. Fights are counted from ids alone, so depth is left 0. */
  private static Frame frame(IntUnaryOperator idOfColumn) {
    int[] ids = new int[SIZE.pixels()];
    Arrays.setAll(ids, pixel -> idOfColumn.applyAsInt(pixel % SIZE.width()));
    Encoding d16 = Encoding.fixed(16);
    return new Frame(SIZE, d16, d16, new int[ids.length], ids, List.of(), 0);
  }
}
