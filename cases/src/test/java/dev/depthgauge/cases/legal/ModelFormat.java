package dev.depthgauge.cases.legal;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;

/** How the model holds a depth format. A stored depth is the double that its bits stand for. */
final class ModelFormat {
  final Encoding claimed;
  private final Choices choices;
  private final boolean holdsFloats;
  private final double bias;

  ModelFormat(Choices choices, DepthFormat format) {
    this.choices = choices;
    Encoding asked = format.encoding();
    // As most GPUs do, it answers a request for 32 fixed bits with 24.
    claimed =
        asked.floating()
            ? asked
            : Encoding.fixed(asked.bits() == 16 && !choices.has(Trait.FINER) ? 16 : 24);
    holdsFloats =
        claimed.floating()
            || (choices.has(Quirk.D24_AS_FLOAT) && claimed.bits() == 24)
            || choices.has(Trait.FLOAT_INSIDE);
    bias = choices.has(Trait.TRUNCATES) ? 1e-6 : 0.5;
  }

  /** Only an API that does not clamp lets a float buffer hold a depth outside [0, 1]. */
  double store(float value) {
    if (claimed.floating() && !choices.rules().clampsDepth()) {
      return value;
    }
    double clamped = Math.max(0, Math.min(1, value));
    return holdsFloats ? clamped : code(clamped, claimed.bits()) / largest(claimed.bits());
  }

  double upload(int bits) {
    if (claimed.floating()) {
      return Float.intBitsToFloat(bits);
    }
    double depth = bits / largest(claimed.bits());
    return holdsFloats || choices.has(Trait.UPLOADS_THROUGH_FLOAT) ? store(fetch(depth)) : depth;
  }

  /** What a shader sees of a stored depth. */
  float fetch(double stored) {
    return choices.alu().round(stored);
  }

  /** The sign of a shadow comparison's reference minus a stored depth. */
  int compare(float reference, double stored) {
    float used = claimed.floating() ? reference : Math.max(0, Math.min(1, reference));
    return (int)
        Math.signum(
            !claimed.floating() && choices.has(Trait.FIXED_POINT_REFERENCE)
                ? store(used) - stored
                : used - fetch(stored));
  }

  float offsetUnit(float largestDepth) {
    boolean doubled = choices.has(Quirk.DOUBLED_OFFSET_UNIT);
    if (claimed.floating()) {
      return Math.ulp(largestDepth) * (doubled ? 2 : 1);
    }
    int unit =
        choices.has(Quirk.HUGE_OFFSET_UNIT)
            ? 64
            : choices.has(Quirk.LEAST_OFFSET_UNIT) ? 1 : doubled ? 2 : choices.offsetUnit();
    return Math.scalb((float) unit, -claimed.bits());
  }

  /** The fixed-point code of a depth. */
  long code(double depth, int bits) {
    return (long) (Math.max(0, Math.min(1, depth)) * largest(bits) + bias);
  }

  static double largest(int bits) {
    return (double) ((1L << bits) - 1);
  }
}
