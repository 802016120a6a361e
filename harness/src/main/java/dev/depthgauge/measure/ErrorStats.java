package dev.depthgauge.measure;

import dev.depthgauge.result.Bin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The distribution of depth error, in steps, over any number of pixels. */
public final class ErrorStats {
  // Sixteen bins for each power of two, from 2^-8 to 2^56; the ends take what lies beyond.
  private static final int PER_OCTAVE = 16;
  private static final int FIRST_KEY = (1023 - 8) * PER_OCTAVE;
  private static final int BINS = 64 * PER_OCTAVE;

  /** Pixels are searched for a new largest error in world units only if it could be 2% more. */
  private static final double WORLD_SLACK = 1.02;

  /** Even entries count errors above zero, odd ones below. */
  private final long[] histogram = new long[2 * BINS];

  private final RoundingNoise noise = new RoundingNoise();
  private long count;
  private double sum;
  private double squares;
  private double max;
  private double maxWorld;
  private double widestInterval;

  /** Takes in some pixels that all have this error, stored minus exact. */
  void add(double steps, int pixels) {
    histogram[slot(steps)] += pixels;
    count += pixels;
    sum += steps * pixels;
    squares += steps * steps * pixels;
    max = Math.abs(steps) > max ? Math.abs(steps) : max;
  }

  void noteWorld(double units) {
    maxWorld = units > maxWorld ? units : maxWorld;
  }

  /** The error in world units above which a new largest one is worth finding. */
  double worldSearchThreshold() {
    return maxWorld * WORLD_SLACK;
  }

  void noteInterval(double steps) {
    widestInterval = steps > widestInterval ? steps : widestInterval;
  }

  public void merge(ErrorStats other) {
    for (int i = 0; i < histogram.length; i++) {
      histogram[i] += other.histogram[i];
    }
    count += other.count;
    sum += other.sum;
    squares += other.squares;
    max = Math.max(max, other.max);
    noteWorld(other.maxWorld);
    noteInterval(other.widestInterval);
    noise.merge(other.noise);
  }

  /**
   * The top 16 bits of a double are its sign, its exponent and four bits of its mantissa. So
   * without the sign they number the sixteenths of the powers of two, in order.
   */
  private static int slot(double steps) {
    int top = (int) (Double.doubleToRawLongBits(steps) >>> 48);
    return 2 * Math.min(BINS - 1, Math.max(0, (top & 0x7fff) - FIRST_KEY)) + (top >>> 15);
  }

  private static double lowerEdge(int bin) {
    return Double.longBitsToDouble((long) (bin + FIRST_KEY) << 48);
  }

  public long count() {
    return count;
  }

  /** The largest magnitude of an error. */
  public double max() {
    return max;
  }

  /** The largest error in world units along the view axis. */
  public double maxWorld() {
    return maxWorld;
  }

  /** The half-width of the widest interval that a pixel was judged by. */
  public double widestInterval() {
    return widestInterval;
  }

  public RoundingNoise noise() {
    return noise;
  }

  /** The mean of stored minus exact. */
  public double bias() {
    return sum / count;
  }

  public double rms() {
    return Math.sqrt(squares / count);
  }

  /** The 99th percentile of the magnitude, rounded up by at most a sixteenth. */
  public double p99() {
    long seen = 0;
    for (int bin = 0; bin < BINS - 1; bin++) {
      seen += histogram[2 * bin] + histogram[2 * bin + 1];
      if (seen >= 0.99 * count) {
        return Math.min(max, lowerEdge(bin + 1));
      }
    }
    return max;
  }

  /** The bins that are not empty, in rising order: 0 to ±0.5, then each power of two. */
  public List<Bin> bins() {
    Deque<Bin> bins = new ArrayDeque<>();
    double from = 0;
    long above = 0;
    long below = 0;
    for (int bin = 0; bin < BINS; bin++) {
      above += histogram[2 * bin];
      below += histogram[2 * bin + 1];
      double to = lowerEdge(bin + 1);
      if ((bin + 1) % PER_OCTAVE == 0 && to >= 0.5) {
        if (above > 0) {
          bins.addLast(new Bin(from, to, above));
        }
        if (below > 0) {
          bins.addFirst(new Bin(-to, 0 - from, below));
        }
        from = to;
        above = 0;
        below = 0;
      }
    }
    return List.copyOf(bins);
  }
}
