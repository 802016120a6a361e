package dev.depthgauge.device.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengl.GL46C;

class GlDeviceTest {
  private static Device device;
  private static String absent;

  @BeforeAll
  static void open() {
    try {
      device = Devices.open(DeviceRequest.DEFAULT);
    } catch (NoDeviceException e) {
      absent = e.getMessage();
    }
  }

  @BeforeEach
  void needsDevice() {
    assumeTrue(device != null, absent);
  }

  @AfterAll
  static void close() {
    if (device != null) {
      device.close();
    }
  }

  private static Draw square(int id, double half, double distance) {
    return Draw.of(
        Mesh.builder()
            .grid(1, 1, (u, v) -> new Vec3(half * (2 * u - 1), half * (2 * v - 1), -distance))
            .build(),
        id,
        Projection.STANDARD);
  }

  /** In a view twice as wide as it is high, with near 1 and far 100. */
  private static Frame render(Stage stage, double fov, Draw... draws) {
    Camera camera =
        Camera.atOrigin(new Lens(Projection.STANDARD, 1, 100, 2, Lens.zoomOf(fov))).with(stage);
    return device.render(Scene.of(new Size(256, 128), DepthFormat.D24, camera, draws));
  }

  private static Size extent(Frame frame) {
    return new Size(
        (int) IntStream.range(0, 256).filter(x -> frame.idAt(x, 64) != 0).count(),
        (int) IntStream.range(0, 128).filter(y -> frame.idAt(128, y) != 0).count());
  }

  private static double clipDepth(Stage stage, double distance) {
    return 2 * render(stage, 90, square(1, distance / 2, distance)).depthAt(128, 64) - 1;
  }

  @Test
  void swappingZAndWDrawsNothing() {
    assertThat(render(Stage.SWAP_Z_W, 90, square(1, 1, 2)).ids()).containsOnly(0);
  }

  @Test
  void negatingWShrinksWithDistanceButTheFartherSurfaceWins() {
    assertThat(extent(render(Stage.NEGATE_W, 90, square(1, 1, 2)))).isEqualTo(new Size(128, 64));
    assertThat(extent(render(Stage.NEGATE_W, 90, square(1, 1, 4)))).isEqualTo(new Size(64, 32));
    assertThat(clipDepth(Stage.NEGATE_W, 4)).isCloseTo(0.25, within(1e-6));
    assertThat(clipDepth(Stage.NEGATE_W, 2)).isCloseTo(0.5, within(1e-6));
    assertThat(render(Stage.NEGATE_W, 90, square(1, 1, 2), square(2, 1, 4)).idAt(128, 64))
        .isEqualTo(2);
  }

  @Test
  void aspectKeepsASquareSquare() {
    assertThat(extent(render(Stage.ASPECT, 90, square(1, 1, 2)))).isEqualTo(new Size(64, 64));
  }

  @Test
  void ninetyDegreesPutsUnitPointsOnTheEdges() {
    assertThat(extent(render(Stage.FIELD_OF_VIEW, 90, square(1, 1, 1).with(DepthFunc.ALWAYS))))
        .isEqualTo(new Size(128, 128));
    assertThat(
            extent(render(Stage.FIELD_OF_VIEW, 2 * Math.toDegrees(Math.atan(2)), square(1, 2, 2))))
        .isEqualTo(new Size(64, 64));
  }

  @Test
  void negatingDepthOrdersSurfacesButUsesHalfTheRange() {
    assertThat(render(Stage.NEGATE_DEPTH, 90, square(2, 1, 4), square(1, 1, 2)).idAt(128, 64))
        .isEqualTo(1);
    assertThat(render(Stage.NEGATE_DEPTH, 90, square(1, 1, 0.99)).ids()).containsOnly(0);
    assertThat(clipDepth(Stage.NEGATE_DEPTH, 1.0001)).isCloseTo(-1, within(1e-3));
    assertThat(clipDepth(Stage.NEGATE_DEPTH, 1e6)).isBetween(-1e-5, 0.0);
    ToDoubleFunction<Stage> codes =
        stage ->
            IntStream.range(0, 60)
                .mapToDouble(i -> clipDepth(stage, 90 + i * 1e-4))
                .distinct()
                .count();
    assertThat(codes.applyAsDouble(Stage.NEGATE_DEPTH))
        .as("distant surfaces fight sooner")
        .isLessThan(codes.applyAsDouble(Stage.NEAR_FAR));
  }

  @Test
  void nearAndFarClipAndDepthIsMonotonicBetween() {
    assertThat(
            render(
                    Stage.NEAR_FAR,
                    90,
                    square(1, 1, 0.99).with(DepthFunc.ALWAYS),
                    square(1, 50, 101).with(DepthFunc.ALWAYS))
                .ids())
        .containsOnly(0);
    assertThat(
            DoubleStream.of(1.01, 2, 10, 50, 99)
                .map(distance -> clipDepth(Stage.NEAR_FAR, distance))
                .boxed()
                .toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(depth -> Math.abs(depth) < 1);
  }

  /**
   * The limits are around the figures that were measured for llvmpipe independently of this code.
   */
  @ParameterizedTest
  @CsvSource({
    "D16,STANDARD,facing,0.3,0.51",
    "D16,STANDARD,slanted,0.49,0.55",
    "D16,STANDARD,ground,0.49,0.7",
    "D24,STANDARD,facing,0.5,2.6",
    "D24,STANDARD,slanted,1.1,6.6",
    "D24,STANDARD,ground,3,100",
    "D24,STANDARD,sliver,1.5,55",
    "D32,STANDARD,facing,100,600",
    "D32,STANDARD,slanted,280,1700",
    "D32F,STANDARD,facing,0.4,2.4",
    "D32F,STANDARD,slanted,1.1,6.6",
    "D32F,REVERSED,facing,0.3,2",
    "D32F,REVERSED,slanted,3,60"
  })
  void errorsOnLlvmpipeHaveTheKnownSize(
      DepthFormat format, Projection projection, String kind, double least, double most) {
    assumeTrue(device.info().renderer().startsWith("llvmpipe"), "the figures are llvmpipe's");
    Camera camera = Camera.atOrigin(Lens.of(projection, 0.1, 1e4, 1));
    Random random = new Random(5);
    double worst = 0;
    for (int i = 0; i < 10; i++) {
      Scene scene =
          Scene.of(
              new Size(512, 512),
              format,
              camera,
              Draw.of(triangle(kind, camera, random), 1, projection));
      Judgement judgement = Judgement.of(scene, device.render(scene), device.info());
      assertThat(judgement.status()).as(judgement.message()).isEqualTo(Status.PASS);
      worst = Math.max(worst, judgement.strict().errors().max());
    }
    assertThat(worst).isBetween(least, most);
  }

  private static Mesh triangle(String kind, Camera camera, Random random) {
    double distance = Math.pow(10, 3 * random.nextDouble());
    if (kind.equals("ground")) {
      double height = -0.02 - 0.03 * random.nextDouble();
      return Mesh.builder()
          .triangle(new Vec3(0, height, 0.3), new Vec3(3, height, -3), new Vec3(-3, height, -3))
          .build();
    }
    double[][] corners =
        kind.equals("sliver")
            ? new double[][] {{-0.9, -0.8}, {0.9, 0.8}, {0.85, 0.81}}
            : new double[][] {{-0.8, -0.8}, {0.8, -0.7}, {0, 0.8}};
    Vec3[] points =
        Arrays.stream(corners)
            .map(
                corner ->
                    camera.worldPoint(
                        corner[0] + 0.01 * random.nextDouble(),
                        corner[1] + 0.01 * random.nextDouble(),
                        kind.equals("facing")
                            ? distance
                            : distance * (1 + 3 * random.nextDouble())))
            .toArray(Vec3[]::new);
    return Mesh.builder().triangle(points[0], points[1], points[2]).build();
  }

  @Test
  void readsEveryD24CodeExactly() {
    Scene empty =
        Scene.of(
            new Size(4, 4),
            DepthFormat.D24,
            Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 2, 1)));
    for (int code : new int[] {0, 1, 0x7fffff, 0x800000, 0xabcdef, 0xfffffe, 0xffffff}) {
      assertThat(device.render(empty.clearedTo(code / (double) 0xffffff)).depth()[0])
          .isCloseTo(code, within(code == 0 || code == 0xffffff ? 0 : 1));
    }
  }

  @Test
  void surfacesGlErrorsAndNamesMissingFeatures() {
    Scene scene =
        Scene.of(
            new Size(4, 4),
            DepthFormat.D24,
            Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 2, 1)));
    device.render(scene);
    // No valid scene makes an error, so this one is made behind the back end's back.
    GL46C.glBindTexture(GL46C.GL_TEXTURE_2D, Integer.MAX_VALUE);
    assertThatThrownBy(() -> device.render(scene))
        .isInstanceOf(DriverException.class)
        .hasMessageContaining("GL_INVALID_OPERATION")
        .hasMessageContaining("glBindTexture");
    assertThatThrownBy(() -> device.render(scene.multisampled(1024, 0)))
        .isInstanceOf(MissingFeatureException.class)
        .hasMessageContaining("1024 samples");
  }
}
