package dev.depthgauge.measure;

import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Encoding;

/** Measures one frame's errors and intervals in the steps of its format. */
public final class StepScale {
  /** With more fixed bits than a float32 has, errors are seldom small. */
  private static final int FLOAT_BITS = 24;

  private final Encoding encoding;
  private final boolean floating;
  private final boolean finerThanFloat;
  private final Arithmetic conversion;
  private final double fixedStep;
  private final double maxCode;
  private final double quantum;

  StepScale(Frame frame, Tolerance tolerance) {
    Encoding storage = frame.storage();
    encoding = frame.encoding();
    floating = storage.floating();
    finerThanFloat = !floating && storage.bits() > FLOAT_BITS;
    maxCode = storage.maxCode();
    fixedStep = floating ? 0 : 1 / maxCode;
    boolean converted = !encoding.equals(storage);
    conversion = converted ? tolerance.raster() : Arithmetic.EXACT;
    quantum =
        fixedStep
            + frame.readError()
            + (converted && !encoding.floating() ? encoding.stepAt(0) : 0);
  }

  boolean floating() {
    return floating;
  }

  double step(double depth) {
    return floating ? Encoding.floatStep(depth) : fixedStep;
  }

  public double stepsPerDepth(double depth) {
    return floating ? 1 / Encoding.floatStep(depth) : maxCode;
  }

  /** The codes around a depth lie on a line, with its steps for a slope, and this at depth 0. */
  double codeAtZero(double depth) {
    return floating
        ? Float.floatToRawIntBits((float) depth) - (float) depth * stepsPerDepth(depth)
        : 0;
  }

  public double errorSteps(int code, double exact) {
    return errorSteps(code, exact, stepsPerDepth(exact));
  }

  /** Stored minus exact. A stored value that is no number counts as 2, which no interval holds. */
  double errorSteps(int code, double exact, double stepsPerDepth) {
    if (conversion == Arithmetic.EXACT && !floating) {
      return Integer.toUnsignedLong(code) - exact * maxCode;
    }
    double stored = encoding.decode(code);
    return ((Double.isFinite(stored) ? stored : 2) - exact) * stepsPerDepth;
  }

  /** Half the width of a pixel's interval, in depth. */
  double allowed(DepthPlane facet, double exact) {
    return facet.radius()
        + quantum
        + (conversion == Arithmetic.EXACT ? 0 : conversion.divide(exact));
  }

  /** A code is allowed if it neighbours some depth in the interval, so the bound is open. */
  boolean outside(double errorSteps, double limit) {
    return quantum > 0 ? Math.abs(errorSteps) >= limit - 1e-9 : Math.abs(errorSteps) > limit;
  }

  /**
   * The share of its interval that an error takes. What is the driver's choice is part of neither.
   */
  double used(DepthPlane facet, double errorSteps, double exact) {
    return (errorSteps * step(exact) - facet.choice()) / room(facet, exact);
  }

  /** The inverse of {@link #used}. */
  double errorThatUses(DepthPlane facet, double share, double exact) {
    return (share * room(facet, exact) + facet.choice()) * stepsPerDepth(exact);
  }

  private double room(DepthPlane facet, double exact) {
    double room = allowed(facet, exact) - facet.choice();
    // A float that must be exact has the half step within which a value rounds to it.
    return room > 0 ? room : step(exact) / 2;
  }

  double noiseSteps(DepthPlane facet, double exact) {
    double noise = RoundingNoise.of(facet);
    return stepsPerDepth(exact)
        * (finerThanFloat ? Math.max(noise, RoundingNoise.ofFloat32(exact)) : noise);
  }

  /** Whether the exact codes are a straight ramp. Within one binade, so are the bits of floats. */
  boolean isLinear(DepthPlane facet, double least, double most) {
    if (facet.cleared()
        || facet.logScale() != 0
        || conversion != Arithmetic.EXACT
        || least <= facet.least()
        || most >= facet.most()) {
      return false;
    }
    double reach = SmallErrors.REACH_STEPS * step(most);
    return floating ? least > reach && step(least - reach) == step(most + reach) : !finerThanFloat;
  }
}
