package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Encoding;

/**
 * Measures one frame's errors and intervals in the steps of its format. A step is one code of a
 * fixed-point buffer, or the spacing of float32 at the exact depth.
 */
public final class StepScale {
  /** With more fixed bits than a float32 has, errors are seldom small. */
  private static final int FLOAT_BITS = 24;

  private final Encoding encoding;
  private final boolean floating;
  private final boolean finerThanFloat;

  /** The arithmetic of a readback that converts; exact if it does not. */
  private final Arithmetic conversion;

  private final double fixedStep;
  private final double maxCode;

  /**
   * What storing and reading add to every interval, in depth: a step for each rounding to fixed
   * point, and the measured error of a lossy readback.
   */
  private final double roundingAndReadError;

  StepScale(Frame frame, Tolerance tolerance) {
    Encoding storage = frame.storage();
    encoding = frame.encoding();
    floating = storage.floating();
    finerThanFloat = !floating && storage.bits() > FLOAT_BITS;
    maxCode = storage.maxCode();
    fixedStep = floating ? 0 : 1 / maxCode;
    boolean converted = !encoding.equals(storage);
    conversion = converted ? tolerance.raster() : Arithmetic.EXACT;
    roundingAndReadError =
        fixedStep
            + frame.readError()
            + (converted && !encoding.floating() ? encoding.stepAt(0) : 0);
  }

  boolean floating() {
    return floating;
  }

  /** The size of a step at a depth. */
  double step(double depth) {
    return floating ? Encoding.floatStep(depth) : fixedStep;
  }

  public double stepsPerDepth(double depth) {
    return floating ? 1 / Encoding.floatStep(depth) : maxCode;
  }

  /**
   * Around a depth, the codes follow the line code = codeAtZero + depth × stepsPerDepth. For
   * floats, whose bits are the codes, that holds as far as the exponent stays the same.
   */
  double codeAtZero(double depth) {
    return floating
        ? Float.floatToRawIntBits((float) depth) - (float) depth * stepsPerDepth(depth)
        : 0;
  }

  /** Stored minus exact, in steps. */
  public double errorSteps(int code, double exact) {
    return errorSteps(code, exact, stepsPerDepth(exact));
  }

  /**
   * The same for a known size of step. A stored value that is no number counts as 2, which no
   * interval holds.
   */
  double errorSteps(int code, double exact, double stepsPerDepth) {
    if (conversion == Arithmetic.EXACT && !floating) {
      return Integer.toUnsignedLong(code) - exact * maxCode;
    }
    double stored = encoding.decode(code);
    return ((Double.isFinite(stored) ? stored : 2) - exact) * stepsPerDepth;
  }

  /** Half the width of a pixel's interval, in depth. */
  double allowedError(DepthPlane plane, double exact) {
    return plane.radius()
        + roundingAndReadError
        + (conversion == Arithmetic.EXACT ? 0 : conversion.divide(exact));
  }

  /**
   * Whether an error leaves an interval; both are in steps. A code is allowed if it neighbours some
   * depth within the radius. One that is a whole step beyond does not, so in fixed point the bound
   * itself is outside.
   */
  boolean outside(double errorSteps, double allowedSteps) {
    return roundingAndReadError > 0
        ? Math.abs(errorSteps) >= allowedSteps - 1e-9
        : Math.abs(errorSteps) > allowedSteps;
  }

  /**
   * The share of its interval that an error takes. What is the driver's choice is part of neither.
   */
  double shareUsed(DepthPlane plane, double errorSteps, double exact) {
    return (errorSteps * step(exact) - plane.choice()) / roomForError(plane, exact);
  }

  /** The inverse of {@link #shareUsed}. */
  double errorThatUses(DepthPlane plane, double share, double exact) {
    return (share * roomForError(plane, exact) + plane.choice()) * stepsPerDepth(exact);
  }

  private double roomForError(DepthPlane plane, double exact) {
    double room = allowedError(plane, exact) - plane.choice();
    // A float that must be exact has the half step within which a value rounds to it.
    return room > 0 ? room : step(exact) / 2;
  }

  /** The {@link RoundingNoise} of a pixel, in steps. */
  double noiseSteps(DepthPlane plane, double exact) {
    double noise = RoundingNoise.of(plane);
    return stepsPerDepth(exact)
        * (finerThanFloat ? Math.max(noise, RoundingNoise.ofFloat32(exact)) : noise);
  }

  /**
   * Whether a drawn plane's errors between two depths can be counted in a {@link
   * SmallErrorHistogram}. Its exact codes must be a straight ramp, with no logarithm, clamp or
   * conversion. For floats, every code in the histogram's reach must also have one exponent.
   */
  boolean codesAreLinear(DepthPlane plane, double least, double most) {
    if (plane.cleared()
        || plane.logScale() != 0
        || conversion != Arithmetic.EXACT
        || least <= plane.least()
        || most >= plane.most()) {
      return false;
    }
    double reach = SmallErrorHistogram.REACH_STEPS * step(most);
    return floating ? least > reach && step(least - reach) == step(most + reach) : !finerThanFloat;
  }
}
