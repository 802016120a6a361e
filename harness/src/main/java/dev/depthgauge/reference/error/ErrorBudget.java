package dev.depthgauge.reference.error;

import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Corner;
import dev.depthgauge.reference.vertex.LinearForm;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.buffer.Rect;

/**
 * Adds up, for one triangle, how far a legal driver may be off in position and in an interpolated
 * value such as depth. A value's error is carried through three stages, which are steps 3 to 7 of
 * "Composition" in {@code docs/verdicts.md}: {@link #afterDivide}, {@link #afterViewport} and
 * {@link #afterInterpolation}.
 *
 * <p>One object serves a draw, and describes the triangle of the last {@link #update}.
 */
public final class ErrorBudget {
  /** The viewport's multiply and add, and two more for a rasteriser that walks edges in float. */
  private static final int POSITION_ROUNDINGS = 4;

  /** Two adds move the plane's origin and two evaluate it. */
  private static final int PLANE_ADDS = 4;

  /**
   * If w may be off by this share of itself, the triangle passes too near the eye to be bounded.
   */
  private static final double LARGEST_W_ERROR = 0.5;

  private static final Polygon WHOLE = new Polygon();

  /** What is divided by w. */
  public enum Numerator {
    /** The clip coordinate z, with its error. */
    Z,
    /** The 1 of 1 / w, or a value whose own error the caller adds. */
    EXACT
  }

  private final VertexStage vertices;
  private final Clipping clipping;
  private final Tolerance tolerance;
  private final Arithmetic arithmetic;
  private final Rect viewport;

  // The triangle on screen: whole, cut at the viewport, and cut at a guard band.
  private final Outline whole;
  private final Outline visible;
  private final Outline inGuardBand;

  /** The larger of the last two: all that a driver may set up a plane over. */
  private Outline widest;

  /** What an error over w grows by because the w that a driver divides by is itself off. */
  private double wErrorFactor;

  // The reach of the widest outline, and what a vertex may move by from the divide on. That depends
  // on the reach alone, which is the slice's own size unless a triangle leaves it, so it is cached.
  private double reachX;
  private double reachY;
  private Margin snap = new Margin(0, 0);

  private Margin edgeMargin = new Margin(0, 0);

  public ErrorBudget(VertexStage vertices, Clipping clipping, Tolerance tolerance, Window window) {
    this.vertices = vertices;
    this.clipping = clipping;
    this.tolerance = tolerance;
    arithmetic = tolerance.raster();
    viewport = window.viewport();
    whole = new Outline(window);
    visible = new Outline(window);
    inGuardBand = new Outline(window);
    widest = visible;
  }

  /**
   * Turns to the triangle that the vertex stage has loaded and clipping has looked at.
   *
   * @return false if it passes so close to the eye that no error can be bounded
   */
  public boolean update() {
    visible.project(clipping.visible(), vertices);
    widest = visible;
    if (clipping.cutAtSides()) {
      inGuardBand.project(clipping.inGuardBand(), vertices);
      widest = inGuardBand;
    }
    ErrorsOverW errors = clipping.cut() ? errorsOverWIfCut() : errorsOverWIfWhole();
    if (!(visible.leastW() > 0 && widest.leastW() > 0 && errors.w < LARGEST_W_ERROR)) {
      return false;
    }
    wErrorFactor = 1 / (1 - errors.w);
    updateSnap();
    // Inside the viewport |x / w| is at most 1, so an error of w moves it by at most error / w.
    edgeMargin =
        new Margin(
            snap.x() + (errors.x + errors.w) * wErrorFactor * viewport.width() / 2,
            snap.y() + (errors.y + errors.w) * wErrorFactor * viewport.height() / 2);
    return true;
  }

  /** The largest error of each of three clip coordinates, over w, anywhere in the visible part. */
  private record ErrorsOverW(double x, double y, double w) {}

  private ErrorsOverW errorsOverWIfCut() {
    return new ErrorsOverW(
        errorOverW(LinearForm.ONLY_X),
        errorOverW(LinearForm.ONLY_Y),
        errorOverW(LinearForm.ONLY_W));
  }

  /**
   * Fast path: the vertex stage has worked these out, once for all triangles that share a vertex.
   */
  private ErrorsOverW errorsOverWIfWhole() {
    Corner a = vertices.a;
    Corner b = vertices.b;
    Corner c = vertices.c;
    return new ErrorsOverW(
        largest(a.errorXOverW, b.errorXOverW, c.errorXOverW),
        largest(a.errorYOverW, b.errorYOverW, c.errorYOverW),
        largest(a.errorWOverW, b.errorWOverW, c.errorWOverW));
  }

  /**
   * The largest error over w of a linear form. That quotient is affine in the pixel's position, so
   * it is largest at a corner of the visible polygon.
   */
  private double errorOverW(LinearForm form) {
    if (clipping.cut()) {
      return clipping
          .visible()
          .largestRatio(
              clipping.errors(form), CornerValues.ofComponent(vertices, VertexStage.W), 0);
    }
    return largest(
        vertices.error(vertices.a, form) / vertices.a.w,
        vertices.error(vertices.b, form) / vertices.b.w,
        vertices.error(vertices.c, form) / vertices.c.w);
  }

  /** Quicker than {@link Math#max}, which also orders NaN and the two zeros. */
  private static double largest(double a, double b, double c) {
    double other = b > c ? b : c;
    return a > other ? a : other;
  }

  private void updateSnap() {
    if (widest.reachX() != reachX || widest.reachY() != reachY) {
      reachX = widest.reachX();
      reachY = widest.reachY();
      snap = new Margin(snapAlong(reachX, viewport.width()), snapAlong(reachY, viewport.height()));
    }
  }

  /** The snap to the sub-pixel grid, the divide, and the roundings of a window coordinate. */
  private double snapAlong(double reach, int viewportSide) {
    return tolerance.snap()
        + arithmetic.divide(2 * reach / viewportSide) * viewportSide / 2
        + POSITION_ROUNDINGS * arithmetic.round(reach);
  }

  /** How far an edge may lie from its exact place. */
  public Margin edgeMargin() {
    return edgeMargin;
  }

  /** Lets the edges of this triangle move at least as far as another way of drawing it would. */
  public void widenEdgeMargin(Margin other) {
    edgeMargin =
        new Margin(Math.max(edgeMargin.x(), other.x()), Math.max(edgeMargin.y(), other.y()));
  }

  /** The part of the triangle that lies in the clip volume, on screen. */
  public Outline visible() {
    return visible;
  }

  /** The size of the whole triangle on screen, in pixels; infinite if it passes behind the eye. */
  public double wholeSize() {
    whole.project(WHOLE, vertices);
    return whole.leastW() > 0 ? whole.extent().longerSide() : Double.POSITIVE_INFINITY;
  }

  /** Whether moving its corners as far as they may go could leave the triangle with no area. */
  public boolean mayFlatten() {
    return Double.isInfinite(
        visible.setUp(Plane.constant(0), 0, edgeMargin.larger()).error(arithmetic));
  }

  /**
   * How far a vertex may lie from the exact plane of a quotient, such as z / w, after the divide.
   *
   * <p>Let that plane be a·X + b·Y + c in normalised device coordinates. An error (ex, ey, ez, ew)
   * of a vertex moves it off the plane by (ez - a·ex - b·ey - c·ew) / w.
   */
  public double afterDivide(Plane quotient, Numerator numerator) {
    double a = quotient.a() * viewport.width() / 2;
    double b = quotient.b() * viewport.height() / 2;
    double c = quotient.at(viewport.x(), viewport.y()) + a + b;
    double weightOfZ = numerator == Numerator.Z ? 1 : 0;
    double error = errorOverW(new LinearForm(-a, -b, weightOfZ, -c)) * wErrorFactor;
    return error + arithmetic.divide(widest.largest(quotient) + weightOfZ * remapShift() + error);
  }

  /** After a remap, it is z / w + 1 that is divided and scaled. */
  private double remapShift() {
    return vertices.remapped() ? 1 : 0;
  }

  /** The error of a vertex's window depth, if its z / w was off by {@code error}. */
  public double afterViewport(Plane zOverW, double error, DepthMapping mapping) {
    double scale = Math.abs(mapping.scale());
    double shift = Math.abs(mapping.shift());
    double total = scale * error;
    if (!Arithmetic.isPowerOfTwo(scale)) {
      // The product, and the scale itself, which is a rounded difference.
      double scaled = scale * (widest.largest(zOverW) + remapShift() + error);
      total += arithmetic.round(scaled) + arithmetic.relative() * scaled;
    }
    if (shift != 0) {
      // The shift itself, which is a rounded sum, and the add.
      total += Arithmetic.isPowerOfTwo(shift) ? 0 : arithmetic.round(shift);
      total += arithmetic.round(widest.largest(mapping.apply(zOverW)) + total);
    }
    return total;
  }

  /**
   * The error of a plane after snapping, set-up and evaluation at a pixel.
   *
   * @param vertexError how far its value at each vertex was off before
   */
  public PlaneError afterInterpolation(Plane plane, double vertexError) {
    double slopeX = Math.abs(plane.a());
    double slopeY = Math.abs(plane.b());
    double snapped =
        vertexError
            + slopeX * snap.x()
            + slopeY * snap.y()
            + (slopeX + slopeY) * tolerance.snap() * (snapMagnification() - 1);

    Outline.SetUp setUp = visible.setUp(plane, snapped, edgeMargin.larger());
    double setUpError = setUp.error(arithmetic);
    double gradientPerError = setUp.gradientPerError();
    if (clipping.cutAtSides()) {
      Outline.SetUp other = inGuardBand.setUp(plane, snapped, edgeMargin.larger());
      setUpError = Math.max(setUpError, other.error(arithmetic));
      gradientPerError = Math.max(gradientPerError, other.gradientPerError());
    }

    double largest = widest.largest(plane) + snapped;
    // Three equal vertices give gradients of exactly zero, so moving the origin costs nothing.
    int adds = plane.level() && !clipping.cut() ? PLANE_ADDS / 2 : PLANE_ADDS;
    double evaluation = adds * arithmetic.round(largest + slopeX * reachX + slopeY * reachY);
    return new PlaneError(
        snapped + setUpError + evaluation, (snapped + setUpError) * gradientPerError, largest);
  }

  /**
   * How many times over snapping shows in a plane that is set up from the corners as they were
   * before clipping: the sum of the sizes of a pixel's barycentric weights. That is 1 unless a
   * corner lies behind the eye. Such a set-up is legal but not sound, so only the spec grade has
   * it.
   */
  private double snapMagnification() {
    if (tolerance.strict() || (vertices.a.w >= 0 && vertices.b.w >= 0 && vertices.c.w >= 0)) {
      return 1;
    }
    CornerValues w = CornerValues.ofComponent(vertices, VertexStage.W);
    double sum = clipping.visible().largestRatio(w.abs(), w, 1);
    // Snapping moves the weights too, by this share.
    whole.project(WHOLE, vertices);
    double feedback = whole.weightGradient() * tolerance.snap();
    if (Double.isNaN(feedback)) {
      return sum; // A corner at w = 0 has no place on screen, and no weight.
    }
    return feedback < 1 ? sum / (1 - feedback) : Double.MAX_VALUE;
  }
}
