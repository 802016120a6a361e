package dev.depthgauge.cases.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.JudgedFrames;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.file.scene.SceneFrames;
import dev.depthgauge.cases.file.scene.SceneWriter;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is written reads back as the very same scenes: every bit, and which draws share a mesh. */
class SceneRoundTripTest {
  private static final Size SIZE = new Size(48, 32);

  @ParameterizedTest
  @EnumSource
  void theSmokeSuiteAndRandomSequencesSurvive(Api api) {
    DeviceInfo device = ModelGpu.of(api).info();
    List<List<NamedScene>> exported =
        Stream.concat(
                Catalogue.cases(Suite.SMOKE, api).stream(),
                Catalogue.soak(api.ordinal(), 40).stream())
            .flatMap(item -> JudgedFrames.of(item, device, SIZE).stream())
            .toList();
    exported.forEach(SceneRoundTripTest::requireSurvives);

    assertThat(exported).hasSizeGreaterThan(200);
    assertThat(
            exported.stream()
                .flatMap(List::stream)
                .flatMap(frame -> frame.scene().steps().stream())
                .map(Object::getClass)
                .distinct())
        .hasSameSizeAs(Step.class.getPermittedSubclasses());
  }

  @Test
  void everyKeySurvives() {
    SceneTexts.read(SceneTexts.everyKeyButDemands())
        .forEach(item -> requireSurvives(SceneTexts.framesOf(item)));
  }

  @Test
  void anyNumberSurvives() {
    SplittableRandom random = new SplittableRandom(1);
    double[] coordinates =
        DoubleStream.concat(
                DoubleStream.of(-0.0, Double.MIN_VALUE, 1e15, 0.1 + 0.2),
                random.longs().mapToDouble(Double::longBitsToDouble))
            .filter(number -> Math.abs(number) < 1e16)
            .limit(900)
            .toArray();
    Camera camera =
        Camera.atOrigin(Lens.of(Projection.REVERSED, 0.1, Double.POSITIVE_INFINITY, 1.1));
    Draw draw = Draw.of(Mesh.wrap(coordinates), 1, Projection.REVERSED);
    Scene scene =
        Scene.of(SIZE, DepthFormat.D32F, camera)
            .then(
                random
                    .ints()
                    .mapToObj(Float::intBitsToFloat)
                    .filter(Float::isFinite)
                    .limit(500)
                    .map(number -> draw.with(new PolygonOffset(number, -0f, Float.MIN_VALUE)))
                    .toList());
    requireSurvives(List.of(new NamedScene("it's a \"quoted\" name \\ # 名", scene)));
  }

  @Test
  void meshesThatOnlyLookAlikeStayApart() {
    Scene scene = SceneTexts.sceneOf(SceneFileTest.TRIANGLE);
    Draw draw = scene.draws().get(0);
    requireSurvives(
        List.of(new NamedScene("", scene.then(draw.with(draw.mesh().picking(new int[] {0}))))));
  }

  private static void requireSurvives(List<NamedScene> frames) {
    String text = SceneWriter.text(List.of("a comment"), "case", new SceneFrames(frames, "", null));
    List<NamedScene> read = SceneTexts.framesOf(SceneTexts.read(text).get(0));
    List<Mesh> meshes = meshesOf(frames);
    List<Mesh> readMeshes = meshesOf(read);
    assertThat(readMeshes.stream().map(SceneRoundTripTest::vertices).toList())
        .isEqualTo(meshes.stream().map(SceneRoundTripTest::vertices).toList());
    // Meshes are equal only to themselves, so each one that was read gives way to its original.
    UnaryOperator<Draw> original = draw -> draw.with(meshes.get(readMeshes.indexOf(draw.mesh())));
    assertThat(
            read.stream()
                .map(frame -> new NamedScene(frame.name(), frame.scene().eachDraw(original))))
        .containsExactlyElementsOf(frames);
  }

  private static List<Mesh> meshesOf(List<NamedScene> frames) {
    return frames.stream()
        .flatMap(frame -> frame.scene().draws().stream())
        .map(Draw::mesh)
        .distinct()
        .toList();
  }

  private static List<Vec3> vertices(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.triangles()).mapToObj(mesh::vertex).toList();
  }
}
