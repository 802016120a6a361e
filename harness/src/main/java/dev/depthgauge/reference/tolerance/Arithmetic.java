package dev.depthgauge.reference.tolerance;

import dev.depthgauge.scene.buffer.Encoding;

/** The most that one operation may be off, given the magnitude of its result. */
public enum Arithmetic {
  /** No error: the scene as authored. */
  EXACT(0),
  /** Sound binary32: one ULP, in any rounding mode, with subnormals flushed or not. */
  BINARY32(0x1p-23),
  /** "About 1 part in 10^5", all that the APIs ask of fixed-function arithmetic. */
  LOOSE(1e-5);

  private final double relative;

  /** What flushing a subnormal costs. */
  private final double least;

  Arithmetic(double relative) {
    this.relative = relative;
    least = relative == 0 ? 0 : Float.MIN_NORMAL;
  }

  /** The error of one operation as a share of its result. */
  public double relative() {
    return relative;
  }

  /** One add or multiply. */
  public double round(double magnitude) {
    double error = this == BINARY32 ? Encoding.binade(magnitude) * 0x1p-23 : relative * magnitude;
    return error > least ? error : least;
  }

  /** A divide of 2.5 ULP, or a reciprocal and then a multiply. */
  public double divide(double magnitude) {
    double one = round(magnitude);
    return Math.max(this == BINARY32 ? 2.5 * one : 0, relative * magnitude + one);
  }

  /** GLSL's log2: 3 ULP, or 2^-21 where the result is small. */
  public double log2(double magnitude) {
    return this == BINARY32
        ? Math.max(3 * round(magnitude), 0x1p-21)
        : round(Math.max(1, magnitude));
  }

  /** Whether multiplying by this factor is exact in any binary floating-point format. */
  public static boolean isPowerOfTwo(double factor) {
    return Double.doubleToRawLongBits(factor) << 12 == 0;
  }
}
