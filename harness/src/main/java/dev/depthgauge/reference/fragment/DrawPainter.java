package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Draw;
import org.jspecify.annotations.Nullable;

/**
 * Paints the spans of one draw into a slice, and counts their fragments. It knows a primitive only
 * by its depth plane and its spans.
 *
 * <p>{@link FragmentPipeline} does the work in general. This class adds fast paths for what a mesh
 * mostly brings: a short span that lies within one run, under the depth test alone.
 */
public final class DrawPainter {
  private final SliceState slice;
  private final FragmentPipeline pipeline;
  private long possibleFragments;
  private long decidedFragments;

  // The primitive that is being painted.
  private DepthPlane depth = DepthPlane.ANYTHING;
  private Rect box = new Rect(0, 0, 0, 0);

  // A cache: what the primitive was last tested against, and what it makes of that all over its
  // box. The second is null if it differs from pixel to pixel.
  private @Nullable AllowedDepths lastTested;
  private @Nullable AllowedDepths lastResult;

  // Another: what the primitive last overwrote, and with what. That too holds all over its box.
  private @Nullable AllowedDepths lastOverwritten;
  private AllowedDepths lastWritten = AllowedDepths.UNDECIDED;

  public DrawPainter(Draw draw, SliceState slice, Tolerance tolerance) {
    this.slice = slice;
    pipeline = new FragmentPipeline(draw, slice, tolerance);
  }

  /** The fragments of all spans so far. */
  public FragmentCount count() {
    return new FragmentCount(possibleFragments, decidedFragments);
  }

  /** Starts a primitive, all of whose spans lie in a box. */
  public void begin(DepthPlane primitiveDepth, Rect primitiveBox) {
    depth = primitiveDepth;
    box = primitiveBox;
    lastTested = null;
    lastOverwritten = null;
  }

  /**
   * Paints a row in which the primitive surely covers one span, and surely nothing else. This is
   * called for nearly every row of every triangle, so it takes the span's parts and makes no
   * object.
   */
  public void paint(int y, int from, int to) {
    possibleFragments += to - from;
    decidedFragments += to - from;
    // Fast path: the span meets what the one in the row below met, so it needs no test.
    if (lastOverwritten != null
        && slice.row(y).tryOverwriteNearEnd(from, to, lastOverwritten, lastWritten)) {
      return;
    }
    if (pipeline.onlyTestsDepth()) {
      paintSure(y, from, to);
    } else {
      pipeline.paint(depth, Coverage.SURE, new Span(y, from, to));
    }
  }

  /** Paints a row in which some pixels may be in doubt. */
  public void paint(RowCoverage row) {
    Span possible = row.possible();
    Span covered = row.covered();
    possibleFragments += possible.length();
    decidedFragments += covered.length();
    if (pipeline.onlyTestsDepth() && !row.perhapsClipped()) {
      paintDoubtful(possible.y(), possible.from(), covered.from());
      paintSure(possible.y(), covered.from(), covered.to());
      paintDoubtful(possible.y(), covered.to(), possible.to());
    } else {
      pipeline.paint(depth, Coverage.DOUBTFUL, possible.before(covered));
      pipeline.paint(depth, Coverage.PERHAPS_CLIPPED, covered.before(row.unclipped()));
      pipeline.paint(depth, Coverage.SURE, row.unclipped());
      pipeline.paint(depth, Coverage.PERHAPS_CLIPPED, covered.after(row.unclipped()));
      pipeline.paint(depth, Coverage.DOUBTFUL, possible.after(covered));
    }
  }

  /**
   * Fast path: writes a span in place if it lies within one run, against which the depth test goes
   * one way all over the primitive's box.
   */
  @SuppressWarnings("ReferenceEquality") // The pixels of a run share one object.
  private void paintSure(int y, int from, int to) {
    if (from == to) {
      return;
    }
    Row row = slice.row(y);
    int run = row.find(from);
    AllowedDepths old = row.allowed(run);
    AllowedDepths result = to <= row.end(run) ? resultThroughoutBox(old) : null;
    if (result == null) {
      pipeline.paint(depth, Coverage.SURE, new Span(y, from, to));
    } else if (result != old) {
      row.overwrite(run, from, to, result);
      lastOverwritten = old;
      lastWritten = result;
    }
  }

  /** Fast path: writes a doubtful span in place if it lies within one run. */
  @SuppressWarnings("ReferenceEquality") // The pixels of a run share one object.
  private void paintDoubtful(int y, int from, int to) {
    if (from == to) {
      return;
    }
    Row row = slice.row(y);
    int run = row.find(from);
    AllowedDepths old = row.allowed(run);
    AllowedDepths result = pipeline.depthTest().afterDoubtful(old);
    if (to > row.end(run)) {
      pipeline.paint(depth, Coverage.DOUBTFUL, new Span(y, from, to));
    } else if (result != old) {
      row.overwrite(run, from, to, result);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A cache.
  private @Nullable AllowedDepths resultThroughoutBox(AllowedDepths old) {
    if (old != lastTested) {
      lastTested = old;
      lastResult = pipeline.depthTest().afterThroughout(old, depth, box);
    }
    return lastResult;
  }
}
