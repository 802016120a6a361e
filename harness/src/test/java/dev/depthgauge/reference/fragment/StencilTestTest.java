package dev.depthgauge.reference.fragment;

import static dev.depthgauge.reference.TinyScenes.expect;
import static dev.depthgauge.reference.TinyScenes.ids;
import static dev.depthgauge.reference.TinyScenes.planeAt;
import static dev.depthgauge.reference.TinyScenes.ramp;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.draw.Stencil.Op;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stencil values are seen as a case sees them: through the ids that a later test lets through. */
class StencilTestTest {
  private static Clear clearTo(int stencil) {
    return Clear.of(Slice.FIRST, 1).to(0.5, stencil);
  }

  /** Draws id 9 wherever the stencil has this value. */
  private static Draw reveal(int value) {
    return wall(9, 0.5).with(DepthFunc.ALWAYS).with(Stencil.test(DepthFunc.EQUAL, value, 0xff));
  }

  @ParameterizedTest
  @CsvSource({
    "KEEP, 5, 255, 5",
    "ZERO, 5, 255, 0",
    "REPLACE, 5, 255, 0x3c",
    "REPLACE, 0xa5, 0x0f, 0xac",
    "INCREMENT, 5, 255, 6",
    "INCREMENT, 255, 255, 255",
    "DECREMENT, 5, 255, 4",
    "DECREMENT, 0, 255, 0",
    "INVERT, 0xa5, 255, 0x5a",
    "INCREMENT_WRAP, 255, 255, 0",
    "DECREMENT_WRAP, 0, 255, 255"
  })
  void eachOperationWritesThroughTheMask(Op op, int before, int mask, int after) {
    Draw draw =
        wall(1, 0.25).with(new Stencil(DepthFunc.ALWAYS, 0x3c, 0xff, mask, Op.KEEP, Op.KEEP, op));
    assertThat(ids(expect(clearTo(before), draw, reveal(after)), 7)).isEqualTo("9".repeat(16));
    assertThat(ids(expect(clearTo(before), draw, reveal(after ^ 1)), 7)).isEqualTo("1".repeat(16));
  }

  @ParameterizedTest
  @CsvSource({
    "LESS, 0x14, 0xff, 1",
    "LESS, 0x26, 0xff, .",
    "GREATER, 0x16, 0x0f, 1",
    "EQUAL, 0x15, 0x0f, 1"
  })
  void theMaskedReferenceIsOnTheLeftOfTheTest(DepthFunc func, int reference, int mask, String id) {
    Draw draw = wall(1, 0.25).with(Stencil.test(func, reference, mask));
    assertThat(ids(expect(clearTo(0x25), draw), 7)).isEqualTo(id.repeat(16));
  }

  @Test
  void theValueIsUnknownWhereTheDepthTestIsOpenAndItsOperationsDiffer() {
    Draw crossing = ramp(1, 0.5 - 4.5 / 256, 1.0 / 256).with(Draw.Flag.NO_ID_WRITE);
    Stencil differing =
        new Stencil(DepthFunc.ALWAYS, 7, 0xff, 0xff, Op.ZERO, Op.DECREMENT, Op.INCREMENT);
    assertThat(ids(expect(clearTo(5), crossing.with(differing), reveal(6)), 7))
        .isEqualTo("9999*...........");
    assertThat(ids(expect(clearTo(5), crossing.with(differing), reveal(4)), 7))
        .isEqualTo("....*99999999999");
    Stencil agreeing =
        new Stencil(DepthFunc.ALWAYS, 6, 0xff, 0xff, Op.ZERO, Op.REPLACE, Op.INCREMENT);
    assertThat(ids(expect(clearTo(5), crossing.with(agreeing), reveal(6)), 7))
        .isEqualTo("9".repeat(16));
  }

  @Test
  void aFailedTestRunsItsOwnOperationAndKeepsTheDepth() {
    Draw draw =
        wall(1, 0.25)
            .with(new Stencil(DepthFunc.NEVER, 7, 0xff, 0xff, Op.REPLACE, Op.ZERO, Op.ZERO));
    assertThat(planeAt(expect(clearTo(5), draw), 7, 7).depthAt(7, 7)).isEqualTo(0.5);
    assertThat(ids(expect(clearTo(5), draw, reveal(7)), 7)).isEqualTo("9".repeat(16));
  }

  @Test
  void anInvalidatedValueIsKnownAgainOnlyOnceAllItsBitsAreWritten() {
    Step forget = new Invalidate(Slice.FIRST, Aspect.STENCIL);
    Clear lowBits = clearTo(5).with(new Clear.Masks(true, 0x0f));
    assertThat(ids(expect(forget, lowBits, reveal(5)), 7)).isEqualTo("*".repeat(16));
    assertThat(ids(expect(forget, clearTo(5), reveal(5)), 7)).isEqualTo("9".repeat(16));
  }
}
