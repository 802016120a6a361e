package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** What one sample of each pixel of a slice may hold, part of the way through a scene. */
public final class SliceState {
  /** In place of a stencil value. */
  public static final short UNKNOWN = -1;

  private final Size size;
  private final SampleGrid grid;
  private final boolean hasIds;
  private final Row[] rows;
  private final Row scratch = new Row();

  /** Empty unless some draw of the scene tests it. */
  private final short[] stencil;

  /** Makes the runs that replace one. */
  public interface RunEdit {
    void apply(AllowedDepths old, int from, int to, Row result);
  }

  public SliceState(Size size, SampleGrid grid, boolean hasIds, boolean tracksStencil) {
    this.size = size;
    this.grid = grid;
    this.hasIds = hasIds;
    rows = new Row[size.height()];
    Arrays.setAll(rows, y -> new Row(size.width(), AllowedDepths.UNDECIDED));
    stencil = new short[tracksStencil ? size.pixels() : 0];
    Arrays.fill(stencil, UNKNOWN);
  }

  public Size size() {
    return size;
  }

  public SampleGrid grid() {
    return grid;
  }

  public boolean hasIds() {
    return hasIds;
  }

  public Row row(int y) {
    return rows[y];
  }

  /** Row by row; empty if it plays no part. */
  public short[] stencil() {
    return stencil;
  }

  /** Sets the bits of a mask in a rectangle's stencil; a value may be {@link #UNKNOWN}. */
  public void setStencil(Rect rect, int value, int mask) {
    for (int y = rect.y(); y < rect.top() && stencil.length > 0; y++) {
      int from = y * size.width() + rect.x();
      if (mask == 0xff && !rect.empty()) {
        Arrays.fill(stencil, from, from + rect.width(), masked(0, value, mask));
      } else {
        for (int i = from; i < from + rect.width(); i++) {
          stencil[i] = masked(stencil[i], value, mask);
        }
      }
    }
  }

  public static short masked(int old, int value, int mask) {
    if (mask == 0) {
      return (short) old;
    }
    return value == UNKNOWN || (old == UNKNOWN && mask != 0xff)
        ? UNKNOWN
        : (short) (((old & ~mask) | (value & mask)) & 0xff);
  }

  /** Puts other depths in a rectangle, and leaves its ids. */
  public void setDepth(Rect rect, AllowedDepths depths) {
    UnaryOperator<AllowedDepths> change = Outcomes.remembering(old -> withIdOf(old, depths));
    map(rect, change);
  }

  public AllowedDepths withIdOf(AllowedDepths old, AllowedDepths depths) {
    return Outcomes.withId(depths, hasIds ? Outcomes.onlyId(old) : 0);
  }

  /** Gives all of a rectangle one outcome. */
  public void fill(Rect rect, AllowedDepths outcome) {
    if (rect.width() < size.width()) {
      map(rect, old -> outcome);
      return;
    }
    for (int y = rect.y(); y < rect.top(); y++) {
      rows[y].clear();
      rows[y].append(size.width(), outcome);
    }
  }

  public void map(Rect rect, UnaryOperator<AllowedDepths> change) {
    RunEdit edit = (old, from, to, result) -> result.append(to, change.apply(old));
    for (int y = rect.y(); y < rect.top(); y++) {
      edit(y, rect.x(), rect.right(), edit);
    }
  }

  /** Replaces each run of the columns from {@code from} to below {@code to}. */
  public void edit(int y, int from, int to, RunEdit edit) {
    if (from >= to) {
      return;
    }
    Row row = rows[y];
    int first = row.find(from);
    int run = first;
    scratch.clear();
    if (row.start(first) < from) {
      scratch.append(from, row.outcome(first));
    } else if (first > 0) {
      // Taken in so that an equal neighbour merges with the new run.
      scratch.append(from, row.outcome(--first));
    }
    for (int x = from; ; run++) {
      int end = Math.min(to, row.end(run));
      edit.apply(row.outcome(run), x, end, scratch);
      x = end;
      if (x == to) {
        break;
      }
    }
    if (to < row.end(run)) {
      scratch.append(row.end(run), row.outcome(run));
    }
    row.replace(first, run, scratch);
  }
}
