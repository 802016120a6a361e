package dev.depthgauge.scene.buffer;

import java.io.Serializable;

/**
 * How a depth is held in an int: a fixed-point code of some bits, or the bits of a float32.
 *
 * <p>A step is one code, or the spacing of float32 at the value. At a power of two, that is the
 * spacing above it, the larger one.
 */
public record Encoding(int bits, boolean floating) implements Serializable {
  public static final Encoding FLOAT32 = new Encoding(32, true);

  public static Encoding fixed(int bits) {
    return new Encoding(bits, false);
  }

  /** The fixed-point code of depth 1. */
  public double maxCode() {
    return (double) ((1L << bits) - 1);
  }

  public double decode(int code) {
    return floating ? Float.intBitsToFloat(code) : Integer.toUnsignedLong(code) / maxCode();
  }

  /** The nearest code to a depth in [0, 1]: what an ideal buffer stores. */
  public int encode(double depth) {
    return floating
        ? Float.floatToRawIntBits((float) depth)
        : (int) (long) (depth * maxCode() + 0.5);
  }

  public double stepAt(double depth) {
    return floating ? floatStep(depth) : 1 / maxCode();
  }

  /** The spacing of float32 at a magnitude. */
  public static double floatStep(double value) {
    double binade = binade(value);
    return binade > Float.MIN_NORMAL ? binade * 0x1p-23 : Float.MIN_VALUE;
  }

  /** The greatest power of two that is not above a value's magnitude. */
  public static double binade(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & 0x7ffL << 52);
  }

  @Override
  public String toString() {
    return (floating ? "float" : "unorm") + bits;
  }
}
