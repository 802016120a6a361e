package dev.depthgauge.reference.raster;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.reference.error.ErrorBudget;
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
  private final boolean anywhereInPixel;
  private final DepthRange clamp;

  // The parts of the radius in hand.
  private double vertexError;
  private double choice;

  /** Everything that depth is computed from. Invariant programs count as one. */
  private record Source(
      Mesh mesh,
      Shader shader,
      DepthRange range,
      PolygonOffset offset,
      boolean clamp,
      RasterState placement,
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
  }

  public static DepthPlane clear(double depth, Tolerance tolerance) {
    double clamped = Math.max(0, Math.min(1, depth));
    double radius = clamped == 0 || clamped == 1 ? 0 : tolerance.raster().round(clamped);
    return new DepthPlane(0, Plane.constant(clamped), 0, 0, 1, radius, null, -1);
  }

  DepthPlane make(int index) {
    vertexError = 0;
    choice = 0;
    return switch (draw.shader()) {
      case GIVEN_DEPTH -> moved(index, Plane.constant(vertices.givenDepth(index)), 0);
      case LOG_DEPTH -> logarithmic(index);
      default -> rasterised(index);
    };
  }

  private DepthPlane rasterised(int index) {
    double near = draw.range().near();
    double far = draw.range().far();
    boolean zeroToOne = lens.projection().zeroToOne();
    double scale = zeroToOne ? far - near : (far - near) / 2;
    double shift = zeroToOne ? near : (far + near) / 2;
    Plane divided = triangle.depth();
    Plane plane = divided.map(scale, shift);
    vertexError = budget.mapped(divided, budget.divided(divided, 1), scale, shift);
    double radius =
        budget.interpolated(plane, vertexError + tolerance.windowSteps() * grid.storageStep());
    if (anywhereInPixel) {
      choice = acrossPixel(plane);
      radius += choice;
    }
    if (draw.offset().enabled()) {
      return offset(index, plane, radius);
    }
    return draw.shader().shiftsDepth()
        ? shifted(index, plane, radius, budget.largest)
        : facet(index, plane, 0, clamp, radius);
  }

  /** The most that a plane differs between the sample and any other place in its pixel. */
  private double acrossPixel(Plane plane) {
    return Math.abs(plane.a()) * Math.max(grid.sampleX(), 1 - grid.sampleX())
        + Math.abs(plane.b()) * Math.max(grid.sampleY(), 1 - grid.sampleY());
  }

  /** Adds what the shader adds, if anything, to a depth of at most this size. */
  private DepthPlane shifted(int index, Plane plane, double radius, double largest) {
    if (!draw.shader().shiftsDepth()) {
      return moved(index, plane, radius);
    }
    double added = draw.fragmentState().depthShift();
    // The shader may see the depth before a clamp or after it.
    boolean sure =
        !(draw.has(Flag.DEPTH_CLAMP) || draw.offset().enabled()) || inRange(plane, radius);
    return moved(
        index,
        plane.map(1, added),
        sure
            ? radius + tolerance.shader().round(largest + Math.abs(added))
            : Double.POSITIVE_INFINITY);
  }

  private boolean inRange(Plane plane, double radius) {
    DepthRange range = draw.range();
    return budget
        .visible()
        .within(
            plane,
            Math.min(range.near(), range.far()) + radius,
            Math.max(range.near(), range.far()) - radius);
  }

  /** A depth that clipping has not kept inside the range, where some APIs leave it undefined. */
  private DepthPlane moved(int index, Plane plane, double radius) {
    boolean defined =
        tolerance.rules().clampsDepth() || draw.has(Flag.DEPTH_CLAMP) || inRange(plane, radius);
    return facet(index, plane, 0, clamp, defined ? radius : Double.POSITIVE_INFINITY);
  }

  /** The slope is the gradient's length or its larger component, and the unit is the driver's. */
  private DepthPlane offset(int index, Plane plane, double radius) {
    PolygonOffset offset = draw.offset();
    double flattest =
        Math.max(0, Math.max(Math.abs(plane.a()), Math.abs(plane.b())) - budget.gradientError);
    double steepest = Math.hypot(plane.a(), plane.b()) + budget.gradientError;
    double largestUnit =
        offset.units() == 0
            ? 0
            : tolerance.offsetSteps()
                * Math.max(grid.storageStep(), Encoding.floatStep(budget.largest));
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double amount =
          offset.amount(corner < 2 ? flattest : steepest, corner % 2 == 0 ? 0 : largestUnit);
      least = Math.min(least, amount);
      most = Math.max(most, amount);
    }
    double size = Math.max(-least, most);
    choice += (most - least) / 2;
    // Two products and their sum, then the add to depth.
    double rounding =
        3 * tolerance.raster().round(size) + tolerance.raster().round(budget.largest + size);
    return shifted(
        index,
        plane.map(1, (least + most) / 2),
        radius + (most - least) / 2 + rounding,
        budget.largest + size);
  }

  /** The shader computes log2(gl_FragCoord.w × near) × scale. */
  private DepthPlane logarithmic(int index) {
    Arithmetic shader = tolerance.shader();
    double near = (float) lens.near();
    double scale = (float) (-LN2 / lens.logRange());
    Plane inverse = triangle.inverseW();
    double error =
        budget.interpolated(inverse, budget.divided(inverse, 0))
            + (anywhereInPixel ? acrossPixel(inverse) : 0);
    double smallest = 1 / budget.visible().mostW - error;
    double relative =
        smallest > 0 ? error / smallest + shader.relative() : Double.POSITIVE_INFINITY;
    double log = Math.abs(Math.log(smallest * near)) / LN2;
    double radius = (relative / LN2 + shader.log2(log)) * -scale;
    return facet(
        index,
        inverse.map(near, 0),
        scale / LN2,
        DepthRange.FULL,
        radius + shader.round(log * -scale + radius));
  }

  /** Scaling to a code is one more rounding, unless float32 holds every code exactly. */
  public static double scaling(Encoding storage, Tolerance tolerance) {
    return storage.floating() || storage.bits() <= 24 ? 0 : tolerance.raster().round(1);
  }

  private DepthPlane facet(
      int index, Plane plane, double logScale, DepthRange ends, double radius) {
    return new DepthPlane(
        draw.id() + draw.idStep() * index,
        plane.sampled(grid),
        logScale,
        Math.min(ends.near(), ends.far()),
        Math.max(ends.near(), ends.far()),
        radius + scaling(grid.storage(), tolerance),
        source,
        index,
        vertexError,
        choice);
  }
}
