package dev.depthgauge.reference.raster;

import static dev.depthgauge.reference.TinyScenes.STRICT;
import static dev.depthgauge.reference.TinyScenes.expect;
import static dev.depthgauge.reference.TinyScenes.ids;
import static dev.depthgauge.reference.TinyScenes.ramp;
import static dev.depthgauge.reference.TinyScenes.scene;
import static dev.depthgauge.reference.TinyScenes.triangle;
import static dev.depthgauge.reference.TinyScenes.vertex;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Claims;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which pixels a triangle covers. With 8 sub-pixel bits, an edge may move by 1/256 of a pixel. */
class CoverageTest {
  /** Upright on the left, level below row 1, and with its third edge on x + y = 15.5. */
  private static Draw withLeftEdgeAt(double x) {
    return triangle(1, vertex(x, 1, 0.5), vertex(14.5, 1, 0.5), vertex(x, 15.5 - x, 0.5));
  }

  @Test
  void coversThePixelsWhoseCentresAreInside() {
    Expectation expectation = expect(withLeftEdgeAt(2));
    assertThat(ids(expectation, 0)).isEqualTo("................");
    assertThat(ids(expectation, 1)).isEqualTo("..111111111111..");
    assertThat(ids(expectation, 7)).isEqualTo("..111111........");
    assertThat(ids(expectation, 12)).isEqualTo("..1.............");
    assertThat(ids(expectation, 13)).isEqualTo("................");
    assertThat(expectation.decidedShare()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"2.496, ..111111", "2.497, ..?11111", "2.503, ..?11111", "2.504, ...11111"})
  void aCentreWithinTheSnapOfAnEdgeIsUndecided(double x, String expected) {
    assertThat(ids(expect(withLeftEdgeAt(x)), 7)).isEqualTo(expected + "........");
  }

  @Test
  void undecidedFragmentsAreCounted() {
    // Rows of 12, 11, ... 1 fragments, and the first of each row is on the edge.
    assertThat(expect(withLeftEdgeAt(2.5)).decidedShare()).isEqualTo(66.0 / 78);
  }

  @Test
  void aLevelEdgeThroughCentresLeavesItsRowUndecided() {
    Expectation expectation =
        expect(triangle(1, vertex(2, 1.5, 0.5), vertex(14, 1.5, 0.5), vertex(2, 13.5, 0.5)));
    assertThat(ids(expectation, 1)).isEqualTo("..????????????..");
    assertThat(ids(expectation, 2)).isEqualTo("..11111111111...");
  }

  @Test
  void aSampleIsCoveredAtItsOwnPosition() {
    Scene scene = scene(DepthFormat.D24, withLeftEdgeAt(2.25));
    assertThat(ids(expect(scene.multisampled(4, 0), STRICT), 7)).startsWith("..11");
    assertThat(ids(expect(scene.multisampled(4, 2), STRICT), 7)).startsWith("...1");
  }

  @Test
  void onlyBackFacesAreCulled() {
    Draw back = triangle(1, vertex(2, 1, 0.5), vertex(2, 13.5, 0.5), vertex(14.5, 1, 0.5));
    assertThat(ids(expect(back), 7)).isEqualTo("..111111........");
    assertThat(ids(expect(back.with(Draw.Flag.CULL_BACK_FACES)), 7)).isEqualTo("................");
    assertThat(ids(expect(withLeftEdgeAt(2).with(Draw.Flag.CULL_BACK_FACES)), 7))
        .isEqualTo("..111111........");
  }

  @Test
  void theScissorAndTheViewportBoundIt() {
    Rect rect = new Rect(3, 0, 4, 16);
    assertThat(ids(expect(wall(1, 0.5).with(RasterState.USUAL.withScissor(rect))), 7))
        .isEqualTo("...1111.........");
    assertThat(ids(expect(wall(1, 0.5).with(RasterState.USUAL.withViewport(rect))), 7))
        .isEqualTo("...1111.........");
  }

  @Test
  void aFragmentOnTheNearPlaneMayOrMayNotExist() {
    Draw through = ramp(1, -4.5 / 64, 1.0 / 64);
    assertThat(ids(expect(through), 7)).isEqualTo("....*11111111111");
    assertThat(ids(expect(through.with(Draw.Flag.DEPTH_CLAMP)), 7)).isEqualTo("1111111111111111");
  }

  @Test
  void aClipPlaneCutsLikeTheNearPlane() {
    RasterState rightOfCentre = RasterState.USUAL.withClipPlane(new ClipPlane(1, 0, 0, -1f / 16));
    assertThat(ids(expect(wall(1, 0.5).with(rightOfCentre)), 7)).isEqualTo("........*1111111");
  }

  @Test
  void aCutThatLeavesASliverDecidesNothingEvenIfTheShaderGivesTheDepth() {
    Draw sliver =
        withLeftEdgeAt(2)
            .with(Shader.GIVEN_DEPTH)
            .with(RasterState.USUAL.withClipPlane(new ClipPlane(-1, 0, 0, -0.7499f)));
    assertThat(ids(expect(sliver), 7)).isEqualTo("..??????........");
  }

  @Test
  void anIntervalOfMoreThanA128thDecidesNothing() {
    // On this slope, the radius is nearly all snap: 1/5 over 16 or over 256.
    Scene steep =
        scene(
            DepthFormat.D24, triangle(1, vertex(2, 1, 0.1), vertex(6, 1, 0.9), vertex(2, 15, 0.1)));
    assertThat(ids(expect(steep, STRICT), 2)).isEqualTo("..1111..........");
    assertThat(ids(expect(steep, Tolerance.strict(Claims.gl(4))), 2)).isEqualTo("..????..........");
  }
}
