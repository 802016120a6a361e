package dev.depthgauge.reference.error;

import static dev.depthgauge.reference.TinyScenes.PROJECTION;
import static dev.depthgauge.reference.TinyScenes.SPEC;
import static dev.depthgauge.reference.TinyScenes.STRICT;
import static dev.depthgauge.reference.TinyScenes.VULKAN;
import static dev.depthgauge.reference.TinyScenes.expect;
import static dev.depthgauge.reference.TinyScenes.planeAt;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.triangle;
import static dev.depthgauge.reference.TinyScenes.vertex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.depthgauge.api.Claims;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.reference.error.ErrorBudget.Numerator;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Window;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.vertex.VertexStage;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import org.junit.jupiter.api.Test;

/** Each term of "Composition" in docs/verdicts.md, with values derived by hand. */
class ErrorBudgetTest {
  /** The relative error of one rounding. */
  private static final double U = 0x1p-23;

  /** The spacing of float32 from 0.5 to 1. */
  private static final double ULP = 0x1p-24;

  /** So many sub-pixel bits that snapping hides no other term. */
  private static final Tolerance UNSNAPPED = Tolerance.strict(Claims.gl(40));

  private static final Plane LEVEL = Plane.constant(0.75);
  private static final Draw FACING = sloping(0, 0);

  /** A right triangle with legs of 8 pixels, and a depth of 0.75 at the right angle. */
  private static Draw sloping(double alongX, double alongY) {
    return triangle(
        1, vertex(2, 2, 0.75), vertex(10, 2, 0.75 + 8 * alongX), vertex(2, 10, 0.75 + 8 * alongY));
  }

  private static ErrorBudget budget(Draw draw, Tolerance tolerance) {
    return budget(scene(DepthFormat.D32F, draw), tolerance);
  }

  private static ErrorBudget budget(Scene scene, Tolerance tolerance) {
    Draw draw = scene.draws().get(0);
    VertexStage vertices = new VertexStage(scene, draw, tolerance.shader(), false);
    Clipping clipping = new Clipping(vertices, scene, draw, tolerance.raster());
    ErrorBudget budget = new ErrorBudget(vertices, clipping, tolerance, Window.of(scene, draw));
    vertices.load(0);
    assertThat(clipping.update() && budget.update()).isTrue();
    return budget;
  }

  private static DepthPlane plane(Scene scene, Tolerance tolerance) {
    return planeAt(expect(scene, tolerance), 3, 3);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.01));
  }

  @Test
  void thePrimitivesAreThoseOfTheTable() {
    assertThat(Arithmetic.BINARY32.round(0.75)).isEqualTo(ULP);
    assertThat(Arithmetic.BINARY32.round(0)).as("flushed").isEqualTo(0x1p-126);
    assertThat(Arithmetic.BINARY32.divide(0.5)).isEqualTo(2.5 * ULP);
    assertThat(Arithmetic.BINARY32.divide(0.875)).as("by a reciprocal").isEqualTo(2.75 * ULP);
    assertThat(Arithmetic.BINARY32.log2(5)).isEqualTo(3 * 0x1p-21);
    assertThat(Arithmetic.BINARY32.log2(0.01)).isEqualTo(0x1p-21);
    assertClose(Arithmetic.LOOSE.divide(0.75), 2 * 0.75e-5);
  }

  @Test
  void anExactVertexCostsOnlyTheDivide() {
    assertClose(budget(FACING, STRICT).afterDivide(LEVEL, Numerator.Z), 2.5 * ULP);
    assertClose(budget(FACING, SPEC).afterDivide(LEVEL, Numerator.Z), 2 * 0.75e-5);
  }

  @Test
  void aMatrixCostsARoundingForEachProductAndEachAdd() {
    // With near 1 and far 4, z = 3.25 / 3 - 1 / 3: a product and an add, each at a size above 1.
    Draw draw = triangle(1, vertex(2, 2, 3.25), vertex(10, 2, 3.25), vertex(2, 10, 3.25));
    Scene scene = scene(DepthFormat.D32F, draw).with(Camera.atOrigin(Lens.of(PROJECTION, 1, 4, 1)));
    assertClose(budget(scene, STRICT).afterDivide(LEVEL, Numerator.Z), (2 + 2 + 2.5) * ULP);
  }

  @Test
  void eachPlaneThatCutsCostsAnInterpolation() {
    // Three roundings at the size of z, and three at that of w, which moves z / w by 0.75 of that.
    double cut = 3 * 0.75 * U + 0.75 * 3 * U;
    Draw once = triangle(1, vertex(2, 2, 0.75), vertex(30, 2, 0.75), vertex(2, 10, 0.75));
    Draw twice = triangle(1, vertex(2, 2, 0.75), vertex(30, 2, 0.75), vertex(2, 30, 0.75));
    assertClose(budget(once, STRICT).afterDivide(LEVEL, Numerator.Z), cut + 2.5 * ULP);
    assertClose(budget(twice, STRICT).afterDivide(LEVEL, Numerator.Z), 2 * cut + 2.5 * ULP);
  }

  @Test
  void theViewportIsFreeOnlyForPowersOfTwoAndZero() {
    ErrorBudget budget = budget(FACING, STRICT);
    assertClose(budget.afterViewport(LEVEL, 4 * ULP, new DepthMapping(1, 0)), 4 * ULP);
    assertClose(budget.afterViewport(LEVEL, 4 * ULP, new DepthMapping(0.5, 0.5)), (2 + 1) * ULP);
    // The product at 0.5625, the scale's own rounding, the shift's at 0.1875, and the add.
    assertClose(
        budget.afterViewport(LEVEL, 4 * ULP, new DepthMapping(0.75, 0.1875)),
        (3 + 1 + 1.125 + 0.25 + 1) * ULP);
  }

  @Test
  void anEdgeMovesByTheSnapAndTheRoundingOfItsPosition() {
    // A divide at 2, times half the viewport, and four roundings at 16.
    double rounding = 2.5 * 0x1p-22 * 8 + 4 * 0x1p-19;
    assertClose(budget(FACING, UNSNAPPED).edgeMargin().x(), rounding);
    assertClose(budget(FACING, STRICT).edgeMargin().y(), 1.0 / 256 + rounding);
    assertClose(
        budget(FACING, Tolerance.strict(Claims.gl(0))).edgeMargin().y(), 1.0 / 16 + rounding);
  }

  @Test
  void aLevelPlaneIsEvaluatedWithTwoAdds() {
    assertClose(budget(FACING, STRICT).afterInterpolation(LEVEL, 0).atPixel(), 2 * ULP);
  }

  @Test
  void aSlopeCostsItsPositionsErrorItsSetUpAndFourAdds() {
    double slope = 1.0 / 128;
    ErrorBudget budget = budget(FACING, UNSNAPPED);
    // The rise is over 8 pixels, the box is twice the area, and the origin is up to 16 pixels away.
    double setUp = (18 * 8 + 5 * 8 + 4 * 16) * slope * U;
    assertClose(
        budget.afterInterpolation(new Plane(slope, 0, 0.75), 0).atPixel(),
        slope * budget.edgeMargin().x() + setUp + 4 * ULP);
  }

  @Test
  void snappingOutweighsTheRestOnASlope() {
    assertThat(budget(FACING, STRICT).afterInterpolation(new Plane(0.01, -0.02, 0.75), 0).atPixel())
        .isCloseTo(0.03 / 256, withinPercentage(2));
  }

  @Test
  void aSliverThinnerThanItsSnapHasNoBound() {
    Draw sliver = triangle(1, vertex(2, 2, 0.75), vertex(10, 10, 0.75), vertex(6, 6.01, 0.75));
    assertThat(budget(sliver, STRICT).mayFlatten()).isTrue();
    assertThat(budget(sliver, STRICT).afterInterpolation(LEVEL, 0).atPixel()).isInfinite();
    assertThat(budget(sliver, UNSNAPPED).mayFlatten()).isFalse();
  }

  @Test
  void theRadiusAddsUpTheTermsOfItsGradeAndFormat() {
    assertClose(plane(scene(DepthFormat.D24, FACING), STRICT).radius(), (2.5 + 2) * ULP);
    assertClose(plane(scene(DepthFormat.D32, FACING), STRICT).radius(), (2.5 + 2) * ULP + U);
    assertThat(plane(scene(DepthFormat.D16, FACING), SPEC).radius())
        .as("a divide, two adds, and a step of window depth")
        .isCloseTo(4 * 0.75e-5 + 1.0 / 65535, withinPercentage(0.1));
  }

  @Test
  void anOffsetsSlopeIsAnythingFromTheLargerComponentToTheLength() {
    Draw draw = sloping(3.0 / 512, 4.0 / 512);
    DepthPlane plain = plane(scene(DepthFormat.D24, draw), UNSNAPPED);
    DepthPlane offset = plane(scene(DepthFormat.D24, draw.with(PolygonOffset.of(2, 0))), UNSNAPPED);
    assertClose(offset.depthAt(3, 3) - plain.depthAt(3, 3), (8 + 10) / 2.0 / 512);
    assertThat(offset.choice()).isCloseTo((10 - 8) / 2.0 / 512, withinPercentage(0.2));
  }

  @Test
  void anOffsetsUnitIsUpToFourStepsOrTwoOnVulkanOrUnbounded() {
    Scene scene = scene(DepthFormat.D16, FACING.with(PolygonOffset.of(0, 10)));
    assertClose(plane(scene, STRICT).choice(), 40 / 2.0 / 65535);
    assertClose(plane(scene, VULKAN).choice(), 20 / 2.0 / 65535);
    assertThat(expect(scene, SPEC).at(3, 3).count()).isZero();
  }

  @Test
  void glMayTakeASamplesDepthAnywhereInThePixel() {
    Draw draw = sloping(1.0 / 512, 1.0 / 256);
    Scene scene = scene(DepthFormat.D24, draw).multisampled(4, 0);
    double across = 0.625 / 512 + 0.875 / 256;
    assertThat(plane(scene, STRICT).choice()).isZero();
    assertClose(plane(scene, SPEC).choice(), across);
    assertClose(plane(scene.drawing(draw.with(Shader.COPY_DEPTH)), STRICT).choice(), across);
  }
}
