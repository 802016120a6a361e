package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import org.jspecify.annotations.Nullable;

/** One frame held against one expectation, pixel by pixel. */
public final class Comparison {
  /** Runs are judged in pieces, so that a bound taken at a piece's ends is tight. */
  private static final int PIECE = 256;

  private final Frame frame;
  private final Expectation expectation;
  private final WorldScale world;
  private final StepScale scale;
  private final Violations violations;
  private final Stretches ids;
  private final Stretches depths;
  private final ErrorStats drawn = new ErrorStats();
  private final ErrorStats cleared = new ErrorStats();
  private final SmallErrors small = new SmallErrors();
  private final QuietRuns quiet;
  private long judged;
  private double intervalUsed;

  /** Judges a frame. */
  public Comparison(Scene scene, Frame frame, Tolerance tolerance) {
    this.frame = frame;
    expectation = Expectation.of(scene, tolerance, frame.storage(), frame.samples());
    world = new WorldScale(scene);
    scale = new StepScale(frame, tolerance);
    violations = new Violations(frame);
    ids = new Stretches(frame.ids(), frame.size().width());
    depths = new Stretches(frame.depth(), frame.size().width());
    quiet = new QuietRuns(frame, scale, world, drawn, small);
    for (int y = 0; y < frame.size().height(); y++) {
      judgeRow(y);
    }
    small.addTo(drawn);
  }

  private void judgeRow(int y) {
    Row row = expectation.row(y);
    int from = 0;
    for (int run = 0, runs = row.runs(); run < runs; run++) {
      AllowedDepths outcome = row.outcome(run);
      int to = row.end(run);
      if (to - from <= PIECE
          && outcome instanceof DepthPlane facet
          && facet.plane().a() != 0
          && quiet.count(facet, y, from, to, intervalUsed)) {
        judged += to - from;
      } else if (outcome.count() > 0) {
        judged += to - from;
        judgeRun(outcome, y, from, to);
      }
      from = to;
    }
  }

  private void judgeRun(AllowedDepths outcome, int y, int from, int to) {
    int first = y * frame.size().width();
    if (outcome instanceof DepthPlane facet
        && frame.ids()[first + from] == facet.id()
        && ids.end(first + from) >= first + to) {
      judgeDepth(facet, y, from, to);
    } else {
      judgeMixed(outcome, y, from, to);
    }
  }

  /** A run in which the driver may, or does, show more than one surface. */
  private void judgeMixed(AllowedDepths outcome, int y, int from, int to) {
    int first = y * frame.size().width();
    for (int x = from, end; x < to; x = end) {
      int id = frame.ids()[first + x];
      DepthPlane facet = null;
      int matches = 0;
      for (int i = 0; i < outcome.count(); i++) {
        if (outcome.get(i).allows(id)) {
          facet = outcome.get(i);
          matches++;
        }
      }
      end = matches > 1 ? x + 1 : Math.min(to, ids.end(first + x) - first);
      facet = matches > 1 ? shown(outcome, x, y) : facet;
      if (facet == null) {
        violations.wrongSurface(first + x, first + end, outcome);
      } else {
        judgeDepth(facet, y, x, end);
      }
    }
  }

  /** Of the facets with the id that the driver stored, the one that best allows its depth. */
  public @Nullable DepthPlane shown(AllowedDepths outcome, int x, int y) {
    DepthPlane best = null;
    for (int i = 0; i < outcome.count(); i++) {
      DepthPlane facet = outcome.get(i);
      if (facet.allows(frame.idAt(x, y))
          && (best == null || beyond(facet, x, y) < beyond(best, x, y))) {
        best = facet;
      }
    }
    return best;
  }

  private double beyond(DepthPlane facet, int x, int y) {
    return Math.abs(frame.depthAt(x, y) - facet.depthAt(x, y)) - facet.radius();
  }

  private void judgeDepth(DepthPlane facet, int y, int from, int to) {
    int first = y * frame.size().width();
    ErrorStats stats = facet.cleared() ? cleared : drawn;
    if (facet.plane().a() == 0 && depths.end(first + from) >= first + to) {
      judgeAlike(facet, stats, y, from, to);
    } else {
      for (int piece = from; piece < to; piece += PIECE) {
        int end = Math.min(to, piece + PIECE);
        if (to - from <= PIECE || !quiet.count(facet, y, piece, end, intervalUsed)) {
          judgeRamp(facet, stats, y, piece, end);
        }
      }
    }
  }

  /** Pixels with the same exact and the same stored depth. */
  private void judgeAlike(DepthPlane facet, ErrorStats stats, int y, int from, int to) {
    double exact = facet.depthAt(from, y);
    double error = scale.errorSteps(frame.depth()[y * frame.size().width() + from], exact);
    double limit = scale.allowed(facet, exact) * scale.stepsPerDepth(exact);
    stats.add(error, to - from);
    stats.noteInterval(limit);
    note(facet, stats, exact, to - from, Math.abs(error), error * (to - from));
    if (!facet.cleared()) {
      stats.noteWorld(Math.abs(error) * scale.step(exact) * world.perDepth(exact));
    }
    if (scale.outside(error, limit)) {
      findViolations(facet, y, from, to);
    }
  }

  /** Errors are only counted here; bounds are held against the largest, and taken at the ends. */
  private void judgeRamp(DepthPlane facet, ErrorStats stats, int y, int from, int to) {
    double start = facet.depthAt(from, y);
    double end = facet.depthAt(to - 1, y);
    double least = start < end ? start : end;
    double most = start < end ? end : start;
    double largest =
        scale.isLinear(facet, least, most) ? countSmall(facet, y, from, to, start) : Double.NaN;
    if (Double.isNaN(largest)) {
      largest = countEach(facet, stats, y, from, to, most);
    }
    largest += SmallErrors.RESOLUTION;
    stats.noteInterval(scale.allowed(facet, least) * scale.stepsPerDepth(least));
    double worldPerStep = facet.cleared() ? 0 : scale.step(most) * world.mostPerDepth(least, most);
    if (largest * worldPerStep > stats.worldRecord()) {
      noteWorld(facet, stats, y, from, to, stats.maxWorld() / worldPerStep);
    }
    if (largest >= scale.allowed(facet, least) * scale.stepsPerDepth(most)) {
      findViolations(facet, y, from, to);
    }
  }

  /**
   * Returns the largest error. Pixels are summed up by stretches over which a step stays one size.
   */
  private double countEach(
      DepthPlane facet, ErrorStats stats, int y, int from, int to, double most) {
    int first = y * frame.size().width();
    double largestOfAll = 0;
    for (int x = from; x < to; ) {
      int start = x;
      double exact = facet.depthAt(x, y);
      double depth = scale.floating() ? exact : most;
      double step = scale.step(exact);
      double perDepth = scale.stepsPerDepth(exact);
      double largest = 0;
      double sum = 0;
      do {
        double error = scale.errorSteps(frame.depth()[first + x], exact, perDepth);
        stats.add(error, 1);
        sum += error;
        largest = Math.abs(error) > largest ? Math.abs(error) : largest;
        exact = facet.depthAt(++x, y);
      } while (x < to && scale.step(exact) == step);
      note(facet, stats, depth, x - start, largest, sum);
      largestOfAll = largest > largestOfAll ? largest : largestOfAll;
    }
    return largestOfAll;
  }

  private double countSmall(DepthPlane facet, int y, int from, int to, double start) {
    double perDepth = scale.stepsPerDepth(start);
    boolean steady = RoundingNoise.steady(scale.noiseSteps(facet, start));
    double largest =
        small.addRamp(
            frame.depth(),
            y * frame.size().width() + from,
            to - from,
            scale.codeAtZero(start) + start * perDepth,
            to - from > 1 ? facet.plane().a() * perDepth : 0,
            steady);
    if (!Double.isNaN(largest)) {
      note(facet, drawn, start, to - from, largest, 0);
    }
    return largest;
  }

  /** Notes pixels of one facet whose steps have one size. */
  private void note(
      DepthPlane facet, ErrorStats stats, double exact, int pixels, double largest, double sum) {
    stats.noise().add(scale.noiseSteps(facet, exact), pixels, largest, sum);
    double used = scale.used(facet, largest, exact);
    intervalUsed = used > intervalUsed ? used : intervalUsed;
  }

  /** Only errors of more than {@code leastSteps} can set a new record. */
  private void noteWorld(
      DepthPlane facet, ErrorStats stats, int y, int from, int to, double leastSteps) {
    for (int x = from; x < to; x++) {
      double exact = facet.depthAt(x, y);
      double error = Math.abs(scale.errorSteps(frame.depth()[y * frame.size().width() + x], exact));
      if (error > leastSteps) {
        stats.noteWorld(error * scale.step(exact) * world.perDepth(exact));
      }
    }
  }

  private void findViolations(DepthPlane facet, int y, int from, int to) {
    for (int x = from; x < to; x++) {
      int pixel = y * frame.size().width() + x;
      double exact = facet.depthAt(x, y);
      double error = scale.errorSteps(frame.depth()[pixel], exact);
      double limit = scale.allowed(facet, exact) * scale.stepsPerDepth(exact);
      if (scale.outside(error, limit)) {
        violations.wrongDepth(pixel, exact, scale.allowed(facet, exact), Math.abs(error) - limit);
      }
    }
  }

  public StepScale scale() {
    return scale;
  }

  public Frame frame() {
    return frame;
  }

  public Expectation expectation() {
    return expectation;
  }

  public Violations violations() {
    return violations;
  }

  /** The error of the pixels that a triangle wrote, or of the cleared ones if there are none. */
  public ErrorStats errors() {
    return drawn.count() > 0 ? drawn : cleared;
  }

  /** The largest share of its interval that any pixel's error takes; above 1 if one is outside. */
  public double intervalUsed() {
    // Small errors are rounded, which must not take a pixel that is inside past the end.
    return violations.anyWrongDepth() ? Math.max(1, intervalUsed) : Math.min(1, intervalUsed);
  }

  public long judged() {
    return judged;
  }
}
