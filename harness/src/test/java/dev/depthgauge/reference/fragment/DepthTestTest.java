package dev.depthgauge.reference.fragment;

import static dev.depthgauge.reference.TinyScenes.expect;
import static dev.depthgauge.reference.TinyScenes.ids;
import static dev.depthgauge.reference.TinyScenes.planeAt;
import static dev.depthgauge.reference.TinyScenes.ramp;
import static dev.depthgauge.reference.TinyScenes.wall;
import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.TinyScenes;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepthTestTest {
  private static final Draw WALL = wall(1, 0.5);

  /** It passes through the wall at the centre of column 4. */
  private static final Draw CROSSING = ramp(2, 0.5 - 4.5 / 256, 1.0 / 256);

  private static char idAfter(Step... steps) {
    return ids(expect(steps), 7).charAt(7);
  }

  @ParameterizedTest
  @CsvSource({
    "NEVER, 1111111111111111",
    "LESS, 2222*11111111111",
    "LEQUAL, 2222*11111111111",
    "EQUAL, 1111*11111111111",
    "NOTEQUAL, 2222*22222222222",
    "GREATER, 1111*22222222222",
    "GEQUAL, 1111*22222222222",
    "ALWAYS, 2222222222222222"
  })
  void eitherSurfaceMayShowOnlyWhereTheIntervalsOverlap(DepthFunc func, String expected) {
    assertThat(ids(expect(WALL, CROSSING.with(func)), 7)).isEqualTo(expected);
  }

  @Test
  void aTieInMidRunIsSeenThoughTwoStoredSurfacesSwapSidesAcrossIt() {
    // Either ramp may be stored. At both ends of the row, one is above the wall and one below.
    Draw perhaps =
        ramp(3, 0.5 + 10.5 / 256, -1.0 / 256)
            .with(DepthFunc.ALWAYS)
            .with(Stencil.test(DepthFunc.EQUAL, 0, 0xff));
    Expectation expectation =
        expect(
            CROSSING,
            new Invalidate(Slice.FIRST, Aspect.STENCIL),
            perhaps,
            WALL.with(DepthFunc.EQUAL));
    assertThat(IntStream.range(0, 16).filter(x -> expectation.at(x, 7).count() > 2))
        .containsExactly(4, 10);
  }

  @Test
  void aLogarithmicDepthMayCrossAnUploadedRampTwice() {
    // In column x the depth is log(d) / log(100), with 1 / d = 0.26 - 0.48 × (x - 7.5) / 17.6. That
    // is below the ramp from column 2 to column 14.
    Camera camera = Camera.atOrigin(Lens.of(Projection.LOG, 1, 100, 1));
    Mesh mesh =
        Mesh.builder()
            .triangle(
                camera.worldPoint(-1.1, -4, 2),
                camera.worldPoint(1.1, 0, 50),
                camera.worldPoint(-1.1, 4, 2))
            .build();
    Scene scene =
        Scene.of(TinyScenes.SIZE, DepthFormat.D24, camera)
            .then(
                new Upload(Slice.FIRST, TinyScenes.ALL, 0.14, 0.03, 0, 0),
                Draw.of(mesh, 1, Projection.LOG));
    assertThat(ids(expect(scene, TinyScenes.STRICT), 7)).isEqualTo("..1111111111111.");
  }

  @Test
  void theSameVerticesDrawnAgainTieExactly() {
    Draw again = CROSSING.numbered(3, 0);
    assertThat(idAfter(CROSSING, again.with(DepthFunc.EQUAL))).isEqualTo('3');
    assertThat(idAfter(CROSSING, again.with(DepthFunc.LESS))).isEqualTo('2');
    assertThat(idAfter(CROSSING, again.with(DepthFunc.EQUAL).with(Shader.INVARIANT)))
        .as("by another program")
        .isEqualTo('*');
    assertThat(idAfter(WALL, wall(2, 0.5).with(DepthFunc.EQUAL))).as("another mesh").isEqualTo('*');
  }

  @Test
  void nothingLiesBeyondTheEndOfTheRange() {
    Draw sky = wall(1, 1).with(Draw.Flag.DEPTH_CLAMP);
    assertThat(idAfter(sky.with(DepthFunc.LEQUAL))).isEqualTo('1');
    assertThat(idAfter(sky.with(DepthFunc.GREATER))).isEqualTo('.');
    assertThat(idAfter(sky.with(DepthFunc.LESS))).isEqualTo('*');
  }

  @ParameterizedTest
  @CsvSource({"NO_DEPTH_WRITE, 2, 0.5", "NO_ID_WRITE, 1, 0.25", "NO_DEPTH_TEST, 2, 0.5"})
  void aMaskKeepsWhatItCovers(Draw.Flag flag, int id, double depth) {
    DepthPlane stored = planeAt(expect(WALL, wall(2, 0.25).with(flag)), 7, 7);
    assertThat(stored.id()).isEqualTo(id);
    assertThat(stored.depthAt(7, 7)).isEqualTo(depth);
  }

  @Test
  void blendingAddsEachByteUpTo255() {
    Expectation sum = expect(wall(0x01f002, 0.5), wall(0x022003, 0.25).with(Blend.ADD));
    assertThat(planeAt(sum, 7, 7).id()).isEqualTo(0x03ff05);
  }

  @Test
  void aDiscardedFragmentWritesDepthOnlyIfItWasTestedEarly() {
    Draw holed = WALL.with(FragmentState.USUAL.discarding(3));
    assertThat(ids(expect(holed), 2)).isEqualTo("111...111...111.");
    assertThat(ids(expect(holed), 3)).isEqualTo("...111...111...1");
    assertThat(planeAt(expect(holed), 0, 3).depthAt(0, 3)).isEqualTo(1);
    DepthPlane early = planeAt(expect(holed.with(Shader.EARLY_TESTS)), 0, 3);
    assertThat(early.id()).isZero();
    assertThat(early.depthAt(0, 3)).isEqualTo(0.5);
  }

  @Test
  void moreThanEightTiedSurfacesLeaveAPixelUndecided() {
    Step[] walls = IntStream.rangeClosed(1, 9).mapToObj(id -> wall(id, 0.5)).toArray(Step[]::new);
    assertThat(expect(Arrays.copyOf(walls, 8)).at(7, 7).count()).isEqualTo(8);
    assertThat(idAfter(walls)).isEqualTo('?');
  }

  @Test
  void onlyATestThatAlwaysPassesDecidesAnUndecidedPixel() {
    Step forget = new Invalidate(Slice.FIRST, Aspect.DEPTH);
    assertThat(idAfter(forget, WALL)).isEqualTo('?');
    assertThat(idAfter(forget, WALL.with(DepthFunc.ALWAYS))).isEqualTo('1');
  }
}
