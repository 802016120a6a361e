package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.SmallErrorHistogram.Ramp;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Fast path: adds a span of pixels to the histogram if all are correct and none sets a new maximum.
 * Correct means the right surface, and a depth inside the interval. The maxima are those of the
 * error in steps, of the error in world units, and of the share of the interval used.
 *
 * <p>Nearly all spans of a sound driver are such. A mesh's spans are too short to bear the cost of
 * working out those bounds for each, so they are folded into one {@link Limit} for each plane.
 */
final class BulkCounter {
  /** The size of the cache of limits: a power of two, above the triangles that most rows meet. */
  private static final int SLOTS = 512;

  /** A limit is made to hold for the depths that a plane has this many pixels around a span. */
  private static final int PIXELS_AROUND = 12;

  private final int[] codes;
  private final int[] ids;
  private final int width;
  private final StepScale scale;
  private final WorldScale world;
  private final ErrorStats stats;
  private final SmallErrorHistogram histogram;
  private final @Nullable Limit[] limits = new Limit[SLOTS];

  /**
   * The largest error that the fast path takes for one plane. Maxima only grow, so an old limit is
   * never too wide. An entry is filled anew for each plane that needs its slot.
   */
  private static final class Limit {
    /** Null while the entry is not valid. */
    @Nullable DepthPlane plane;

    // The depths between which it holds. Steps have one size there.
    double least;
    double most;

    /** The largest error, in bins of the histogram. */
    int bins;

    // What is the same for all the plane's pixels, as StepScale and Ramp give it.
    double intervalSteps;
    double noiseSteps;
    double stepsPerDepth;
    double codeAtZero;
    long rise;

    boolean holdsAt(double depth) {
      return depth >= least && depth <= most;
    }
  }

  /** Takes the figures of the drawn pixels, which it reads and adds to. */
  BulkCounter(
      Frame frame,
      StepScale scale,
      WorldScale world,
      ErrorStats stats,
      SmallErrorHistogram histogram) {
    codes = frame.depth();
    ids = frame.ids();
    width = frame.size().width();
    this.scale = scale;
    this.world = world;
    this.stats = stats;
    this.histogram = histogram;
  }

  /**
   * Counts a span that should show one plane, or else returns false and leaves all figures as they
   * were. This is called for nearly every run, so it takes the span's parts and makes no object.
   *
   * @param intervalUsed the largest share of its interval that an error has taken so far
   */
  @SuppressWarnings("ReferenceEquality") // The spans of one triangle share one object.
  boolean tryCount(DepthPlane plane, int y, int from, int to, double intervalUsed) {
    Plane depth = plane.plane();
    double atColumnZero = depth.b() * y + depth.c();
    double start = depth.a() * from + atColumnZero;
    double end = depth.a() * (to - 1) + atColumnZero;
    Limit limit = slotOf(plane);
    boolean valid = limit.plane == plane && limit.holdsAt(start) && limit.holdsAt(end);
    if (!valid
        && !trySet(
            limit, plane, start < end ? start : end, start < end ? end : start, intervalUsed)) {
      return false;
    }
    int[] counts = histogram.counts(RoundingNoise.steady(limit.noiseSteps));
    long first = Ramp.first(limit.codeAtZero + start * limit.stepsPerDepth);
    int pixel = y * width + from;
    int counted = addWhileWithin(limit, counts, plane.id(), pixel, pixel + to - from, first);
    if (counted < to - from) {
      histogram.remove(counts, pixel, pixel + counted, new Ramp(first, limit.rise));
      // The maxima may rise with this span, and the limit with them.
      limit.plane = null;
      return false;
    }
    stats.noteInterval(limit.intervalSteps);
    stats.noise().count(limit.noiseSteps, counted);
    return true;
  }

  private Limit slotOf(DepthPlane plane) {
    int slot = (plane.triangle() + 64 * plane.id()) & (SLOTS - 1);
    Limit limit = limits[slot];
    if (limit == null) {
      limit = new Limit();
      limits[slot] = limit;
    }
    return limit;
  }

  /**
   * Counts the pixels from one index to below another, as long as each has the id and is within the
   * limit. Nearly every pixel of a frame passes through this loop.
   *
   * @param first where the {@link Ramp} of exact codes starts
   * @return how many were counted
   */
  private int addWhileWithin(Limit limit, int[] counts, int id, int from, int to, long first) {
    long lowest = (long) SmallErrorHistogram.ZERO_BIN - limit.bins;
    long highest = (long) SmallErrorHistogram.ZERO_BIN + limit.bins;
    long rise = limit.rise;
    long exact = first;
    int[] stored = codes;
    int[] surfaces = ids;
    for (int i = from; i < to; i++, exact += rise) {
      long bin = SmallErrorHistogram.bin(stored[i], exact);
      if (bin < lowest || bin > highest || surfaces[i] != id) {
        return i - from;
      }
      // The mask changes nothing, but spares the check of the index.
      counts[(int) bin & (counts.length - 1)]++;
    }
    return to - from;
  }

  /**
   * Fills in the limit for a span between two depths, unless the fast path can take no error at
   * all.
   */
  private boolean trySet(
      Limit limit, DepthPlane plane, double low, double high, double intervalUsed) {
    double around = PIXELS_AROUND * (Math.abs(plane.plane().a()) + Math.abs(plane.plane().b()));
    boolean holdsAround = scale.codesAreLinear(plane, low - around, high + around);
    if (!holdsAround && !scale.codesAreLinear(plane, low, high)) {
      return false;
    }
    double least = holdsAround ? low - around : low;
    double most = holdsAround ? high + around : high;
    double stepsPerDepth = scale.stepsPerDepth(low);
    double noiseSteps = scale.noiseSteps(plane, low);
    double intervalSteps = scale.allowedError(plane, low) * stepsPerDepth;
    double worldSteps =
        world.errorWithin(stats.worldSearchThreshold(), least, most) * stepsPerDepth;

    // These two bounds are on the true error, which may be a bin more than the counted one.
    double belowBounds =
        (lower(intervalSteps, worldSteps) - SmallErrorHistogram.BIN_WIDTH) * (1 - 1e-9);
    // These two are on the counted error, which may equal them. Both are found by inverting a
    // formula, which rounds, so they are taken a hair too wide and the last bin is then checked.
    double upToMaxima =
        lower(
                stats.noise().errorAtMaximum(noiseSteps),
                scale.errorThatUses(plane, intervalUsed, low))
            * (1 + 1e-9);
    int bins = SmallErrorHistogram.binsUpTo(lower(belowBounds, upToMaxima));
    double error = bins * SmallErrorHistogram.BIN_WIDTH;
    if (stats.noise().isNewMaximum(noiseSteps, error)
        || scale.shareUsed(plane, error, low) > intervalUsed) {
      bins--;
    }
    if (bins < 0) {
      return false;
    }
    limit.plane = plane;
    limit.least = least;
    limit.most = most;
    limit.bins = bins;
    limit.intervalSteps = intervalSteps;
    limit.noiseSteps = noiseSteps;
    limit.stepsPerDepth = stepsPerDepth;
    limit.codeAtZero = scale.codeAtZero(low);
    limit.rise = Ramp.rise(plane.plane().a() * stepsPerDepth);
    return true;
  }

  /** Quicker than {@link Math#min}, which also orders NaN and the two zeros. */
  private static double lower(double one, double other) {
    return one < other ? one : other;
  }
}
