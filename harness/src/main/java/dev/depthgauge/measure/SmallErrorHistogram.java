package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.Span;
import org.jspecify.annotations.Nullable;

/**
 * Counts errors of under 64 steps, to the nearest 1/128 of a step. Nearly every pixel is counted
 * here, with integers alone, and the statistics are worked out from the counts at the end.
 */
final class SmallErrorHistogram {
  /** The histogram holds errors from minus this many steps to just below this many. */
  static final int REACH_STEPS = 64;

  private static final int BIN_BITS = 7;
  private static final int BINS = (2 * REACH_STEPS) << BIN_BITS;

  /** Exact codes are held in fixed point, with this many bits after the point. */
  private static final int FRACTION_BITS = 30;

  /** The bin of no error. */
  static final int ZERO_BIN = BINS / 2;

  /** The width of a bin, in steps. A counted error is no further than this from the true one. */
  static final double BIN_WIDTH = 1.0 / (1 << BIN_BITS);

  private final int[] codes;
  private final int width;

  // Pixels that are steady, as RoundingNoise has it, are counted apart from those that are noisy.
  // Most frames have no noisy pixel.
  private final int[] steadyCounts = new int[BINS];
  private int @Nullable [] noisyCounts;

  /**
   * The exact codes along a span, in fixed point. They are lowered by the reach, so that bins count
   * from 0, and by half a bin, so that cutting off bits rounds to the nearest bin.
   *
   * @param first that of the span's first pixel
   * @param rise what each further pixel adds
   */
  record Ramp(long first, long rise) {
    static Ramp of(double firstCode, double codesPerPixel) {
      return new Ramp(first(firstCode), rise(codesPerPixel));
    }

    static long first(double code) {
      return (long) ((code - REACH_STEPS - BIN_WIDTH / 2) * (1 << FRACTION_BITS));
    }

    static long rise(double codesPerPixel) {
      return (long) (codesPerPixel * (1 << FRACTION_BITS));
    }
  }

  SmallErrorHistogram(Frame frame) {
    codes = frame.depth();
    width = frame.size().width();
  }

  /**
   * The bin of a stored code, given a value of a {@link Ramp}. It lies outside the histogram if the
   * error is out of reach.
   */
  static long bin(int code, long exact) {
    return ((Integer.toUnsignedLong(code) << FRACTION_BITS) - exact) >> (FRACTION_BITS - BIN_BITS);
  }

  /**
   * How many bins on either side of zero are within some steps, and in reach; negative for none.
   */
  static int binsUpTo(double steps) {
    return steps >= 0 ? Math.min(ZERO_BIN - 1, (int) (steps / BIN_WIDTH)) : -1;
  }

  /**
   * Counts the errors of a span, unless any is out of reach.
   *
   * @return the largest error in steps, or NaN if nothing was counted
   */
  double tryAdd(Span span, Ramp ramp, boolean steady) {
    int[] counts = counts(steady);
    int[] stored = codes;
    int from = span.y() * width + span.from();
    int to = from + span.length();
    long exact = ramp.first();
    long rise = ramp.rise();
    // The loop has no branch. A bin that is out of reach wraps around, and shows in the high bits
    // of allBins; the span is then taken out again.
    long allBins = 0;
    int lowest = ZERO_BIN;
    int highest = ZERO_BIN;
    for (int i = from; i < to; i++, exact += rise) {
      long bin = bin(stored[i], exact);
      allBins |= bin;
      counts[(int) bin & (counts.length - 1)]++;
      lowest = Math.min(lowest, (int) bin);
      highest = Math.max(highest, (int) bin);
    }
    if (allBins >= 0 && allBins < BINS) {
      return Math.max(highest - ZERO_BIN, ZERO_BIN - lowest) * BIN_WIDTH;
    }
    remove(counts, from, to, ramp);
    return Double.NaN;
  }

  /** Takes the pixels from one index to below another out of the counts again. */
  void remove(int[] counts, int from, int to, Ramp ramp) {
    for (int i = from; i < to; i++) {
      counts[(int) bin(codes[i], ramp.first + (i - from) * ramp.rise) & (BINS - 1)]--;
    }
  }

  /** The count of each bin, for a loop that adds to them. Their number is a power of two. */
  int[] counts(boolean steady) {
    return steady ? steadyCounts : noisyCounts();
  }

  private int[] noisyCounts() {
    if (noisyCounts == null) {
      noisyCounts = new int[BINS];
    }
    return noisyCounts;
  }

  /** Adds all that was counted to the statistics. It is called once, after the last pixel. */
  void addTo(ErrorStats stats) {
    for (int bin = 0; bin < BINS; bin++) {
      int count = steadyCounts[bin] + (noisyCounts == null ? 0 : noisyCounts[bin]);
      if (count > 0) {
        double error = (bin - ZERO_BIN) * BIN_WIDTH;
        stats.add(error, count);
        stats.noise().addSteadyErrors(error * steadyCounts[bin]);
      }
    }
  }
}
