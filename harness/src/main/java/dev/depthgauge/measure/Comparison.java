package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.reference.Arithmetic;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.Facet;
import dev.depthgauge.reference.Grid;
import dev.depthgauge.reference.Outcome;
import dev.depthgauge.reference.Row;
import dev.depthgauge.reference.Tolerance;
import dev.depthgauge.scene.DepthRange;
import dev.depthgauge.scene.Encoding;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.Shader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One frame held against one expectation, pixel by pixel. */
public final class Comparison {
  /** Runs are judged in pieces, so that a bound taken at a piece's ends is tight. */
  private static final int PIECE = 128;

  private final Frame frame;
  private final Expectation expectation;
  private final @Nullable Lens lens;
  private final Encoding storage;
  private final Encoding encoding;
  private final Arithmetic conversion;
  private final double quantum;
  private final Violations violations;
  private final ErrorStats drawn = new ErrorStats();
  private final ErrorStats cleared = new ErrorStats();
  private final double[] errors = new double[PIECE];
  private long judged;

  /** Judges a frame. */
  public Comparison(Scene scene, Frame frame, Tolerance tolerance) {
    this.frame = frame;
    storage = frame.storage();
    encoding = frame.encoding();
    expectation =
        Expectation.of(scene, tolerance, new Grid(storage, frame.sampleX(), frame.sampleY()));
    lens = measuresDistance(scene) ? scene.camera().lens() : null;
    boolean converted = !encoding.equals(storage);
    conversion = converted ? tolerance.raster() : Arithmetic.EXACT;
    quantum =
        expectation.grid().storageStep()
            + (converted && !encoding.floating() ? encoding.stepAt(0) : 0);
    violations = new Violations(frame);
    for (int y = 0; y < frame.size().height(); y++) {
      Row row = expectation.row(y);
      for (int run = 0; run < row.runs(); run++) {
        if (row.outcome(run).count() > 0) {
          judgeRun(row.outcome(run), y, row.start(run), row.end(run));
        }
      }
    }
  }

  private static boolean measuresDistance(Scene scene) {
    return scene.camera().stage() == Stage.NEAR_FAR
        && scene.draws().stream()
            .allMatch(
                draw ->
                    draw.range().equals(DepthRange.FULL) && draw.shader() != Shader.GIVEN_DEPTH);
  }

  private void judgeRun(Outcome outcome, int y, int from, int to) {
    int row = y * frame.size().width();
    judged += to - from;
    for (int x = from, end; x < to; x = end) {
      end = sameUntil(frame.ids(), row + x, row + to) - row;
      int matches = 0;
      for (int i = 0; i < outcome.count(); i++) {
        matches += outcome.get(i).id() == frame.ids()[row + x] ? 1 : 0;
      }
      end = matches > 1 ? x + 1 : end;
      Facet facet = shown(outcome, x, y);
      if (facet == null) {
        violations.wrongSurface(row + x, row + end, outcome);
      } else if (facet.plane().a() == 0
          && sameUntil(frame.depth(), row + x, row + end) == row + end) {
        judgeLevel(facet, y, x, end);
      } else {
        for (int piece = x; piece < end; piece += PIECE) {
          judgeSloped(facet, y, piece, Math.min(end, piece + PIECE));
        }
      }
    }
  }

  /** The index after the last of the equal values that start at {@code from}. */
  static int sameUntil(int[] values, int from, int to) {
    if (from + 1 == to || values[from] != values[from + 1]) {
      return from + 1;
    }
    int mismatch = Arrays.mismatch(values, from, to - 1, values, from + 1, to);
    return mismatch < 0 ? to : from + mismatch + 1;
  }

  /** Of the facets with the id that the driver stored, the one that best allows its depth. */
  @Nullable Facet shown(Outcome outcome, int x, int y) {
    Facet best = null;
    for (int i = 0; i < outcome.count(); i++) {
      Facet facet = outcome.get(i);
      if (facet.id() == frame.idAt(x, y)
          && (best == null || beyond(facet, x, y) < beyond(best, x, y))) {
        best = facet;
      }
    }
    return best;
  }

  private double beyond(Facet facet, int x, int y) {
    return Math.abs(frame.depthAt(x, y) - facet.depthAt(x, y)) - facet.radius();
  }

  private void judgeLevel(Facet facet, int y, int from, int to) {
    double exact = facet.depthAt(from, y);
    double step = storage.stepAt(exact);
    double error = errorSteps(frame.depth()[y * frame.size().width() + from], exact);
    ErrorStats stats = facet.cleared() ? cleared : drawn;
    stats.add(error, to - from);
    stats.noteInterval(allowed(facet, exact) / step);
    if (!facet.cleared()) {
      stats.noteWorld(Math.abs(error) * worldPerStep(exact));
    }
    if (outside(error, facet, exact)) {
      findViolations(facet, y, from, to);
    }
  }

  private void judgeSloped(Facet facet, int y, int from, int to) {
    int[] codes = frame.depth();
    int first = y * frame.size().width() + from;
    int length = to - from;
    for (int i = 0; i < length; i++) {
      errors[i] = errorSteps(codes[first + i], facet.depthAt(from + i, y));
    }
    ErrorStats stats = facet.cleared() ? cleared : drawn;
    double largest = stats.addAll(errors, length);
    double start = facet.depthAt(from, y);
    double end = facet.depthAt(to - 1, y);
    double least = Math.min(start, end);
    double most = Math.max(start, end);
    stats.noteInterval(allowed(facet, least) / storage.stepAt(least));
    if (!facet.cleared() && largest * worldPerStep(start, end) > stats.maxWorld()) {
      for (int i = 0; i < length; i++) {
        stats.noteWorld(Math.abs(errors[i]) * worldPerStep(facet.depthAt(from + i, y)));
      }
    }
    if (!(largest * storage.stepAt(most) < allowed(facet, least))) {
      findViolations(facet, y, from, to);
    }
  }

  private void findViolations(Facet facet, int y, int from, int to) {
    for (int x = from; x < to; x++) {
      int pixel = y * frame.size().width() + x;
      double exact = facet.depthAt(x, y);
      double error = errorSteps(frame.depth()[pixel], exact);
      if (outside(error, facet, exact)) {
        double allowed = allowed(facet, exact);
        violations.wrongDepth(
            pixel, exact, allowed, Math.abs(error) - allowed / storage.stepAt(exact));
      }
    }
  }

  /** A code is allowed if it neighbours some depth in the interval, so the bound is open. */
  private boolean outside(double errorSteps, Facet facet, double exact) {
    double limit = allowed(facet, exact) / storage.stepAt(exact);
    return quantum > 0 ? Math.abs(errorSteps) >= limit - 1e-9 : Math.abs(errorSteps) > limit;
  }

  private double allowed(Facet facet, double exact) {
    return facet.radius() + quantum + conversion.divide(exact);
  }

  /**
   * Stored minus exact. A stored value that is no depth at all counts as off by twice the range.
   */
  double errorSteps(int code, double exact) {
    if (conversion == Arithmetic.EXACT && !encoding.floating()) {
      return Integer.toUnsignedLong(code) - exact * encoding.maxCode();
    }
    double stored = encoding.decode(code);
    return (Double.isFinite(stored) ? stored - exact : 2) / storage.stepAt(exact);
  }

  private double worldPerStep(double depth) {
    return worldPerDepth(depth) * storage.stepAt(depth);
  }

  /** An upper bound between two depths: both factors are monotonic. */
  private double worldPerStep(double start, double end) {
    return Math.max(worldPerDepth(start), worldPerDepth(end))
        * storage.stepAt(Math.max(start, end));
  }

  /** Zero where depth stands for no distance, as at the end of an infinite range. */
  private double worldPerDepth(double depth) {
    double scale = lens == null ? 0 : lens.worldPerDepth(lens.distanceAt(depth));
    return Double.isFinite(scale) ? scale : 0;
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

  public long judged() {
    return judged;
  }
}
