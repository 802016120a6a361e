package dev.depthgauge.measure;

import java.util.Arrays;

/**
 * Finds how far equal ids or codes stretch along the rows of a frame. It is asked in the order of
 * the pixels, and remembers the last stretch, as one often holds many runs of the reference.
 */
public final class Stretches {
  /**
   * This many values are compared one by one, as the JDK's vectorised search pays only for longer
   * stretches.
   */
  private static final int SHORT_STRETCH = 3;

  private final int[] values;
  private final int width;
  private int end;

  public Stretches(int[] values, int width) {
    this.values = values;
    this.width = width;
  }

  /**
   * The index after the last of the equal values that start at {@code from}, within its row.
   *
   * @param from no lower than in the call before
   */
  public int end(int from) {
    if (from >= end) {
      end = search(from, (from / width + 1) * width);
    }
    return end;
  }

  private int search(int from, int rowEnd) {
    int next = from + 1;
    for (int limit = Math.min(rowEnd, from + SHORT_STRETCH); next < limit; next++) {
      if (values[next] != values[from]) {
        return next;
      }
    }
    // The row is held against itself, one pixel on.
    int mismatch = Arrays.mismatch(values, next - 1, rowEnd - 1, values, next, rowEnd);
    return mismatch < 0 ? rowEnd : next + mismatch;
  }
}
