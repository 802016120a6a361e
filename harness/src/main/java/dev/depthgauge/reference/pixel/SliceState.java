package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** What one sample of each pixel of a slice may hold, part of the way through a scene. */
public final class SliceState {
  /** In place of a stencil value on which legal drivers may differ. */
  public static final short UNKNOWN = -1;

  private final Size size;
  private final SampleGrid grid;
  private final boolean hasIds;
  private final Row[] rows;

  /** Collects the new runs of an edit. */
  private final Row scratch = new Row();

  /** The stencil value of each pixel; empty unless some draw of the scene tests it. */
  private final short[] stencil;

  /** Says what becomes of pixels that all hold the same. */
  public interface RunEdit {
    /** Appends to {@code result} the runs that replace the span, from left to right. */
    void apply(AllowedDepths old, Span span, Row result);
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

  /** The stencil values, row by row, to read and to write; empty if no draw tests them. */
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

  /** A stencil value after a write through a mask. Either value may be {@link #UNKNOWN}. */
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
    map(rect, AllowedDepths.memoised(old -> withIdOf(old, depths)));
  }

  /** Puts other depths in a span, and leaves its ids. */
  public void setDepth(Span span, AllowedDepths depths) {
    map(span, old -> withIdOf(old, depths));
  }

  private AllowedDepths withIdOf(AllowedDepths old, AllowedDepths depths) {
    return depths.allWithId(hasIds ? old.commonId() : 0);
  }

  /** Sets both the depths and the ids of a rectangle. */
  public void fill(Rect rect, AllowedDepths allowed) {
    if (rect.width() < size.width()) {
      map(rect, old -> allowed);
      return;
    }
    for (int y = rect.y(); y < rect.top(); y++) {
      rows[y].clear();
      rows[y].append(size.width(), allowed);
    }
  }

  /** Changes each pixel of a rectangle by a function of what it holds. */
  public void map(Rect rect, UnaryOperator<AllowedDepths> change) {
    for (int y = rect.y(); y < rect.top(); y++) {
      map(Span.of(rect, y), change);
    }
  }

  /** Changes each pixel of a span by a function of what it holds. */
  public void map(Span span, UnaryOperator<AllowedDepths> change) {
    edit(span, (old, part, result) -> result.append(part.to(), change.apply(old)));
  }

  /** Replaces the pixels of a span, with one call of the edit for each run that the span meets. */
  public void edit(Span span, RunEdit edit) {
    if (span.empty()) {
      return;
    }
    Row row = rows[span.y()];
    int run = row.find(span.from());
    // The new runs start with the one that holds the pixel before the span, so that they merge with
    // it if they hold the same.
    int first = run > 0 && row.start(run) == span.from() ? run - 1 : run;
    scratch.clear();
    if (span.from() > 0) {
      scratch.append(span.from(), row.allowed(first));
    }
    for (Span rest = span; !rest.empty(); run++) {
      Span part = rest.until(row.end(run));
      edit.apply(row.allowed(run), part, scratch);
      rest = rest.after(part);
    }
    int last = run - 1;
    if (span.to() < row.end(last)) {
      scratch.append(row.end(last), row.allowed(last));
    }
    row.replaceRuns(first, last, scratch);
  }
}
