package dev.depthgauge.cases.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoublePredicate;

/**
 * Finds how far a number, such as the near plane, can move from a value that is safe from fighting
 * toward one that may not be, before a fight begins.
 *
 * @param origin a value outside the two, from which lengths are searched on a log scale
 * @param safest the end of the range that is least likely to fight
 * @param boldest the other end
 */
record LimitSearch(double origin, double safest, double boldest) {
  /** Stands in for infinity. */
  static final double LONGEST = 1e18;

  private static final int BISECTIONS = 80;

  /** After this many strides, the search takes longer ones. */
  private static final int SHORT_STRIDES = 20;

  /** The boldest round value that is safe; the safest if none is. */
  SafeLimit run(DoublePredicate byCalculation, DoublePredicate byTrial, double stride) {
    double safe = Math.abs(safest - origin);
    double good = safe;
    double bad = Math.abs(boldest - origin);
    if (byCalculation.test(boldest) && byTrial.test(boldest)) {
      return new SafeLimit(SafeLimit.Kind.ALL_SAFE, boldest);
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = Math.sqrt(good * bad);
      if (byCalculation.test(at(middle))) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    // A real driver needs a few steps where an ideal buffer needs one, so walk on until it agrees.
    double factor = stride;
    for (int i = 0; good != safe; i++) {
      double value = rounded(good);
      if (byTrial.test(value)) {
        return new SafeLimit(SafeLimit.Kind.FOUND, value);
      }
      factor *= i < SHORT_STRIDES ? 1 : factor;
      good = safe > good ? Math.min(safe, good * factor) : Math.max(safe, good / factor);
    }
    return new SafeLimit(
        byTrial.test(safest) ? SafeLimit.Kind.FOUND : SafeLimit.Kind.NONE_SAFE, safest);
  }

  private double at(double length) {
    double value = origin + Math.copySign(length, safest - origin);
    return Math.max(Math.min(safest, boldest), Math.min(value, Math.max(safest, boldest)));
  }

  /**
   * The value at a length from the origin, rounded toward the safe side to as few digits as move it
   * by under a tenth of the length.
   */
  private double rounded(double length) {
    double value = at(length);
    boolean up = safest > boldest;
    for (int digits = 2; digits < 16; digits++) {
      double round =
          new BigDecimal(value)
              .round(new MathContext(digits, up ? RoundingMode.CEILING : RoundingMode.FLOOR))
              .doubleValue();
      if (Math.abs(round - value) < 0.1 * length) {
        return up ? Math.min(round, safest) : Math.max(round, safest);
      }
    }
    return value;
  }
}
