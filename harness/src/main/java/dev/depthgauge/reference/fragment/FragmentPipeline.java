package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import org.jspecify.annotations.Nullable;

/**
 * Takes fragments through a draw's discard, stencil test and depth test, in that order. Each stage
 * cuts a span into parts that it treats alike, and hands each part to the next. This is the general
 * path, which is right for any span and any state.
 */
final class FragmentPipeline {
  private final SliceState slice;
  private final int discardCell;
  private final @Nullable StencilTest stencil;
  private final DepthTest depthTest;

  /**
   * For discarded fragments. Null if they do nothing, as is usual; but with early tests, they have
   * written depth and stencil before the shader discards them.
   */
  private final @Nullable DepthTest depthTestIfDiscarded;

  /** Fragments of one primitive and one coverage, over pixels that all hold {@code old}. */
  private record Fragments(DepthPlane depth, Coverage coverage, AllowedDepths old) {}

  FragmentPipeline(Draw draw, SliceState slice, Tolerance tolerance) {
    this.slice = slice;
    FragmentState state = draw.fragmentState();
    discardCell = state.discardCell();
    Stencil stencilState = state.stencil();
    stencil = stencilState == null ? null : new StencilTest(stencilState, slice);
    // With no ids to keep, every plane has the id 0, and writing that changes nothing.
    boolean writesId =
        !slice.hasIds() || !(draw.has(Draw.Flag.NO_ID_WRITE) || state.blend() == Blend.TRANSPARENT);
    depthTest = new DepthTest(draw, writesId, slice.grid(), tolerance);
    depthTestIfDiscarded =
        draw.shader() == Shader.EARLY_TESTS
            ? new DepthTest(draw, /* writesId= */ false, slice.grid(), tolerance)
            : null;
  }

  DepthTest depthTest() {
    return depthTest;
  }

  /** Whether there is neither discard nor stencil, so that the depth test alone decides. */
  boolean onlyTestsDepth() {
    return discardCell == 0 && stencil == null;
  }

  /** Changes the slice as the fragments of a span would. The span may be empty. */
  void paint(DepthPlane depth, Coverage coverage, Span span) {
    if (!span.empty()) {
      slice.edit(
          span, (old, part, result) -> discard(new Fragments(depth, coverage, old), part, result));
    }
  }

  /** The shader discards on the odd squares of a chequerboard. */
  private void discard(Fragments fragments, Span span, Row result) {
    if (discardCell == 0) {
      testStencil(depthTest, fragments, span, result);
      return;
    }
    for (Span rest = span; !rest.empty(); ) {
      int column = rest.from() / discardCell;
      Span square = rest.until((column + 1) * discardCell);
      if ((column + span.y() / discardCell) % 2 == 0) {
        testStencil(depthTest, fragments, square, result);
      } else if (depthTestIfDiscarded != null) {
        testStencil(depthTestIfDiscarded, fragments, square, result);
      } else {
        result.append(square.to(), fragments.old());
      }
      rest = rest.after(square);
    }
  }

  private void testStencil(DepthTest test, Fragments fragments, Span span, Row result) {
    for (Span rest = span; !rest.empty(); ) {
      TestedSpan part =
          stencil == null ? new TestedSpan(rest, TestResult.PASSES) : stencil.testStart(rest);
      if (part.result().mayPass() && fragments.coverage() != Coverage.DOUBTFUL) {
        testDepth(test, fragments, part, result);
      } else {
        // There is no depth to compare: the fragments fail before that, or theirs is not bounded.
        AllowedDepths old = fragments.old();
        result.append(part.span().to(), part.result().mayPass() ? test.afterDoubtful(old) : old);
        updateStencil(part.span(), fragments.coverage(), TestResult.EITHER);
      }
      rest = rest.after(part.span());
    }
  }

  private void testDepth(DepthTest test, Fragments fragments, TestedSpan stencilled, Row result) {
    TestResult reachesTest =
        fragments.coverage() == Coverage.SURE ? stencilled.result() : TestResult.EITHER;
    for (Span rest = stencilled.span(); !rest.empty(); ) {
      TestedSpan part = test.testStart(fragments.depth(), fragments.old(), rest);
      result.append(
          part.span().to(),
          test.after(fragments.old(), fragments.depth(), reachesTest.and(part.result())));
      updateStencil(part.span(), fragments.coverage(), part.result());
      rest = rest.after(part.span());
    }
  }

  private void updateStencil(Span span, Coverage coverage, TestResult depth) {
    if (stencil != null) {
      stencil.update(span, coverage, depth);
    }
  }
}
