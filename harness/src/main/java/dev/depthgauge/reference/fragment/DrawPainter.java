package dev.depthgauge.reference.fragment;

import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import org.jspecify.annotations.Nullable;

/** Takes the spans of one draw through discard, stencil and depth into a slice. */
public final class DrawPainter implements SliceState.RunEdit {
  private final SliceState slice;
  private final DepthTest test;
  private final int discardCell;

  /** What a discarded fragment still does: nothing, unless it was tested before the shader ran. */
  private final @Nullable DepthTest discarded;

  private final @Nullable StencilTest stencil;

  /** All the fragments that may exist, and those whose coverage and depth are pinned down. */
  public long fragments;

  public long decidedFragments;

  // The triangle and the span in hand.
  private DepthPlane facet = DepthPlane.ANYTHING;
  private Rect box = new Rect(0, 0, 0, 0);
  private int y;

  /** Where the span's parts start: perhaps covered, perhaps cut off, sure, and those two again. */
  private final int[] columns = new int[6];

  // What the triangle made of the last outcome that it met, if it does so all over its box.
  private @Nullable AllowedDepths met;
  private @Nullable AllowedDepths made;

  // The same, if that was a change.
  private @Nullable AllowedDepths replaced;
  private AllowedDepths replacement = AllowedDepths.UNDECIDED;

  public DrawPainter(Draw draw, SliceState slice, Tolerance tolerance) {
    this.slice = slice;
    FragmentState state = draw.fragmentState();
    // With no ids to keep, every facet has the id 0, and writing that changes nothing.
    boolean writesId =
        !slice.hasIds() || !(draw.has(Draw.Flag.NO_ID_WRITE) || state.blend() == Blend.TRANSPARENT);
    test = new DepthTest(draw, writesId, slice.grid(), tolerance);
    discardCell = state.discardCell();
    discarded =
        draw.shader() == Shader.EARLY_TESTS
            ? new DepthTest(draw, false, slice.grid(), tolerance)
            : null;
    Stencil stencilState = state.stencil();
    stencil = stencilState == null ? null : new StencilTest(stencilState, slice);
  }

  /** Turns to a triangle, all of whose spans lie in a box. */
  public void begin(DepthPlane triangle, Rect bounds) {
    facet = triangle;
    box = bounds;
    met = null;
    replaced = null;
  }

  /** Takes one row, in which the triangle surely covers some columns and no others. */
  public void span(int row, int from, int to) {
    if (slice.row(row).extend(from, to, replaced, replacement)) {
      fragments += to - from;
      decidedFragments += to - from;
    } else {
      span(row, from, from, to, to);
    }
  }

  /**
   * Takes one row. From the first column to below the last the triangle may cover, and between the
   * other two it surely does.
   */
  public void span(int row, int first, int from, int to, int last) {
    fragments += last - first;
    decidedFragments += to - from;
    if (discardCell > 0 || stencil != null) {
      edit(row, first, from, from, to, to, last);
      return;
    }
    if (first < from) {
      graze(row, first, from);
    }
    if (from < to) {
      cover(row, from, to);
    }
    if (to < last) {
      graze(row, to, last);
    }
  }

  /** The same where near, far or a clip plane may cut off all but the innermost stretch. */
  public void span(int row, int first, int from, int uncutFrom, int uncutTo, int to, int last) {
    if (from == uncutFrom && to == uncutTo) {
      span(row, first, from, to, last);
    } else {
      fragments += last - first;
      decidedFragments += to - from;
      edit(row, first, from, uncutFrom, uncutTo, to, last);
    }
  }

  private void edit(int row, int first, int from, int uncutFrom, int uncutTo, int to, int last) {
    y = row;
    columns[0] = first;
    columns[1] = from;
    columns[2] = uncutFrom;
    columns[3] = uncutTo;
    columns[4] = to;
    columns[5] = last;
    slice.edit(row, first, last, this);
  }

  /** Most stretches of a mesh lie within one run, and need no test of their own or copy of runs. */
  @SuppressWarnings("ReferenceEquality") // Runs of one triangle share one object.
  private void cover(int at, int from, int to) {
    Row row = slice.row(at);
    int run = row.find(from);
    AllowedDepths old = row.outcome(run);
    AllowedDepths now = to > row.end(run) ? null : madeOf(old);
    if (now == null) {
      edit(at, from, from, from, to, to, to);
    } else if (now != old) {
      replaced = old;
      replacement = now;
      row.split(run, from, to, now);
    }
  }

  /** The same for a stretch that may or may not be covered. */
  @SuppressWarnings("ReferenceEquality") // Runs of one triangle share one object.
  private void graze(int at, int from, int to) {
    Row row = slice.row(at);
    int run = row.find(from);
    AllowedDepths now = test.afterUnknown(row.outcome(run));
    if (to > row.end(run)) {
      edit(at, from, to, to, to, to, to);
    } else if (now != row.outcome(run)) {
      row.split(run, from, to, now);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A cache.
  private @Nullable AllowedDepths madeOf(AllowedDepths old) {
    if (old != met) {
      met = old;
      made = test.throughout(old, facet, box);
    }
    return made;
  }

  @Override
  public void apply(AllowedDepths old, int from, int to, Row result) {
    for (int x = from, part = 0, end; x < to; x = end) {
      while (columns[part + 1] <= x) {
        part++;
      }
      end = Math.min(to, columns[part + 1]);
      DepthTest applied = test;
      if (discardCell > 0) {
        end = Math.min(end, (x / discardCell + 1) * discardCell);
        applied = (x / discardCell + y / discardCell) % 2 == 0 ? test : discarded;
      }
      boolean unknown = part == 0 || part == 4;
      if (applied == null) {
        result.append(end, old);
      } else if (stencil != null) {
        stencil.apply(applied, old, unknown ? null : facet, part == 2, y, x, end, result);
      } else if (unknown) {
        result.append(end, applied.afterUnknown(old));
      } else {
        applied.apply(old, facet, part == 2, y, x, end, result, null);
      }
    }
  }
}
