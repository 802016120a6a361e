package dev.depthgauge.measure;

import java.util.Arrays;

/**
 * Finds the stretches of equal values in a frame, in rising order. One stretch often holds many
 * runs of the reference, and is searched only once.
 */
public final class Stretches {
  /** The JDK's vectorised search pays only where values do not change at once. */
  private static final int PLAIN = 3;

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
    for (int limit = Math.min(rowEnd, from + PLAIN); next < limit; next++) {
      if (values[next] != values[from]) {
        return next;
      }
    }
    int mismatch = Arrays.mismatch(values, next - 1, rowEnd - 1, values, next, rowEnd);
    return mismatch < 0 ? rowEnd : next + mismatch;
  }
}
