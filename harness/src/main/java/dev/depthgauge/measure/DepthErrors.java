package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.SmallErrorHistogram.Ramp;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.scene.Scene;

/**
 * Measures the stored depths of a frame against the planes that they should lie on, a span at a
 * time. It gathers the error figures, and reports each pixel that is outside its interval.
 *
 * <p>Every pixel's error is counted. The costlier questions, whether it is outside its interval and
 * what it comes to in world units, are put to each pixel only if the span's largest error leaves
 * them open.
 */
final class DepthErrors {
  /** Long spans are measured in pieces, so that a bound taken at a piece's ends is tight. */
  private static final int PIECE_LENGTH = 256;

  private final int[] codes;
  private final int width;
  private final StepScale scale;
  private final WorldScale world;
  private final Violations violations;
  private final Stretches equalCodes;
  private final ErrorStats drawn = new ErrorStats();
  private final ErrorStats cleared = new ErrorStats();
  private final SmallErrorHistogram smallErrors;
  private final BulkCounter bulk;
  private double intervalUsed;

  /**
   * The figures of a whole frame.
   *
   * @param errors those of the pixels that a triangle wrote, or of the cleared ones if there are
   *     none
   * @param intervalUsed the largest share of its interval that any pixel's error takes
   */
  record Figures(ErrorStats errors, double intervalUsed) {}

  DepthErrors(Scene scene, Frame frame, StepScale scale, Violations violations) {
    this.scale = scale;
    this.violations = violations;
    codes = frame.depth();
    width = frame.size().width();
    world = new WorldScale(scene);
    equalCodes = new Stretches(codes, width);
    smallErrors = new SmallErrorHistogram(frame);
    bulk = new BulkCounter(frame, scale, world, drawn, smallErrors);
  }

  /**
   * Fast path for the short, sloping runs of a mesh, which checks their ids too.
   *
   * @return false if nothing was counted, and the span must be judged in the general way
   */
  boolean tryCountInBulk(DepthPlane plane, int y, int from, int to) {
    return to - from <= PIECE_LENGTH
        && plane.plane().a() != 0
        && bulk.tryCount(plane, y, from, to, intervalUsed);
  }

  /** Measures pixels whose id the plane allows. Spans must come in the order of the frame. */
  void measure(DepthPlane plane, Span span) {
    int rowStart = span.y() * width;
    if (plane.plane().a() == 0 && equalCodes.end(rowStart + span.from()) >= rowStart + span.to()) {
      measureConstant(plane, span);
    } else if (span.length() <= PIECE_LENGTH) {
      measurePiece(plane, span);
    } else {
      measureInPieces(plane, span);
    }
  }

  private void measureInPieces(DepthPlane plane, Span span) {
    for (int from = span.from(); from < span.to(); from += PIECE_LENGTH) {
      int to = Math.min(span.to(), from + PIECE_LENGTH);
      if (!bulk.tryCount(plane, span.y(), from, to, intervalUsed)) {
        measurePiece(plane, new Span(span.y(), from, to));
      }
    }
  }

  /** Completes the figures. It is called once, after the last span. */
  Figures finish() {
    smallErrors.addTo(drawn);
    // Small errors are rounded, which must take no pixel across the end of its interval.
    return new Figures(
        drawn.count() > 0 ? drawn : cleared,
        violations.anyWrongDepth() ? Math.max(1, intervalUsed) : Math.min(1, intervalUsed));
  }

  /** Fast path: all pixels have the same exact and the same stored depth, so one stands for all. */
  private void measureConstant(DepthPlane plane, Span span) {
    ErrorStats stats = statsOf(plane);
    double exact = plane.depthAt(span.from(), span.y());
    double error = scale.errorSteps(codeAt(span.from(), span.y()), exact);
    double allowedSteps = scale.allowedError(plane, exact) * scale.stepsPerDepth(exact);
    stats.add(error, span.length());
    stats.noteInterval(allowedSteps);
    stats
        .noise()
        .add(scale.noiseSteps(plane, exact), span.length(), Math.abs(error), error * span.length());
    noteShareUsed(plane, Math.abs(error), exact);
    if (!plane.cleared()) {
      stats.noteWorld(Math.abs(error) * scale.step(exact) * world.perDepth(exact));
    }
    if (scale.outside(error, allowedSteps)) {
      findViolations(plane, span);
    }
  }

  /** Depth is monotonic along a span, so its two ends bound the interval and the scales between. */
  private void measurePiece(DepthPlane plane, Span span) {
    ErrorStats stats = statsOf(plane);
    double start = plane.depthAt(span.from(), span.y());
    double end = plane.depthAt(span.last(), span.y());
    double least = start < end ? start : end;
    double most = start < end ? end : start;
    double counted =
        scale.codesAreLinear(plane, least, most)
            ? tryCountSmallErrors(plane, span, start)
            : Double.NaN;
    if (Double.isNaN(counted)) {
      counted = countEachError(plane, span, most);
    }
    // No pixel's true error is above this, in steps.
    double largest = counted + SmallErrorHistogram.BIN_WIDTH;

    double leastAllowed = scale.allowedError(plane, least);
    stats.noteInterval(leastAllowed * scale.stepsPerDepth(least));
    double mostWorldPerStep =
        plane.cleared() ? 0 : scale.step(most) * world.mostPerDepth(least, most);
    if (largest * mostWorldPerStep > stats.worldSearchThreshold()) {
      findLargestWorldError(plane, span, stats.maxWorld() / mostWorldPerStep);
    }
    if (largest >= leastAllowed * scale.stepsPerDepth(most)) {
      findViolations(plane, span);
    }
  }

  /**
   * Fast path: counts errors in integers, where the exact codes are a straight ramp.
   *
   * @param start the exact depth of the span's first pixel
   * @return the largest error in steps, or NaN if one is not small and nothing was counted
   */
  private double tryCountSmallErrors(DepthPlane plane, Span span, double start) {
    double stepsPerDepth = scale.stepsPerDepth(start);
    double noiseSteps = scale.noiseSteps(plane, start);
    Ramp ramp =
        Ramp.of(
            scale.codeAtZero(start) + start * stepsPerDepth,
            span.length() > 1 ? plane.plane().a() * stepsPerDepth : 0);
    double largest = smallErrors.tryAdd(span, ramp, RoundingNoise.steady(noiseSteps));
    if (!Double.isNaN(largest)) {
      // The histogram adds the sum of the errors when the frame is finished.
      drawn.noise().add(noiseSteps, span.length(), largest, 0);
      noteShareUsed(plane, largest, start);
    }
    return largest;
  }

  /**
   * The general path: works out each pixel's error in double.
   *
   * @param most the greatest exact depth in the span
   * @return the largest error in steps
   */
  private double countEachError(DepthPlane plane, Span span, double most) {
    ErrorStats stats = statsOf(plane);
    int y = span.y();
    double largestOfAll = 0;
    for (int x = span.from(); x < span.to(); ) {
      // A group of pixels whose steps have one size: all of the span in fixed point, and as far as
      // the exponent stays the same for floats.
      int first = x;
      double exact = plane.depthAt(x, y);
      double depthOfGroup = scale.floating() ? exact : most;
      double step = scale.step(exact);
      double stepsPerDepth = scale.stepsPerDepth(exact);
      double largest = 0;
      double sum = 0;
      do {
        double error = scale.errorSteps(codeAt(x, y), exact, stepsPerDepth);
        stats.add(error, 1);
        sum += error;
        largest = Math.abs(error) > largest ? Math.abs(error) : largest;
        exact = plane.depthAt(++x, y);
      } while (x < span.to() && scale.step(exact) == step);
      stats.noise().add(scale.noiseSteps(plane, depthOfGroup), x - first, largest, sum);
      noteShareUsed(plane, largest, depthOfGroup);
      largestOfAll = largest > largestOfAll ? largest : largestOfAll;
    }
    return largestOfAll;
  }

  private void noteShareUsed(DepthPlane plane, double errorSteps, double depth) {
    double used = scale.shareUsed(plane, errorSteps, depth);
    intervalUsed = used > intervalUsed ? used : intervalUsed;
  }

  /** Only errors of more than {@code leastSteps} can be a new maximum in world units. */
  private void findLargestWorldError(DepthPlane plane, Span span, double leastSteps) {
    for (int x = span.from(); x < span.to(); x++) {
      double exact = plane.depthAt(x, span.y());
      double error = Math.abs(scale.errorSteps(codeAt(x, span.y()), exact));
      if (error > leastSteps) {
        statsOf(plane).noteWorld(error * scale.step(exact) * world.perDepth(exact));
      }
    }
  }

  /** Holds each pixel against its own interval. Only this method finds a depth wrong. */
  private void findViolations(DepthPlane plane, Span span) {
    for (int x = span.from(); x < span.to(); x++) {
      int pixel = span.y() * width + x;
      double exact = plane.depthAt(x, span.y());
      double error = scale.errorSteps(codes[pixel], exact);
      double allowed = scale.allowedError(plane, exact);
      double allowedSteps = allowed * scale.stepsPerDepth(exact);
      if (scale.outside(error, allowedSteps)) {
        violations.add(
            new Violations.WrongDepth(pixel, exact, allowed, Math.abs(error) - allowedSteps));
      }
    }
  }

  private int codeAt(int x, int y) {
    return codes[y * width + x];
  }

  private ErrorStats statsOf(DepthPlane plane) {
    return plane.cleared() ? cleared : drawn;
  }
}
