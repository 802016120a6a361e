package dev.depthgauge.reference.vertex;

import dev.depthgauge.reference.tolerance.Arithmetic;

/**
 * The error of a shader that multiplies two constant factors first, and then the position by the
 * result. GLSL allows that wherever {@code precise} does not forbid it. Far from the origin it is
 * much worse than the order as written, in which large terms cancel before they are scaled.
 *
 * <p>One object stands for one output: a component of the position in clip space, or the clip
 * distance. Its four weights, on x, y, z and 1, are the view matrix times a form of eye space.
 */
final class RegroupedProduct {
  private final Arithmetic arithmetic;
  private final double[] weights = new double[4];
  private final double[] weightErrors = new double[4];

  /**
   * Multiplies the two factors.
   *
   * @param toEye the view matrix, row by row
   * @param form the weight of each component of eye space in the output
   */
  RegroupedProduct(double[] toEye, double[] form, Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
    for (int row = 0; row < 4; row++) {
      Sum sum = new Sum();
      for (int k = 0; k < 4; k++) {
        double entry = toEye[4 * row + k];
        boolean exact = Arithmetic.isPowerOfTwo(entry) || Arithmetic.isPowerOfTwo(form[k]);
        sum.add(entry * form[k], 0, !exact);
      }
      weights[row] = sum.value;
      weightErrors[row] = sum.error();
    }
  }

  /** The most that the output may be off, for a position whose last component is exactly 1. */
  double error(double[] position) {
    Sum sum = new Sum();
    for (int k = 0; k < 4; k++) {
      boolean exact =
          k == VertexStage.W || (weightErrors[k] == 0 && Arithmetic.isPowerOfTwo(weights[k]));
      sum.add(weights[k] * position[k], weightErrors[k] * Math.abs(position[k]), !exact);
    }
    return sum.error();
  }

  /** Products that are added in any order, fused or not, bounded as in {@link MatrixProduct}. */
  private final class Sum {
    private double value;
    private double size;
    private double errorOfTerms;
    private int terms;

    /** Adds a product whose factors may already have moved it by {@code inherited}. */
    void add(double product, double inherited, boolean rounded) {
      if (product != 0 || inherited != 0) {
        value += product;
        size += Math.abs(product);
        errorOfTerms += inherited + (rounded ? arithmetic.round(Math.abs(product) + inherited) : 0);
        terms++;
      }
    }

    double error() {
      return errorOfTerms
          + Math.max(0, terms - 1) * arithmetic.round((size + Math.abs(value)) / 2 + errorOfTerms);
    }
  }
}
