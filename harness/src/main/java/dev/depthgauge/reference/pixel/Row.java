package dev.depthgauge.reference.pixel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One row of pixels as runs, each with one {@link AllowedDepths}. */
public final class Row {
  private static final int NEARBY = 4;

  private int[] ends = new int[8];

  /** As objects, since each store to an array of an interface pays for a check of its type. */
  private Object[] outcomes = new Object[8];

  private int runs;
  private int lastWritten;

  Row() {}

  Row(int width, AllowedDepths outcome) {
    append(width, outcome);
  }

  public int runs() {
    return runs;
  }

  /** The column after a run's last. A run starts where the one before it ends. */
  public int end(int run) {
    return ends[run];
  }

  public int start(int run) {
    return run == 0 ? 0 : ends[run - 1];
  }

  public AllowedDepths outcome(int run) {
    return outcomes[run] instanceof DepthPlane facet
        ? facet
        : (AllowedDepths.Several) outcomes[run];
  }

  public AllowedDepths at(int x) {
    return outcome(find(x));
  }

  /** The run that holds a column. */
  public int find(int x) {
    // Meshes mostly go from left to right, so the next span lies near the last.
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

  void clear() {
    lastWritten = 0;
    runs = 0;
  }

  /** Adds a run, or lengthens the last one. */
  @SuppressWarnings("ReferenceEquality") // Runs of one triangle share one object.
  public void append(int end, AllowedDepths outcome) {
    if (runs == 0 || outcomes[runs - 1] != outcome) {
      reserve(runs + 1);
      outcomes[runs++] = outcome;
    }
    ends[runs - 1] = end;
  }

  /** Puts other runs, over the same columns, in place of those from first to last. */
  void replace(int first, int last, Row others) {
    int after = runs - last - 1;
    int moved = first + others.runs;
    reserve(moved + after);
    if (after > 0 && moved != last + 1) {
      System.arraycopy(ends, last + 1, ends, moved, after);
      System.arraycopy(outcomes, last + 1, outcomes, moved, after);
    }
    for (int i = 0; i < others.runs; i++) {
      ends[first + i] = others.ends[i];
      outcomes[first + i] = others.outcomes[i];
    }
    runs = moved + after;
    lastWritten = moved - 1;
  }

  /**
   * Does what {@link #split} would to columns that hold {@code old}, if they lie where a mesh that
   * goes from left to right puts them: in the last run, or in the whole of a gap just before it.
   *
   * @return false if nothing was done
   */
  @SuppressWarnings("ReferenceEquality") // Runs of one triangle share one object.
  public boolean extend(int from, int to, @Nullable AllowedDepths old, AllowedDepths outcome) {
    int[] stops = ends;
    Object[] held = outcomes;
    int last = runs - 1;
    if (last < 3 || last + 2 >= stops.length) {
      return false;
    }
    int start = stops[last - 1];
    if (from < start) {
      if (from != stops[last - 3] || to != stops[last - 2] || held[last - 2] != old) {
        return false;
      }
      held[last - 2] = outcome;
      return true;
    }
    int end = stops[last];
    if (to >= end || held[last] != old) {
      return false;
    }
    if (from > start) {
      stops[last++] = from;
    }
    stops[last] = to;
    stops[last + 1] = end;
    held[last] = outcome;
    held[last + 1] = old;
    runs = last + 2;
    lastWritten = last;
    return true;
  }

  /** Gives some columns of one run another outcome. */
  public void split(int run, int from, int to, AllowedDepths outcome) {
    int end = ends[run];
    Object old = outcomes[run];
    int at = from > start(run) ? run + 1 : run;
    int added = at - run + (to < end ? 1 : 0);
    reserve(runs + added);
    makeRoom(run + 1, added);
    ends[run] = from;
    ends[run + added] = end;
    outcomes[run + added] = old;
    ends[at] = to;
    outcomes[at] = outcome;
    lastWritten = at;
  }

  private void makeRoom(int first, int added) {
    if (runs - first > NEARBY) {
      System.arraycopy(ends, first, ends, first + added, runs - first);
      System.arraycopy(outcomes, first, outcomes, first + added, runs - first);
    } else {
      for (int i = runs - 1; i >= first; i--) {
        ends[i + added] = ends[i];
        outcomes[i + added] = outcomes[i];
      }
    }
    runs += added;
  }

  private void reserve(int wanted) {
    if (wanted > ends.length) {
      int room = wanted + Math.max(wanted, Math.min(3 * wanted, 128));
      ends = Arrays.copyOf(ends, room);
      outcomes = Arrays.copyOf(outcomes, room);
    }
  }
}
