package dev.depthgauge.reference;

import dev.depthgauge.scene.Rect;
import dev.depthgauge.scene.Size;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** What one sample of each pixel of a slice may hold, part of the way through a scene. */
final class SliceState {
  /** In place of a stencil value. */
  static final short UNKNOWN = -1;

  private final Size size;
  private final Grid grid;
  private final boolean hasIds;
  private final Row[] rows;
  private final Row scratch = new Row();

  /** Empty unless some draw of the scene tests it. */
  private final short[] stencil;

  /** Makes the runs that replace one. */
  interface RunEdit {
    void apply(Outcome old, int from, int to, Row result);
  }

  SliceState(Size size, Grid grid, boolean hasIds, boolean tracksStencil) {
    this.size = size;
    this.grid = grid;
    this.hasIds = hasIds;
    rows = new Row[size.height()];
    Arrays.setAll(rows, y -> new Row(size.width(), Outcome.UNDECIDED));
    stencil = new short[tracksStencil ? size.pixels() : 0];
    Arrays.fill(stencil, UNKNOWN);
  }

  Size size() {
    return size;
  }

  Grid grid() {
    return grid;
  }

  boolean hasIds() {
    return hasIds;
  }

  Row row(int y) {
    return rows[y];
  }

  /** Row by row; empty if it plays no part. */
  short[] stencil() {
    return stencil;
  }

  /** Sets the bits of a mask in a rectangle's stencil; a value may be {@link #UNKNOWN}. */
  void setStencil(Rect rect, int value, int mask) {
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

  static short masked(int old, int value, int mask) {
    if (mask == 0) {
      return (short) old;
    }
    return value == UNKNOWN || (old == UNKNOWN && mask != 0xff)
        ? UNKNOWN
        : (short) (((old & ~mask) | (value & mask)) & 0xff);
  }

  /** Puts other depths in a rectangle, and leaves its ids. */
  void setDepth(Rect rect, Outcome depths) {
    UnaryOperator<Outcome> change = Outcomes.remembering(old -> withIdOf(old, depths));
    map(rect, change);
  }

  Outcome withIdOf(Outcome old, Outcome depths) {
    return Outcomes.withId(depths, hasIds ? Outcomes.onlyId(old) : 0);
  }

  /** Gives all of a rectangle one outcome. */
  void fill(Rect rect, Outcome outcome) {
    if (rect.width() < size.width()) {
      map(rect, old -> outcome);
      return;
    }
    for (int y = rect.y(); y < rect.top(); y++) {
      rows[y].clear();
      rows[y].append(size.width(), outcome);
    }
  }

  void map(Rect rect, UnaryOperator<Outcome> change) {
    RunEdit edit = (old, from, to, result) -> result.append(to, change.apply(old));
    for (int y = rect.y(); y < rect.top(); y++) {
      edit(y, rect.x(), rect.right(), edit);
    }
  }

  /** Replaces each run of the columns from {@code from} to below {@code to}. */
  void edit(int y, int from, int to, RunEdit edit) {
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
