package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.buffer.Rect;

/** Adds up, for one triangle, how far a legal driver may be off in position and in depth. */
public final class ErrorBudget {
  /** The viewport's multiply and add, and two more for a rasteriser that walks edges in float. */
  private static final int POSITION_ROUNDINGS = 4;

  /** Two adds move the plane's origin and two evaluate it. */
  private static final int PLANE_ADDS = 4;

  private static final Polygon WHOLE = new Polygon();

  private final VertexStage vertices;
  private final Clipping clipping;
  private final Tolerance tolerance;
  private final Arithmetic raster;
  private final Rect viewport;
  private final Outline uncut;
  private final Outline visible;
  private final Outline guardBand;
  private Outline widest;
  private double secondOrder;
  private double reachX;
  private double reachY;
  private double snapX;
  private double snapY;

  /** How far an edge may lie from its exact place, in pixels. */
  public double moveX;

  public double moveY;

  /** Set by {@link #interpolated}: the largest magnitude that the value takes. */
  public double largest;

  /** Set by {@link #interpolated}: how far the gradient may be off, for each pixel. */
  public double gradientError;

  public ErrorBudget(VertexStage vertices, Clipping clipping, Tolerance tolerance, Window window) {
    this.vertices = vertices;
    this.clipping = clipping;
    this.tolerance = tolerance;
    viewport = window.viewport();
    uncut = new Outline(window);
    raster = tolerance.raster();
    visible = new Outline(window);
    guardBand = new Outline(window);
    widest = visible;
  }

  /** Looks at the loaded triangle; false if it passes so close to the eye that nothing is sure. */
  public boolean update() {
    visible.project(clipping.visible(), vertices);
    widest = visible;
    if (clipping.cutAtSides()) {
      guardBand.project(clipping.guarded(), vertices);
      widest = guardBand;
    }
    Corner a = vertices.a;
    Corner b = vertices.b;
    Corner c = vertices.c;
    boolean cut = clipping.cut();
    double wobble =
        cut ? overWWhenCut(0, 0, 0, 1) : largest(a.errorWOverW, b.errorWOverW, c.errorWOverW);
    if (!(visible.leastW > 0 && widest.leastW > 0 && wobble < 0.5)) {
      return false;
    }
    secondOrder = 1 / (1 - wobble);
    // The reach is the slice's own size, unless a triangle leaves it.
    if (widest.reachX != reachX || widest.reachY != reachY) {
      reachX = widest.reachX;
      reachY = widest.reachY;
      snapX = snap(reachX, viewport.width());
      snapY = snap(reachY, viewport.height());
    }
    double alongX =
        cut ? overWWhenCut(1, 0, 0, 0) : largest(a.errorXOverW, b.errorXOverW, c.errorXOverW);
    double alongY =
        cut ? overWWhenCut(0, 1, 0, 0) : largest(a.errorYOverW, b.errorYOverW, c.errorYOverW);
    moveX = snapX + (alongX + wobble) * secondOrder * viewport.width() / 2;
    moveY = snapY + (alongY + wobble) * secondOrder * viewport.height() / 2;
    return true;
  }

  public Outline visible() {
    return visible;
  }

  /** The size of the whole triangle on screen, in pixels. */
  public double uncutExtent() {
    uncut.project(WHOLE, vertices);
    return uncut.leastW > 0
        ? Math.max(uncut.right - uncut.left, uncut.top - uncut.bottom)
        : Double.POSITIVE_INFINITY;
  }

  /**
   * How many times over snapping shows in a plane that is set up from the corners as they were
   * before clipping: the sum of the sizes of a pixel's barycentric weights. That is 1 unless a
   * corner lies behind the eye. It is legal, but not sound.
   */
  private double extrapolation() {
    double w0 = vertices.a.w;
    double w1 = vertices.b.w;
    double w2 = vertices.c.w;
    if (tolerance.strict() || (w0 >= 0 && w1 >= 0 && w2 >= 0)) {
      return 1;
    }
    Polygon polygon = clipping.visible();
    double sum = 1;
    for (int i = 0; i < polygon.corners(); i++) {
      sum =
          Math.max(
              sum,
              polygon.mix(i, Math.abs(w0), Math.abs(w1), Math.abs(w2))
                  / polygon.mix(i, w0, w1, w2));
    }
    uncut.project(WHOLE, vertices);
    // Snapping moves the weights too. A corner at w = 0 gives no number here, and has no weight.
    double feedback = uncut.weightGradient() * tolerance.snap();
    return feedback >= 1 ? Double.MAX_VALUE : feedback < 1 ? sum / (1 - feedback) : sum;
  }

  /** Whether moving its corners as far as they may go could leave the triangle with no area. */
  public boolean mayFlatten() {
    return Double.isInfinite(
        visible.setUpError(Plane.constant(0), 0, Math.max(moveX, moveY), raster));
  }

  /** What a window coordinate may be off by from the divide on. */
  private double snap(double reach, int side) {
    return tolerance.snap()
        + raster.divide(2 * reach / side) * side / 2
        + POSITION_ROUNDINGS * raster.round(reach);
  }

  /**
   * The largest error over w of a linear form in clip space. That quotient is affine in the pixel's
   * position, so it is largest at a corner of the visible polygon.
   */
  private double overW(double gx, double gy, double gz, double gw) {
    if (!clipping.cut()) {
      return largest(
          vertices.error(vertices.a, gx, gy, gz, gw) / vertices.a.w,
          vertices.error(vertices.b, gx, gy, gz, gw) / vertices.b.w,
          vertices.error(vertices.c, gx, gy, gz, gw) / vertices.c.w);
    }
    return overWWhenCut(gx, gy, gz, gw);
  }

  private double overWWhenCut(double gx, double gy, double gz, double gw) {
    double e0 = clipping.error(vertices.a, gx, gy, gz, gw);
    double e1 = clipping.error(vertices.b, gx, gy, gz, gw);
    double e2 = clipping.error(vertices.c, gx, gy, gz, gw);
    Polygon polygon = clipping.visible();
    double worst = 0;
    for (int i = 0; i < polygon.corners(); i++) {
      worst =
          Math.max(
              worst,
              polygon.mix(i, e0, e1, e2)
                  / polygon.mix(i, vertices.a.w, vertices.b.w, vertices.c.w));
    }
    return worst;
  }

  private static double largest(double a, double b, double c) {
    double other = b > c ? b : c;
    return a > other ? a : other;
  }

  /**
   * How far a vertex's z / w, or 1 / w, may lie from the exact plane after the divide.
   *
   * @param numerator 1 for z / w and 0 for 1 / w, whose numerator has no error
   */
  public double divided(Plane plane, double numerator) {
    double alongX = plane.a() * viewport.width() / 2;
    double alongY = plane.b() * viewport.height() / 2;
    double centre = plane.at(viewport.x(), viewport.y()) + alongX + alongY;
    double error = overW(-alongX, -alongY, numerator, -centre) * secondOrder;
    return error + raster.divide(widest.largest(plane) + numerator * lift() + error);
  }

  /** After a remap, it is z / w + 1 that is divided and scaled. */
  private double lift() {
    return vertices.remapped() ? 1 : 0;
  }

  /** The error after the viewport has scaled and shifted a value that was off by {@code error}. */
  public double mapped(Plane plane, double error, double scale, double shift) {
    double total = Math.abs(scale) * error;
    if (!Arithmetic.isPowerOfTwo(scale)) {
      // The product, and the scale itself, which is a rounded difference.
      double scaled = Math.abs(scale) * (widest.largest(plane) + lift() + error);
      total += raster.round(scaled) + raster.relative() * scaled;
    }
    if (shift != 0) {
      total += Arithmetic.isPowerOfTwo(shift) ? 0 : raster.round(Math.abs(shift));
      total += raster.round(widest.largest(plane.map(scale, shift)) + total);
    }
    return total;
  }

  /** The error at a pixel of a plane whose vertices were off by {@code error}. */
  public double interpolated(Plane plane, double error) {
    double slopeX = Math.abs(plane.a());
    double slopeY = Math.abs(plane.b());
    double move = Math.max(moveX, moveY);
    double noise =
        error
            + slopeX * snapX
            + slopeY * snapY
            + (slopeX + slopeY) * tolerance.snap() * (extrapolation() - 1);
    double setUp = visible.setUpError(plane, noise, move, raster);
    double steepening = visible.steepening;
    if (clipping.cutAtSides()) {
      setUp = Math.max(setUp, guardBand.setUpError(plane, noise, move, raster));
      steepening = Math.max(steepening, guardBand.steepening);
    }
    largest = widest.largest(plane) + noise;
    gradientError = (noise + setUp) * steepening;
    // Three equal vertices give gradients of exactly zero, so moving the origin costs nothing.
    int adds = plane.level() && !clipping.cut() ? PLANE_ADDS / 2 : PLANE_ADDS;
    return noise + setUp + adds * raster.round(largest + slopeX * reachX + slopeY * reachY);
  }
}
