package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.draw.Stencil;
import java.util.Arrays;
import java.util.Objects;

/** The stencil test and operations of one draw, on a slice whose values may be unknown. */
final class StencilTest {
  private final Stencil state;
  private final short[] values;
  private final int width;

  StencilTest(Stencil state, SliceState slice) {
    this.state = state;
    values = slice.stencil();
    width = slice.size().width();
  }

  /** Tests the start of a span, as far as the stored value stays the same. */
  TestedSpan testStart(Span span) {
    int rowStart = span.y() * width;
    short stored = values[rowStart + span.from()];
    int end = span.from() + 1;
    while (end < span.to() && values[rowStart + end] == stored) {
      end++;
    }
    return new TestedSpan(span.until(end), test(stored));
  }

  private TestResult test(short stored) {
    if (stored == SliceState.UNKNOWN) {
      return Objects.requireNonNullElse(TestResult.fixedBy(state.func()), TestResult.EITHER);
    }
    int sign = Integer.compare(state.reference() & state.readMask(), stored & state.readMask());
    return state.func().passes(sign) ? TestResult.PASSES : TestResult.FAILS;
  }

  /**
   * Runs the operations on pixels that hold one value. They get the value that all operations that
   * may happen agree on, or else become unknown.
   *
   * @param depth how the depth test goes if the stencil test passes
   */
  void update(Span span, Coverage coverage, TestResult depth) {
    if (state.writeMask() == 0) {
      return;
    }
    int first = span.y() * width + span.from();
    short stored = values[first];
    TestResult stencil = test(stored);
    boolean mayFailDepth = stencil.mayPass() && depth.mayFail();
    boolean mayPassBoth = stencil.mayPass() && depth.mayPass();
    // Take one operation that may happen, and hold the others against it.
    short value =
        operate(
            stencil.mayFail() ? state.fail() : mayFailDepth ? state.depthFail() : state.pass(),
            stored);
    boolean allAgree =
        (coverage == Coverage.SURE || value == stored)
            && (!mayFailDepth || value == operate(state.depthFail(), stored))
            && (!mayPassBoth || value == operate(state.pass(), stored));
    short result = allAgree ? value : SliceState.UNKNOWN;
    if (result != stored) {
      Arrays.fill(values, first, first + span.length(), result);
    }
  }

  /** What one operation leaves, through the write mask. */
  private short operate(Stencil.Op op, short stored) {
    int value =
        switch (op) {
          case KEEP -> stored;
          case ZERO -> 0;
          case REPLACE -> state.reference();
          case INCREMENT -> Math.min(255, stored + 1);
          case DECREMENT -> Math.max(0, stored - 1);
          case INVERT -> stored ^ 255;
          case INCREMENT_WRAP -> (stored + 1) & 255;
          case DECREMENT_WRAP -> (stored - 1) & 255;
        };
    boolean known =
        stored != SliceState.UNKNOWN || op == Stencil.Op.ZERO || op == Stencil.Op.REPLACE;
    return SliceState.masked(stored, known ? value : SliceState.UNKNOWN, state.writeMask());
  }
}
