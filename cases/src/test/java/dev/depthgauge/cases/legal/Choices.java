package dev.depthgauge.cases.legal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** One way to build a GPU, out of all that OpenGL and IEEE 754 leave open. */
record Choices(
    int subpixelBits,
    boolean snapsDown,
    boolean setsUpSnapped,
    boolean fused,
    List<Integer> sumOrder,
    boolean towardZero,
    boolean reciprocal,
    float guardBand,
    boolean cutsFromInside,
    boolean weightedCut,
    Origin origin,
    Storage storage,
    boolean truncates,
    boolean slopeIsLength,
    int offsetUnit) {

  /** Where a plane equation is evaluated from. */
  enum Origin {
    WINDOW,
    VERTEX,
    BARYCENTRIC
  }

  enum Storage {
    AS_ASKED,
    FLOAT_INSIDE,
    FINER
  }

  static Choices random(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
    Collections.shuffle(order, new Random(random.nextLong()));
    float[] guardBands = {1, 1, 2, 16, 200};
    return new Choices(
        random.nextBoolean() ? 4 : 8,
        random.nextBoolean(),
        random.nextBoolean(),
        random.nextBoolean(),
        order,
        random.nextBoolean(),
        random.nextBoolean(),
        guardBands[random.nextInt(5)],
        random.nextBoolean(),
        random.nextBoolean(),
        Origin.values()[random.nextInt(3)],
        Storage.values()[random.nextInt(3)],
        random.nextBoolean(),
        random.nextBoolean(),
        2 + random.nextInt(3));
  }

  /** Products of floats are exact in double, and sums are so nearly always. */
  float round(double exact) {
    float nearest = (float) exact;
    return towardZero && Math.abs(nearest) > Math.abs(exact) ? Math.nextAfter(nearest, 0) : nearest;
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
    return fused ? round(Math.fma((double) a, b, c)) : add(mul(a, b), c);
  }

  float div(float a, float b) {
    return reciprocal ? mul(a, round(1.0 / b)) : round((double) a / b);
  }

  float[] transform(float[] vector, float[] matrix) {
    float[] result = new float[4];
    for (int column = 0; column < 4; column++) {
      for (int row : sumOrder) {
        result[column] = mad(vector[row], matrix[4 * row + column], result[column]);
      }
    }
    return result;
  }
}
