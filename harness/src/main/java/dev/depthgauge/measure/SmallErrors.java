package dev.depthgauge.measure;

import org.jspecify.annotations.Nullable;

/**
 * Counts errors of under 64 steps, to 1/128 of a step. Nearly every pixel passes through its one
 * loop, which needs only integers; every statistic follows from the counts.
 */
final class SmallErrors {
  static final int REACH_STEPS = 64;

  private static final int BIN_BITS = 7;
  private static final int BINS = (2 * REACH_STEPS) << BIN_BITS;
  private static final int FRACTION_BITS = 30;

  static final int ZERO_BIN = BINS / 2;

  /** How far a counted error may be from the true one, in steps. */
  static final double RESOLUTION = 1.0 / (1 << BIN_BITS);

  private final int[] steadyCounts = new int[BINS];

  /** Most frames have no noisy pixel. */
  private int @Nullable [] noisyCounts;

  /**
   * Counts codes less a ramp of exact codes, unless any is out of reach.
   *
   * @param steady whether the pixels are, as {@link RoundingNoise} has it
   * @return the largest error, or NaN if nothing was counted
   */
  double addRamp(int[] codes, int from, int length, double start, double slope, boolean steady) {
    int[] counts = counts(steady);
    long first = fixed(start);
    long rise = rise(slope);
    long exact = first;
    long seen = 0;
    int lowest = ZERO_BIN;
    int highest = ZERO_BIN;
    for (int i = from; i < from + length; i++, exact += rise) {
      long bin = bin(codes[i], exact);
      seen |= bin;
      counts[(int) bin & (counts.length - 1)]++;
      lowest = Math.min(lowest, (int) bin);
      highest = Math.max(highest, (int) bin);
    }
    if (seen >= 0 && seen < BINS) {
      return Math.max(highest - ZERO_BIN, ZERO_BIN - lowest) * RESOLUTION;
    }
    takeBack(counts, codes, from, length, first, rise);
    return Double.NaN;
  }

  static void takeBack(int[] counts, int[] codes, int from, int length, long first, long rise) {
    for (int i = 0; i < length; i++) {
      counts[(int) bin(codes[from + i], first + i * rise) & (BINS - 1)]--;
    }
  }

  int[] counts(boolean steady) {
    return steady ? steadyCounts : noisyCounts();
  }

  private int[] noisyCounts() {
    if (noisyCounts == null) {
      noisyCounts = new int[BINS];
    }
    return noisyCounts;
  }

  /** The most bins from zero that are within some steps, and within reach; negative for none. */
  static int binsUpTo(double steps) {
    return steps >= 0 ? Math.min(ZERO_BIN - 1, (int) (steps / RESOLUTION)) : -1;
  }

  /**
   * An exact code in fixed point. It is shifted so that bins count from the lowest, and so that
   * cutting off bits rounds to nearest.
   */
  static long fixed(double code) {
    return (long) ((code - REACH_STEPS - RESOLUTION / 2) * (1 << FRACTION_BITS));
  }

  static long rise(double slope) {
    return (long) (slope * (1 << FRACTION_BITS));
  }

  static long bin(int code, long exact) {
    return ((Integer.toUnsignedLong(code) << FRACTION_BITS) - exact) >> (FRACTION_BITS - BIN_BITS);
  }

  void addTo(ErrorStats stats) {
    for (int bin = 0; bin < BINS; bin++) {
      int count = steadyCounts[bin] + (noisyCounts == null ? 0 : noisyCounts[bin]);
      if (count > 0) {
        double error = (bin - ZERO_BIN) * RESOLUTION;
        stats.add(error, count);
        stats.noise().addSteadyErrors(error * steadyCounts[bin]);
      }
    }
  }
}
