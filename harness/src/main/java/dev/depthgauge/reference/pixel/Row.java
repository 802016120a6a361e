package dev.depthgauge.reference.pixel;

import java.util.Arrays;

/**
 * One row of pixels, run-length encoded. A run is a range of columns that share one {@link
 * AllowedDepths}. Runs are numbered from the left, are never empty, and leave no gaps.
 */
public final class Row {
  /** Up to this many runs are moved by a loop, which is quicker for so few than an array copy. */
  private static final int FEW_RUNS = 4;

  /** For each run, the column after its last. */
  private int[] ends = new int[8];

  /**
   * For each run, its {@link AllowedDepths}. The array is of objects, since each store to an array
   * of an interface pays for a check of its type.
   */
  private Object[] values = new Object[8];

  private int runs;

  /** The run that was written last, where {@link #find} looks first. */
  private int lastWritten;

  /** A row with no runs yet, to {@link #append} to. */
  Row() {}

  Row(int width, AllowedDepths allowed) {
    append(width, allowed);
  }

  public int runs() {
    return runs;
  }

  /** A run's first column. */
  public int start(int run) {
    return run == 0 ? 0 : ends[run - 1];
  }

  /** The column after a run's last. */
  public int end(int run) {
    return ends[run];
  }

  /** What the pixels of a run may hold. */
  public AllowedDepths allowed(int run) {
    // Casts to the two final classes are quicker than one to their interface.
    return values[run] instanceof DepthPlane plane ? plane : (AllowedDepths.Several) values[run];
  }

  /** What the pixel in a column may hold. */
  public AllowedDepths at(int x) {
    return allowed(find(x));
  }

  /** The run that holds a column. */
  public int find(int x) {
    // Fast path: a mesh's next span mostly lies within a few runs of the last one. No index leaves
    // the row, as the search stops at the latest at its first or its last run.
    int near = lastWritten;
    if (x < ends[near]) {
      if (x >= start(near)) {
        return near;
      } else if (x >= start(near - 1)) {
        return near - 1;
      } else if (x >= start(near - 2)) {
        return near - 2;
      }
    } else if (x < ends[near + 1]) {
      return near + 1;
    } else if (x < ends[near + 2]) {
      return near + 2;
    } else if (x < ends[near + 3]) {
      return near + 3;
    }
    int found = Arrays.binarySearch(ends, 0, runs, x);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Removes all runs. */
  void clear() {
    lastWritten = 0;
    runs = 0;
  }

  /** Adds a run up to a column, or lengthens the last run if that holds the same object. */
  @SuppressWarnings("ReferenceEquality") // The pixels of a run share one object.
  public void append(int end, AllowedDepths allowed) {
    if (runs == 0 || values[runs - 1] != allowed) {
      reserve(runs + 1);
      values[runs++] = allowed;
    }
    ends[runs - 1] = end;
  }

  /** Puts other runs, over the same columns, in place of those from first to last. */
  void replaceRuns(int first, int last, Row others) {
    int behind = runs - last - 1;
    int movedTo = first + others.runs;
    reserve(movedTo + behind);
    if (behind > 0 && movedTo != last + 1) {
      System.arraycopy(ends, last + 1, ends, movedTo, behind);
      System.arraycopy(values, last + 1, values, movedTo, behind);
    }
    for (int i = 0; i < others.runs; i++) {
      ends[first + i] = others.ends[i];
      values[first + i] = others.values[i];
    }
    runs = movedTo + behind;
    lastWritten = movedTo - 1;
  }

  /**
   * Overwrites a span of columns, from {@code from} to below {@code to}, that lies within one run.
   * The span becomes a run of its own, and so does each part of the old run that is left on either
   * side.
   */
  public void overwrite(int run, int from, int to, AllowedDepths allowed) {
    int oldEnd = ends[run];
    Object old = values[run];
    boolean leftRemains = from > start(run);
    boolean rightRemains = to < oldEnd;
    int written = leftRemains ? run + 1 : run;
    int last = rightRemains ? written + 1 : written;
    insertRuns(run + 1, last - run);
    // The left part, the right part, and the span, whose entry replaces a part that is missing.
    ends[run] = from;
    ends[last] = oldEnd;
    values[last] = old;
    ends[written] = to;
    values[written] = allowed;
    lastWritten = written;
  }

  /**
   * Fast path of {@link #overwrite}, with no search and no moving of runs. A mesh that is drawn
   * from left to right puts nearly every span in one of two places:
   *
   * <pre>
   *   ... | mesh | gap | mesh | not yet drawn on        |
   *               ^^^^^             ^^^^^
   *        all of the gap that      within the last run
   *        a quad's first triangle
   *        left for its second
   * </pre>
   *
   * @param expected what the span must hold now
   * @return false, with nothing changed, if the span lies elsewhere or holds something else
   */
  public boolean tryOverwriteNearEnd(
      int from, int to, AllowedDepths expected, AllowedDepths allowed) {
    int last = runs - 1;
    // The gap needs a run before it, and a write in the last run adds up to two more.
    if (last < 3 || last + 2 >= ends.length) {
      return false;
    }
    return from < ends[last - 1]
        ? tryOverwriteWholeRun(last - 2, from, to, expected, allowed)
        : tryOverwriteInLastRun(from, to, expected, allowed);
  }

  @SuppressWarnings("ReferenceEquality") // The pixels of a run share one object.
  private boolean tryOverwriteWholeRun(
      int run, int from, int to, AllowedDepths expected, AllowedDepths allowed) {
    if (from != ends[run - 1] || to != ends[run] || values[run] != expected) {
      return false;
    }
    values[run] = allowed;
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // The pixels of a run share one object.
  private boolean tryOverwriteInLastRun(
      int from, int to, AllowedDepths expected, AllowedDepths allowed) {
    int run = runs - 1;
    int width = ends[run];
    if (to >= width || values[run] != expected) {
      return false;
    }
    if (from > ends[run - 1]) {
      ends[run++] = from;
    }
    ends[run] = to;
    values[run] = allowed;
    ends[run + 1] = width;
    values[run + 1] = expected;
    runs = run + 2;
    lastWritten = run;
    return true;
  }

  /** Moves the runs from {@code first} on to the right. The caller fills the entries in between. */
  private void insertRuns(int first, int count) {
    reserve(runs + count);
    if (runs - first > FEW_RUNS) {
      System.arraycopy(ends, first, ends, first + count, runs - first);
      System.arraycopy(values, first, values, first + count, runs - first);
    } else {
      for (int i = runs - 1; i >= first; i--) {
        ends[i + count] = ends[i];
        values[i + count] = values[i];
      }
    }
    runs += count;
  }

  /**
   * Grows the arrays if need be: fourfold while they are small, and twofold once they are large.
   */
  private void reserve(int wanted) {
    if (wanted > ends.length) {
      int room = wanted + Math.max(wanted, Math.min(3 * wanted, 128));
      ends = Arrays.copyOf(ends, room);
      values = Arrays.copyOf(values, room);
    }
  }
}
