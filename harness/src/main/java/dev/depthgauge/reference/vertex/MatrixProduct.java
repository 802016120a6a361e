package dev.depthgauge.reference.vertex;

import dev.depthgauge.reference.tolerance.Arithmetic;
import org.jspecify.annotations.Nullable;

/** A matrix that a shader multiplies by, as the terms that are not zero in each of its columns. */
final class MatrixProduct {
  private final Column x;
  private final Column y;
  private final Column z;
  private final Column w;

  /** Takes the entries row by row, for vectors whose last component is exactly 1. */
  MatrixProduct(double[] entries, Arithmetic arithmetic) {
    x = new Column(entries, VertexStage.X, arithmetic);
    y = new Column(entries, VertexStage.Y, arithmetic);
    z = new Column(entries, VertexStage.Z, arithmetic);
    w = new Column(entries, VertexStage.W, arithmetic);
  }

  /** Writes the exact product, and how far a shader may be off in each of its components. */
  void apply(double[] vector, double[] result, double[] errors) {
    x.apply(vector, result, errors, VertexStage.X);
    y.apply(vector, result, errors, VertexStage.Y);
    z.apply(vector, result, errors, VertexStage.Z);
    w.apply(vector, result, errors, VertexStage.W);
  }

  /**
   * An entry that is not zero, in a linked list of those of its column.
   *
   * @param rounded false if multiplying by it is exact
   */
  private record Term(int row, double factor, boolean rounded, @Nullable Term next) {}

  private static final class Column {
    private final Arithmetic arithmetic;
    private @Nullable Term first;

    Column(double[] entries, int column, Arithmetic arithmetic) {
      this.arithmetic = arithmetic;
      for (int row = 3; row >= 0; row--) {
        double factor = entries[4 * row + column];
        if (factor != 0) {
          first =
              new Term(
                  row, factor, row != VertexStage.W && !Arithmetic.isPowerOfTwo(factor), first);
        }
      }
    }

    /**
     * Each product is rounded at its own size. Every partial sum, in any order, lies between the
     * negative and the positive terms' totals, so each add is rounded at the larger of those, which
     * is (size + |sum|) / 2.
     */
    void apply(double[] vector, double[] result, double[] errors, int to) {
      double sum = 0;
      double error = 0;
      if (first != null) {
        sum = vector[first.row] * first.factor;
        double size = Math.abs(sum);
        error = first.rounded ? arithmetic.round(size) : 0;
        int adds = 0;
        for (Term term = first.next; term != null; term = term.next, adds++) {
          double product = vector[term.row] * term.factor;
          sum += product;
          size += Math.abs(product);
          error += term.rounded ? arithmetic.round(Math.abs(product)) : 0;
        }
        if (adds > 0) {
          error += adds * arithmetic.round((size + Math.abs(sum)) / 2 + error);
        }
      }
      result[to] = sum;
      errors[to] = error;
    }
  }
}
