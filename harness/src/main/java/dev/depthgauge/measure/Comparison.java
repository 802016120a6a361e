package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * One frame held against the reference's expectation, in one grade. This class walks the runs of
 * the expectation and matches each pixel's id with a surface that it may show. {@link DepthErrors}
 * then measures its depth against that surface.
 */
public final class Comparison {
  private final Frame frame;
  private final Expectation expectation;
  private final StepScale scale;
  private final Violations violations;
  private final Stretches equalIds;
  private final DepthErrors depths;
  private final long judged;
  private final DepthErrors.Figures figures;

  /** Judges a frame. */
  public Comparison(Scene scene, Frame frame, Tolerance tolerance) {
    this.frame = frame;
    expectation = Expectation.of(scene, tolerance, frame.storage(), frame.samples());
    scale = new StepScale(frame, tolerance);
    violations = new Violations(frame);
    equalIds = new Stretches(frame.ids(), frame.size().width());
    depths = new DepthErrors(scene, frame, scale, violations);
    long pixels = 0;
    for (int y = 0; y < frame.size().height(); y++) {
      pixels += judgeRow(y);
    }
    judged = pixels;
    figures = depths.finish();
  }

  /** Returns how many pixels were judged, which is all but the undecided ones. */
  private int judgeRow(int y) {
    Row row = expectation.row(y);
    int pixels = 0;
    for (int run = 0, runs = row.runs(), from = 0; run < runs; run++) {
      AllowedDepths allowed = row.allowed(run);
      int to = row.end(run);
      if (allowed instanceof DepthPlane only && depths.tryCountInBulk(only, y, from, to)) {
        pixels += to - from;
      } else if (allowed.count() > 0) {
        judgeRun(allowed, y, from, to);
        pixels += to - from;
      }
      from = to;
    }
    return pixels;
  }

  /** Cuts a run into parts in which the driver stored one id, and judges each. */
  private void judgeRun(AllowedDepths allowed, int y, int from, int to) {
    int rowStart = y * frame.size().width();
    for (int x = from, end; x < to; x = end) {
      int id = frame.ids()[rowStart + x];
      DepthPlane plane = null;
      int planesWithId = 0;
      for (int i = 0; i < allowed.count(); i++) {
        if (allowed.get(i).allows(id)) {
          plane = allowed.get(i);
          planesWithId++;
        }
      }
      if (planesWithId > 1) {
        // Only each pixel's own depth tells which of them it shows.
        plane = shown(allowed, x, y);
        end = x + 1;
      } else {
        end = Math.min(to, equalIds.end(rowStart + x) - rowStart);
      }
      if (plane == null) {
        violations.addWrongSurface(new Span(y, x, end), allowed);
      } else {
        depths.measure(plane, new Span(y, x, end));
      }
    }
  }

  /**
   * The plane that a pixel shows: of those with the id that the driver stored, the one that best
   * allows its depth. Null if none has that id.
   */
  public @Nullable DepthPlane shown(AllowedDepths allowed, int x, int y) {
    DepthPlane best = null;
    for (int i = 0; i < allowed.count(); i++) {
      DepthPlane plane = allowed.get(i);
      if (plane.allows(frame.idAt(x, y))
          && (best == null || beyondRadius(plane, x, y) < beyondRadius(best, x, y))) {
        best = plane;
      }
    }
    return best;
  }

  /** How far the stored depth lies outside a plane's radius; negative if it is inside. */
  private double beyondRadius(DepthPlane plane, int x, int y) {
    return Math.abs(frame.depthAt(x, y) - plane.depthAt(x, y)) - plane.radius();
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
    return figures.errors();
  }

  /**
   * The largest share of its interval that any pixel's error takes; 1 or more if one is outside.
   */
  public double intervalUsed() {
    return figures.intervalUsed();
  }

  /** How many pixels were judged: all but those that the expectation leaves undecided. */
  public long judged() {
    return judged;
  }
}
