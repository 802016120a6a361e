package dev.depthgauge.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mesh's short runs are counted in bulk, which must hide no pixel. */
class DenseMeshTest extends OnDevice {
  private static final int SIDE = 128;
  private static final int TRIALS = 40;

  private Scene scene;
  private Frame frame;
  private Comparison sound;

  private void render(Projection projection, DepthFormat format) {
    Camera camera = Camera.atOrigin(Lens.of(projection, 1, 100, 1));
    Mesh hills =
        Mesh.builder()
            .grid(
                16,
                16,
                (u, v) ->
                    camera.worldPoint(
                        1.8 * u - 0.9, 1.8 * v - 0.9, 3 + 4 * u + Math.sin(9 * u + 7 * v)))
            .build();
    scene = Scene.of(new Size(SIDE, SIDE), format, camera, Draw.of(hills, 1, projection));
    frame = device().render(scene);
    sound = compare();
    assertThat(sound.violations().count()).isZero();
  }

  private Comparison compare() {
    return new Comparison(scene, frame, Tolerance.strict(device().info().claims()));
  }

  /** The one sloping depthPlane that a pixel must show, or null. */
  private DepthPlane slopeAt(int pixel) {
    Expectation expectation = sound.expectation();
    return expectation.at(pixel % SIDE, pixel / SIDE) instanceof DepthPlane depthPlane
            && depthPlane.plane().a() != 0
        ? depthPlane
        : null;
  }

  private int[] somePixels() {
    return new Random(1)
        .ints(0, SIDE * SIDE)
        .limit(100 * TRIALS)
        .filter(pixel -> slopeAt(pixel) != null)
        .limit(TRIALS)
        .toArray();
  }

  private Comparison with(int[] values, int pixel, int value) {
    int kept = values[pixel];
    values[pixel] = value;
    Comparison comparison = compare();
    values[pixel] = kept;
    return comparison;
  }

  @ParameterizedTest
  @CsvSource({"STANDARD,D16", "STANDARD,D24", "STANDARD,D32F", "REVERSED,D32F"})
  void onePixelOfAnotherSurfaceOrJustOutsideItsIntervalIsFound(
      Projection projection, DepthFormat format) {
    render(projection, format);
    assertThat(somePixels()).hasSize(TRIALS);
    for (int pixel : somePixels()) {
      DepthPlane depthPlane = slopeAt(pixel);
      int side = pixel % 2 == 0 ? 1 : -1;
      double end = depthPlane.depthAt(pixel % SIDE, pixel / SIDE) + side * depthPlane.radius();
      for (Comparison wrong :
          new Comparison[] {
            with(frame.ids(), pixel, 2),
            with(frame.depth(), pixel, frame.encoding().encode(end) + 2 * side)
          }) {
        assertThat(wrong.violations().count()).as("pixel %d", pixel).isOne();
        assertThat(wrong.violations().worstPixel()).isEqualTo(pixel);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"STANDARD,D24", "STANDARD,D32F", "REVERSED,D32F"})
  void onePixelThatIsAStepWorseThanAllOthersSetsTheRecords(
      Projection projection, DepthFormat format) {
    render(projection, format);
    Encoding encoding = frame.encoding();
    assertThat(somePixels()).hasSize(TRIALS);
    for (int pixel : somePixels()) {
      DepthPlane depthPlane = slopeAt(pixel);
      double exact = depthPlane.depthAt(pixel % SIDE, pixel / SIDE);
      int code = encoding.encode(exact) + (int) sound.errors().max() + 2;
      double step = encoding.decode(code) - encoding.decode(code - 1);
      Comparison worse = with(frame.depth(), pixel, code);
      assertThat(worse.errors().max())
          .as("pixel %d", pixel)
          .isCloseTo((encoding.decode(code) - exact) / step, within(0.02));
      double used =
          (encoding.decode(code) - exact)
              / (depthPlane.radius() + (encoding.floating() ? 0 : step));
      assertThat(worse.intervalUsed())
          .isCloseTo(Math.max(used, sound.intervalUsed()), within(0.01));
      assertThat(worse.errors().count()).isEqualTo(sound.errors().count());
    }
  }
}
