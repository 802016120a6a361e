package dev.depthgauge.measure;

import static dev.depthgauge.measure.TinyFrames.filled;
import static dev.depthgauge.measure.TinyFrames.pixel;
import static dev.depthgauge.reference.TinyScenes.SIZE;
import static dev.depthgauge.reference.TinyScenes.STRICT;
import static dev.depthgauge.reference.TinyScenes.ramp;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Invalidate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final Encoding D16 = Encoding.fixed(16);

  /** Its exact code is 16383.75, and its radius about 0.03 of a step. */
  private static final Scene WALL = scene(DepthFormat.D16, wall(1, 0.25));

  /** The exact code of column x is (64.5 + x) × 65535 / 256; the radius is just over a step. */
  private static final Scene RAMP = scene(DepthFormat.D16, ramp(1, 0.25, 1.0 / 256));

  private static Frame idealRamp() {
    Frame frame = filled(D16, 1, 0);
    Arrays.setAll(frame.depth(), i -> 16512 + 256 * (i % 16));
    return frame;
  }

  @ParameterizedTest
  @CsvSource({"16382, 256", "16383, 0", "16384, 0", "16385, 256"})
  void eitherNeighbouringCodeIsAllowedAndNoOther(int code, int wrong) {
    Comparison comparison = new Comparison(WALL, filled(D16, 1, code), STRICT);
    assertThat(comparison.judged()).isEqualTo(256);
    assertThat(comparison.violations().count()).isEqualTo(wrong);
    assertThat(comparison.errors().bias()).isEqualTo(code - 16383.75);
  }

  @ParameterizedTest
  @CsvSource({"D16, 0xfffe", "D32F, 0x3f7fffff"})
  void aClearToOneMustBeExact(DepthFormat format, int codeBelowOne) {
    Frame frame = filled(format.encoding(), 0, codeBelowOne + 1);
    frame.depth()[pixel(15, 3)] = codeBelowOne;
    Comparison comparison = new Comparison(scene(format), frame, STRICT);
    assertThat(comparison.violations().count()).isOne();
    assertThat(comparison.violations().has(15, 3)).isTrue();
    assertThat(comparison.errors().count()).as("cleared, as none is drawn").isEqualTo(256);
  }

  @Test
  void measuresARampToA128thOfAStep() {
    // Each code is (64.5 + x) / 256 above the exact one.
    Comparison comparison = new Comparison(RAMP, idealRamp(), STRICT);
    assertThat(comparison.violations().count()).isZero();
    assertThat(comparison.errors().count()).isEqualTo(256);
    assertThat(comparison.errors().max()).isCloseTo(79.5 / 256, within(1.0 / 256));
    assertThat(comparison.errors().bias()).isCloseTo(72.0 / 256, within(1.0 / 256));
    assertThat(comparison.errors().maxWorld()).isCloseTo(79.5 / 256 / 65535, withinPercentage(2));
    assertThat(comparison.errors().widestInterval()).isBetween(2.0, 2.2);
    assertThat(comparison.intervalUsed())
        .isCloseTo(79.5 / 256 / comparison.errors().widestInterval(), within(0.002));
  }

  @ParameterizedTest
  @CsvSource({
    "0, -2, 0",
    "0, -3, 1",
    "15, 1, 0",
    "15, 2, 1",
    "7, 63, 1",
    "7, 64, 1",
    "7, 128, 1",
    "7, -9000, 1"
  })
  void findsOnePixelInARampOfAnySize(int x, int steps, int wrong) {
    Frame frame = idealRamp();
    frame.depth()[pixel(x, 9)] += steps;
    Comparison comparison = new Comparison(RAMP, frame, STRICT);
    assertThat(comparison.violations().count()).isEqualTo(wrong);
    assertThat(comparison.violations().has(x, 9)).isEqualTo(wrong == 1);
    assertThat(comparison.intervalUsed() >= 1).isEqualTo(wrong == 1);
    assertThat(comparison.errors().count()).isEqualTo(256);
    assertThat(comparison.errors().max())
        .isCloseTo(Math.abs(steps + (64.5 + x) / 256), within(1.0 / 256));
  }

  @Test
  void aWrongSurfaceIsJudgedButHasNoError() {
    Frame frame = idealRamp();
    frame.ids()[pixel(15, 9)] = 2;
    Comparison comparison = new Comparison(RAMP, frame, STRICT);
    assertThat(comparison.violations().worstPixel()).isEqualTo(pixel(15, 9));
    assertThat(comparison.judged()).isEqualTo(256);
    assertThat(comparison.errors().count()).isEqualTo(255);
  }

  @Test
  void eitherOfTwoSurfacesMustShowWithItsOwnDepth() {
    Draw perhaps = wall(2, 0.125).with(Stencil.test(DepthFunc.EQUAL, 0, 0xff));
    Scene scene =
        scene(
            DepthFormat.D32FS8,
            wall(1, 0.25),
            new Invalidate(Slice.FIRST, Aspect.STENCIL),
            perhaps);
    Frame frame = filled(Encoding.FLOAT32, 1, Float.floatToIntBits(0.25f));
    frame.ids()[pixel(3, 0)] = 2;
    frame.depth()[pixel(3, 0)] = Float.floatToIntBits(0.125f);
    frame.ids()[pixel(4, 0)] = 2;
    Violations violations = new Comparison(scene, frame, STRICT).violations();
    assertThat(violations.count()).isOne();
    assertThat(violations.has(4, 0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
  void whatIsNoNumberIsWrongAndKeepsTheFiguresFinite(float stored) {
    Frame frame = filled(Encoding.FLOAT32, 1, Float.floatToIntBits(0.25f));
    frame.depth()[pixel(3, 3)] = Float.floatToIntBits(stored);
    Comparison comparison = new Comparison(scene(DepthFormat.D32F, wall(1, 0.25)), frame, STRICT);
    assertThat(comparison.violations().count()).isOne();
    assertThat(comparison.errors().max()).isEqualTo((2 - 0.25) * 0x1p25);
  }

  @Test
  void aLossyReadWidensTheInterval() {
    Frame off = filled(D16, 1, 16385);
    Frame lossy = new Frame(SIZE, D16, D16, off.depth(), off.ids(), List.of(), 0.5 / 65535);
    assertThat(new Comparison(WALL, lossy, STRICT).violations().count()).isZero();
  }

  @Test
  void undecidedPixelsAreLeftOut() {
    Scene scene =
        scene(
            DepthFormat.D16,
            new Invalidate(Slice.FIRST, Aspect.DEPTH),
            Clear.of(Slice.FIRST, 1).within(new Rect(0, 0, 4, 4)));
    Comparison comparison = new Comparison(scene, filled(D16, 7, 123), STRICT);
    assertThat(comparison.judged()).isEqualTo(16);
    assertThat(comparison.violations().count()).isEqualTo(16);
  }
}
