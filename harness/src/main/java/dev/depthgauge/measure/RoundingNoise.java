package dev.depthgauge.measure;

import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.scene.buffer.Encoding;

/**
 * How far a harmless change in a driver's arithmetic, such as another order of operations, may move
 * the error figures of some pixels. The gate needs it to tell such noise from drift; no verdict
 * depends on it.
 *
 * <p>A pixel is steady if its noise is at most {@link #STEADY_STEPS}. All figures here count only
 * the noise beyond that, and are in steps.
 */
public final class RoundingNoise {
  /** One rounding more or less, in either direction. */
  public static final int STEADY_STEPS = 2;

  /** A vertex's bound adds up some eight roundings, of which a change moves about one. */
  private static final double VERTEX_SHARE = 0x1p-3;

  /**
   * The rest of an interval is mostly snapping, which stays as it is from version to version, and
   * the worst case of set-up. Both grow with the slope, as the rounding of gradients does.
   */
  private static final double RADIUS_SHARE = 0x1p-8;

  private long pixels;
  private double sum;
  private double widest;
  private double maxErrorBeyond;
  private long steadyPixels;
  private double steadySum;
  private double steadyMax;

  /** The noise of a triangle's pixels, in depth. */
  static double of(DepthPlane plane) {
    return Math.max(
        plane.vertexError() * VERTEX_SHARE, (plane.radius() - plane.choice()) * RADIUS_SHARE);
  }

  /** The noise, in depth, of float32 arithmetic that ends in a finer fixed-point code. */
  static double ofFloat32(double depth) {
    return STEADY_STEPS * Encoding.floatStep(depth);
  }

  static boolean steady(double noiseSteps) {
    return noiseSteps <= STEADY_STEPS;
  }

  /**
   * Takes in pixels of equal noise. The sum of their errors may be 0 here, and follow later through
   * {@link #addSteadyErrors}.
   */
  void add(double noiseSteps, int count, double largestError, double errorSum) {
    count(noiseSteps, count);
    if (steady(noiseSteps)) {
      steadySum += errorSum;
      steadyMax = largestError > steadyMax ? largestError : steadyMax;
    } else {
      double beyond = largestError - (noiseSteps - STEADY_STEPS);
      maxErrorBeyond = beyond > maxErrorBeyond ? beyond : maxErrorBeyond;
    }
  }

  /** Takes in pixels of equal noise whose errors set no new maximum. */
  void count(double noiseSteps, int count) {
    pixels += count;
    if (steady(noiseSteps)) {
      steadyPixels += count;
    } else {
      double excess = noiseSteps - STEADY_STEPS;
      sum += excess * count;
      widest = excess > widest ? excess : widest;
    }
  }

  /** The error above which a pixel with this noise sets a new maximum. */
  double errorAtMaximum(double noiseSteps) {
    return steady(noiseSteps) ? steadyMax : maxErrorBeyond + noiseSteps - STEADY_STEPS;
  }

  boolean isNewMaximum(double noiseSteps, double error) {
    return steady(noiseSteps)
        ? error > steadyMax
        : error - (noiseSteps - STEADY_STEPS) > maxErrorBeyond;
  }

  void addSteadyErrors(double errorSum) {
    steadySum += errorSum;
  }

  void merge(RoundingNoise other) {
    pixels += other.pixels;
    sum += other.sum;
    widest = Math.max(widest, other.widest);
    maxErrorBeyond = Math.max(maxErrorBeyond, other.maxErrorBeyond);
    steadyPixels += other.steadyPixels;
    steadySum += other.steadySum;
    steadyMax = Math.max(steadyMax, other.steadyMax);
  }

  /** That of the noisiest pixel; 0 if all are steady. */
  public double widest() {
    return widest;
  }

  /** The mean noise over all pixels. */
  public double mean() {
    return sum / pixels;
  }

  /** The largest error that is left when each pixel's own noise is taken off. */
  public double maxErrorBeyond() {
    return Math.max(maxErrorBeyond, steadyMax);
  }

  public boolean anySteady() {
    return steadyPixels > 0;
  }

  public double steadyMaxError() {
    return steadyMax;
  }

  public double steadyBias() {
    return steadySum / steadyPixels;
  }
}
