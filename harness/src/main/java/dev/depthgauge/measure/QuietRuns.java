package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import org.jspecify.annotations.Nullable;

/**
 * Counts the runs that hold no news: the right surface, and errors that are inside the interval and
 * below every record so far. Nearly all runs of a sound driver are such. What they have in common
 * is worked out once for each facet, as a mesh's runs are too short to bear the cost.
 */
final class QuietRuns {
  /** More than the triangles that a row of most scenes meets. */
  private static final int SLOTS = 512;

  /** A limit holds for the depths that a facet has this many pixels around a run. */
  private static final int AROUND = 12;

  private final int[] codes;
  private final int[] ids;
  private final int width;
  private final StepScale scale;
  private final WorldScale world;
  private final ErrorStats stats;
  private final SmallErrors small;
  private final @Nullable Limit[] limits = new Limit[SLOTS];

  /** Up to which error one facet is quiet, between two depths at which its steps have one size. */
  private static final class Limit {
    @Nullable DepthPlane facet;
    double least;
    double most;
    int bins;
    double interval;
    double stepsPerDepth;
    double codeAtZero;
    double noiseSteps;
    long rise;
  }

  /** Takes the figures of the drawn pixels, which it reads and adds to. */
  QuietRuns(Frame frame, StepScale scale, WorldScale world, ErrorStats stats, SmallErrors small) {
    codes = frame.depth();
    ids = frame.ids();
    width = frame.size().width();
    this.scale = scale;
    this.world = world;
    this.stats = stats;
    this.small = small;
  }

  /**
   * Counts a run if it is quiet, and else leaves everything as it was.
   *
   * @param used the largest share of its interval that an error has taken so far
   */
  @SuppressWarnings("ReferenceEquality") // Runs of one triangle share one object.
  boolean count(DepthPlane facet, int y, int from, int to, double used) {
    Plane plane = facet.plane();
    double atZero = plane.b() * y + plane.c();
    double start = plane.a() * from + atZero;
    double end = plane.a() * (to - 1) + atZero;
    int slot = (facet.triangle() + 64 * facet.id()) & (SLOTS - 1);
    Limit limit = limits[slot];
    if (limit == null) {
      limit = new Limit();
      limits[slot] = limit;
    }
    boolean holds =
        limit.facet == facet
            && start >= limit.least
            && start <= limit.most
            && end >= limit.least
            && end <= limit.most;
    if (!holds && !set(limit, facet, start < end ? start : end, start < end ? end : start, used)) {
      return false;
    }
    int[] counts = small.counts(RoundingNoise.steady(limit.noiseSteps));
    long first = SmallErrors.fixed(limit.codeAtZero + start * limit.stepsPerDepth);
    int pixel = y * width + from;
    int counted = add(counts, pixel, pixel + to - from, facet.id(), first, limit);
    if (counted < to - from) {
      SmallErrors.takeBack(counts, codes, pixel, counted, first, limit.rise);
      // The records may rise with this run, and the limit with them.
      limit.facet = null;
      return false;
    }
    stats.noteInterval(limit.interval);
    stats.noise().count(limit.noiseSteps, counted);
    return true;
  }

  /** Returns how many pixels it counted before the first that is not quiet. */
  private int add(int[] counts, int from, int to, int id, long first, Limit limit) {
    long lowest = (long) SmallErrors.ZERO_BIN - limit.bins;
    long highest = (long) SmallErrors.ZERO_BIN + limit.bins;
    long rise = limit.rise;
    long exact = first;
    int[] stored = codes;
    int[] surfaces = ids;
    for (int i = from; i < to; i++, exact += rise) {
      long bin = SmallErrors.bin(stored[i], exact);
      if (bin < lowest || bin > highest || surfaces[i] != id) {
        return i - from;
      }
      counts[(int) bin & (counts.length - 1)]++;
    }
    return to - from;
  }

  /** Works out a limit for a run between two depths; false if no error at all would be quiet. */
  private boolean set(Limit limit, DepthPlane facet, double low, double high, double used) {
    double around = AROUND * (Math.abs(facet.plane().a()) + Math.abs(facet.plane().b()));
    boolean roomy = scale.isLinear(facet, low - around, high + around);
    if (!roomy && !scale.isLinear(facet, low, high)) {
      return false;
    }
    double least = roomy ? low - around : low;
    double most = roomy ? high + around : high;
    double stepsPerDepth = scale.stepsPerDepth(low);
    double noise = scale.noiseSteps(facet, low);
    double interval = scale.allowed(facet, low) * stepsPerDepth;
    // A counted error may be a bin less than the true one.
    double bound =
        lower(interval, world.errorWithin(stats.worldRecord(), least, most) * stepsPerDepth)
            - SmallErrors.RESOLUTION;
    int bins =
        SmallErrors.binsUpTo(
            lower(
                bound * (1 - 1e-9),
                lower(stats.noise().record(noise), scale.errorThatUses(facet, used, low))
                    * (1 + 1e-9)));
    // To equal a record is quiet, which its inverse is too rough to tell.
    double error = bins * SmallErrors.RESOLUTION;
    if (stats.noise().isRecord(noise, error) || scale.used(facet, error, low) > used) {
      bins--;
    }
    if (bins < 0) {
      return false;
    }
    limit.facet = facet;
    limit.least = least;
    limit.most = most;
    limit.bins = bins;
    limit.interval = interval;
    limit.stepsPerDepth = stepsPerDepth;
    limit.codeAtZero = scale.codeAtZero(low);
    limit.noiseSteps = noise;
    limit.rise = SmallErrors.rise(facet.plane().a() * stepsPerDepth);
    return true;
  }

  private static double lower(double one, double other) {
    return one < other ? one : other;
  }
}
