package dev.depthgauge.reference.pixel;

import dev.depthgauge.scene.buffer.Rect;

/**
 * Neighbouring pixels of one row.
 *
 * @param from the first column
 * @param to the column after the last
 */
public record Span(int y, int from, int to) {
  /** One row of a rectangle. */
  public static Span of(Rect rect, int y) {
    return new Span(y, rect.x(), rect.right());
  }

  public int length() {
    return to - from;
  }

  public boolean empty() {
    return from >= to;
  }

  /** The last column. */
  public int last() {
    return to - 1;
  }

  /** The part before a column, which must not lie left of the span. */
  public Span until(int column) {
    return new Span(y, from, Math.min(to, column));
  }

  /** The part to the left of a span that lies in this one. */
  public Span before(Span inner) {
    return new Span(y, from, inner.from);
  }

  /** The part to the right of a span that lies in this one. */
  public Span after(Span inner) {
    return new Span(y, inner.to, to);
  }

  /**
   * The part from one column to below another. Even an empty result lies in this span, so that it
   * and the parts {@link #before} and {@link #after} it always make up the whole.
   */
  public Span within(int least, int end) {
    int start = Math.min(Math.max(from, least), to);
    return new Span(y, start, Math.max(start, Math.min(to, end)));
  }
}
