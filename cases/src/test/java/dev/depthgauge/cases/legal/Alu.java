package dev.depthgauge.cases.legal;

import java.util.Arrays;
import java.util.List;

/**
 * Arithmetic in float32.
 *
 * @param sumOrder the order in which the four terms of a dot product are added
 * @param lostBits how many low bits of a result that needs rounding are dropped
 */
record Alu(
    boolean fused, List<Integer> sumOrder, boolean towardZero, boolean reciprocal, int lostBits) {
  static final Alu IEEE = new Alu(false, List.of(0, 1, 2, 3), false, false, 0);

  /** With 17 bits of fraction, the fewest that keep one part in 10^5. */
  Alu lax() {
    return new Alu(fused, sumOrder, towardZero, reciprocal, 6);
  }

  /** Products of floats are exact in double, and sums are so nearly always. */
  float round(double exact) {
    float nearest = (float) exact;
    if (nearest == exact) {
      return nearest;
    }
    float rounded =
        towardZero && Math.abs(nearest) > Math.abs(exact) ? Math.nextAfter(nearest, 0) : nearest;
    return Float.intBitsToFloat(Float.floatToRawIntBits(rounded) & -(1 << lostBits));
  }

  float add(float a, float b) {
    return round((double) a + b);
  }

  float sub(float a, float b) {
    return add(a, -b);
  }

  float mul(float a, float b) {
    return round((double) a * b);
  }

  float mad(float a, float b, float c) {
    return fused ? round((double) a * b + c) : add(mul(a, b), c);
  }

  float div(float a, float b) {
    return reciprocal ? mul(a, round(1.0 / b)) : round((double) a / b);
  }

  /** The product of a vector and the four entries that start at {@code first}, a stride apart. */
  float dot(float[] vector, float[] entries, int first, int stride) {
    float sum = 0;
    for (int k : sumOrder) {
      sum = mad(vector[k], entries[first + stride * k], sum);
    }
    return sum;
  }

  /** The matrix that does what two do, one after the other. */
  float[] compose(float[] first, float[] second) {
    float[] both = new float[16];
    for (int row = 0; row < 16; row += 4) {
      System.arraycopy(transform(Arrays.copyOfRange(first, row, row + 4), second), 0, both, row, 4);
    }
    return both;
  }

  float[] transform(float[] vector, float[] matrix) {
    float[] result = new float[4];
    for (int column = 0; column < 4; column++) {
      result[column] = dot(vector, matrix, column, 4);
    }
    return result;
  }
}
