package dev.depthgauge.reference.raster;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.reference.error.DepthMapping;
import dev.depthgauge.reference.error.ErrorBudget;
import dev.depthgauge.reference.error.ErrorBudget.Numerator;
import dev.depthgauge.reference.error.PlaneError;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.Triangle;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;

/**
 * Takes a triangle's plane through viewport, shader and polygon offset to its {@link DepthPlane}.
 */
public final class DepthPlaneMaker {
  private static final double LN2 = Math.log(2);

  private final Draw draw;
  private final Lens lens;
  private final Tolerance tolerance;
  private final SampleGrid grid;
  private final VertexStage vertices;
  private final Triangle triangle;
  private final ErrorBudget budget;
  private final Source source;

  /** Whether a sample may get the depth of any place in its pixel. */
  private final boolean anywhereInPixel;

  private final DepthRange clamp;
  private final DepthMapping mapping;

  /**
   * A depth with its error, part of the way through. The components are as in {@link DepthPlane}.
   */
  private record Interval(Plane plane, double radius, double vertexError, double choice) {
    Interval moved(double by, double newRadius) {
      return new Interval(plane.map(1, by), newRadius, vertexError, choice);
    }

    Interval unbounded() {
      return new Interval(plane, Double.POSITIVE_INFINITY, vertexError, choice);
    }
  }

  /** Everything that depth is computed from. Invariant programs count as one. */
  private record Source(
      Mesh mesh,
      Shader shader,
      DepthRange range,
      PolygonOffset offset,
      boolean clamp,
      RasterState rasterState,
      boolean discards,
      float depthShift) {}

  DepthPlaneMaker(
      Scene scene,
      Draw draw,
      Tolerance tolerance,
      SampleGrid grid,
      VertexStage vertices,
      Triangle triangle,
      ErrorBudget budget) {
    this.draw = draw;
    this.tolerance = tolerance;
    this.grid = grid;
    this.vertices = vertices;
    this.triangle = triangle;
    this.budget = budget;
    lens = scene.camera().lens();
    source =
        new Source(
            draw.mesh(),
            draw.shader().invariant() ? Shader.INVARIANT : draw.shader(),
            draw.range(),
            draw.offset(),
            draw.has(Flag.DEPTH_CLAMP),
            draw.rasterState().withScissor(null),
            draw.fragmentState().discardCell() > 0 && !draw.shader().invariant(),
            draw.fragmentState().depthShift());
    // A shader that writes depth runs once for all of a pixel's samples.
    anywhereInPixel =
        scene.target(draw.slice()).samples() > 1
            && (draw.shader() == Shader.COPY_DEPTH
                || draw.shader() == Shader.LOG_DEPTH
                || draw.shader().shiftsDepth()
                || !(tolerance.strict() || tolerance.rules().depthAtSample()));
    clamp = draw.has(Flag.DEPTH_CLAMP) ? draw.range() : DepthRange.FULL;
    mapping = DepthMapping.of(draw.range(), scene.zeroToOne());
  }

  /** What a clear stores. Its value is rounded once, unless it is an end of the range. */
  public static DepthPlane clear(double depth, Tolerance tolerance) {
    double clamped = Math.max(0, Math.min(1, depth));
    double radius = clamped == 0 || clamped == 1 ? 0 : tolerance.raster().round(clamped);
    return new DepthPlane(0, Plane.constant(clamped), 0, 0, 1, radius, null, -1);
  }

  /** The depth plane of the loaded triangle, which has this index in the mesh. */
  DepthPlane make(int index) {
    return switch (draw.shader()) {
      case GIVEN_DEPTH -> stored(index, given(index), 0, clamp);
      case LOG_DEPTH -> logarithmic(index);
      default -> stored(index, rasterised(), 0, clamp);
    };
  }

  private Interval given(int index) {
    return unboundedIfUndefined(new Interval(Plane.constant(vertices.givenDepth(index)), 0, 0, 0));
  }

  private Interval rasterised() {
    Plane zOverW = triangle.depth();
    Plane plane = mapping.apply(zOverW);
    double vertexError =
        budget.afterViewport(zOverW, budget.afterDivide(zOverW, Numerator.Z), mapping);
    PlaneError error =
        budget.afterInterpolation(
            plane, vertexError + tolerance.windowSteps() * grid.storageStep());
    double choice = anywhereInPixel ? acrossPixel(plane) : 0;
    Interval depth = new Interval(plane, error.atPixel() + choice, vertexError, choice);
    if (draw.offset().enabled()) {
      return withOffset(depth, error);
    }
    return draw.shader().shiftsDepth()
        ? unboundedIfUndefined(withShift(depth, error.largestValue()))
        : depth;
  }

  /** The most that a plane differs between the sample and any other place in its pixel. */
  private double acrossPixel(Plane plane) {
    return Math.abs(plane.a()) * Math.max(grid.sampleX(), 1 - grid.sampleX())
        + Math.abs(plane.b()) * Math.max(grid.sampleY(), 1 - grid.sampleY());
  }

  /**
   * Adds the polygon offset, and then the shader's shift if there is one. The driver chooses the
   * slope, from the gradient's larger component to its length, and the unit, from 0 to the largest.
   */
  private Interval withOffset(Interval depth, PlaneError error) {
    PolygonOffset offset = draw.offset();
    Plane plane = depth.plane();
    double flattest =
        Math.max(0, Math.max(Math.abs(plane.a()), Math.abs(plane.b())) - error.gradient());
    double steepest = Math.hypot(plane.a(), plane.b()) + error.gradient();
    double largestUnit =
        offset.units() == 0
            ? 0
            : tolerance.offsetSteps()
                * Math.max(grid.storageStep(), Encoding.floatStep(error.largestValue()));
    // The offset is monotonic in slope and in unit, so its extremes are among these four.
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double amount =
          offset.amount(corner < 2 ? flattest : steepest, corner % 2 == 0 ? 0 : largestUnit);
      least = Math.min(least, amount);
      most = Math.max(most, amount);
    }
    double size = Math.max(-least, most);
    double choice = (most - least) / 2;
    double largest = error.largestValue() + size;
    // Two products and their sum, then the add to depth.
    double rounding = 3 * tolerance.raster().round(size) + tolerance.raster().round(largest);
    Interval offsetDepth =
        new Interval(
            plane.map(1, (least + most) / 2),
            depth.radius() + choice + rounding,
            depth.vertexError(),
            depth.choice() + choice);
    return unboundedIfUndefined(
        draw.shader().shiftsDepth() ? withShift(offsetDepth, largest) : offsetDepth);
  }

  /** Adds the shader's shift to a depth of at most this size. */
  private Interval withShift(Interval depth, double largest) {
    double shift = draw.fragmentState().depthShift();
    Interval shifted =
        depth.moved(shift, depth.radius() + tolerance.shader().round(largest + Math.abs(shift)));
    // A depth that leaves the range is clamped, and the shader may see it before that or after.
    boolean mayLeaveRange = draw.has(Flag.DEPTH_CLAMP) || draw.offset().enabled();
    return mayLeaveRange && !staysInRange(depth) ? shifted.unbounded() : shifted;
  }

  /** Some APIs leave a depth undefined if an offset or a shader takes it out of the depth range. */
  private Interval unboundedIfUndefined(Interval depth) {
    boolean defined =
        tolerance.rules().clampsDepth() || draw.has(Flag.DEPTH_CLAMP) || staysInRange(depth);
    return defined ? depth : depth.unbounded();
  }

  private boolean staysInRange(Interval depth) {
    DepthRange range = draw.range();
    double least = Math.min(range.near(), range.far()) + depth.radius();
    double most = Math.max(range.near(), range.far()) - depth.radius();
    return budget.visible().staysWithin(depth.plane(), least, most);
  }

  /** The shader computes log2(gl_FragCoord.w × near) × scale, where the scale is negative. */
  private DepthPlane logarithmic(int index) {
    Arithmetic shader = tolerance.shader();
    double near = (float) lens.near();
    double scale = (float) (-LN2 / lens.logRange());
    Plane inverseW = triangle.inverseW();
    double error =
        budget.afterInterpolation(inverseW, budget.afterDivide(inverseW, Numerator.EXACT)).atPixel()
            + (anywhereInPixel ? acrossPixel(inverseW) : 0);
    // A logarithm turns a relative error into an absolute one, which is worst at the least 1 / w.
    double smallest = 1 / budget.visible().mostW() - error;
    double relative =
        smallest > 0 ? error / smallest + shader.relative() : Double.POSITIVE_INFINITY;
    double log = Math.abs(Math.log(smallest * near)) / LN2;
    double radius = (relative / LN2 + shader.log2(log)) * -scale;
    Interval depth =
        new Interval(inverseW.map(near, 0), radius + shader.round(log * -scale + radius), 0, 0);
    return stored(index, depth, scale / LN2, DepthRange.FULL);
  }

  /** Scaling to a code is one more rounding, unless float32 holds every code exactly. */
  public static double scalingError(Encoding storage, Tolerance tolerance) {
    return storage.floating() || storage.bits() <= 24 ? 0 : tolerance.raster().round(1);
  }

  /** A depth as it reaches the buffer: at the sample, clamped to a range, and scaled to a code. */
  private DepthPlane stored(int index, Interval depth, double logScale, DepthRange range) {
    return new DepthPlane(
        draw.id() + draw.idStep() * index,
        depth.plane().sampled(grid),
        logScale,
        Math.min(range.near(), range.far()),
        Math.max(range.near(), range.far()),
        depth.radius() + scalingError(grid.storage(), tolerance),
        source,
        index,
        depth.vertexError(),
        depth.choice());
  }
}
