package dev.depthgauge.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Advisor;
import dev.depthgauge.cases.advice.Question;
import dev.depthgauge.cases.advice.Remedy;
import dev.depthgauge.cases.advice.RemedyKind;
import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.cases.model.check.ModelCase;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.device.Device;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Shader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Advice, a model's check and a user's limits rest on no depth that is wrong. */
class WrongDeviceTest {
  private static final Size SIZE = new Size(160, 100);
  private static final Settings USUAL = Settings.of(Projection.STANDARD, DepthFormat.D24, 0.1, 1e4);
  private static final Layout FIGHTING = new Layout(600, 0.01, 0, 0);
  private static final String WRONG = "the device's depth is wrong with standard and d24";

  /** A sign 0.01 before a wall. */
  private static final String SIGN =
      """
      o wall
      v -40 -40 0
      v 40 -40 0
      v 40 40 0
      v -40 40 0
      f 1 2 3 4
      o sign
      v -20 -20 0.01
      v 20 -20 0.01
      v 20 20 0.01
      v -20 20 0.01
      f 5 6 7 8
      """;

  private static final Map<String, Layer> WRONG_DEPTH =
      Map.of(
          "nothing drawn", planted("draws-nothing", 0),
          "zeros", planted("reads-zeros", 0),
          "no depth", planted("depth-never-written", 0),
          "constant depth", planted("depth-is-constant", 0),
          "one step off", planted("storage-bias", 1),
          "far off", planted("rasterised-depth-bias", 1 << 12),
          "a lost bit", planted("storage-drops-low-bits", 2),
          "inverted test", Layer.draws(draw -> draw.with(DepthFunc.GREATER)),
          "no test", Layer.draws(draw -> draw.with(DepthFunc.ALWAYS)));

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model = Files.writeString(folder.resolve("sign.obj"), SIGN);
  }

  @ParameterizedTest
  @EnumSource
  void wrongDepthGetsNoAdviceAndNoCheck(Api api) {
    try (Device device = Llvmpipe.open(api)) {
      WRONG_DEPTH.forEach(
          (name, layer) -> {
            assertThatThrownBy(() -> advise(layer.over(device)), name)
                .isInstanceOf(WrongDepthException.class)
                .hasMessageContaining(WRONG);
            assertRefused(check(layer.over(device), 10), WRONG);
          });
    }
  }

  @Test
  void fewerBitsThanTheApiPromisesAreWrongDepth() {
    try (Device device = Llvmpipe.open(Api.GL)) {
      Device faulty = planted("storage-grants-too-few-bits", 0).over(device);
      assertThatThrownBy(() -> advise(faulty)).hasMessageContaining("granted unorm16");
      assertRefused(check(faulty, 10), "granted unorm16");
    }
  }

  @Test
  void aModelsOwnFramesShowWhatNoProbeDoes() {
    Predicate<Scene> own = scene -> scene.size().equals(SIZE);
    try (Device device = Llvmpipe.open(Api.GL)) {
      assertRefused(
          check(only(own, planted("draws-nothing", 0)).over(device), 10),
          WRONG + ": nothing was drawn");
      for (Layer layer : List.of(WRONG_DEPTH.get("no test"), WRONG_DEPTH.get("far off"))) {
        assertRefused(check(only(own, layer).over(device), 90), "sampled pixels of view 1");
      }
    }
  }

  @Test
  void theUsersOwnPlanesAreHeldAgainstTheReference() {
    Layer layer = only(scene -> scene.camera().lens().far() > 1000, WRONG_DEPTH.get("far off"));
    try (Device device = Llvmpipe.open(Api.GL)) {
      assertThatThrownBy(() -> advise(layer.over(device))).hasMessageContaining(WRONG);
    }
  }

  @Test
  void anImpreciseDeviceOrAnUnrelatedDefectStillAnswers() {
    Layer ignoresShaderDepth =
        Layer.draws(draw -> draw.shader() == Shader.GIVEN_DEPTH ? draw.with(Shader.PLAIN) : draw);
    try (Device device = Llvmpipe.open(Api.GL)) {
      double gap = audit(device).read(USUAL, FIGHTING).resolvableGap();
      for (Layer layer :
          List.of(
              planted("rasterised-depth-bias", 32),
              ignoresShaderDepth,
              only(scene -> scene.target().format() == DepthFormat.D16, WRONG_DEPTH.get("zeros")),
              only(Scene::zeroToOne, WRONG_DEPTH.get("zeros")))) {
        assertThat(audit(layer.over(device)).read(USUAL, FIGHTING).resolvableGap()).isEqualTo(gap);
        assertThat(check(layer.over(device), 10).status()).isEqualTo(Status.PASS);
      }
    }
  }

  @Test
  void aRemedyInAWrongFormatIsNotConfirmed() {
    Layer layer =
        only(scene -> scene.target().format() == DepthFormat.D32F, planted("depth-is-constant", 0));
    try (Device device = Llvmpipe.open(Api.GL)) {
      Advice advice = advise(layer.over(device));
      assertThat(advice.remedies())
          .filteredOn(remedy -> remedy.setting() == RemedyKind.REVERSED_Z)
          .singleElement()
          .returns(null, Remedy::confirmed)
          .returns(null, Remedy::measuredGap);
      assertThat(advice.remedies()).anyMatch(remedy -> Boolean.TRUE.equals(remedy.confirmed()));
      assertThat(advice.wrongUnderRemedies())
          .anyMatch(wrong -> wrong.summary().endsWith("reversed and d32f"));

      assertThat(remedy(check(device, 0.01))).contains("d32f (confirmed");
      CaseResult checked = check(layer.over(device), 0.01);
      assertThat(remedy(checked)).contains("raise near").doesNotContain("d32f");
      assertThat(checked.evidence().facts().get("notes")).contains("wrong with reversed and d32f");
    }
  }

  @Test
  void anEmptyFrameMeetsNoLimitOfACaseFile() {
    List<Case> cases =
        CaseFiles.read(
            folder.resolve("limits.toml"),
            """
            [[case]]
            name = "fight"
            near = 1
            far = 1000
            distance = 10
            gap = 1
            max-fight-rate = 1
            max-gap = 1e6

            [[case]]
            name = "model"
            model = "sign.obj"
            size = "160x100"
            max-fight-rate = 1

            [[case]]
            name = "scene"
            max-error-steps = 1e9

            [[case.step]]
            kind = "clear"

            [[case.step]]
            kind = "draw"
            vertices = [[-1, -1, 0], [1, -1, 0.5], [0, 1, 0.9]]
            """);
    try (Device device = Llvmpipe.open(Api.GL)) {
      Device empty = WRONG_DEPTH.get("nothing drawn").over(device);
      assertThat(cases).hasSize(3);
      for (Case item : cases) {
        assertThat(CaseContext.run(item, device, SIZE).result().status()).isEqualTo(Status.PASS);
        CaseResult result = CaseContext.run(item, empty, SIZE).result();
        assertThat(result.status()).isEqualTo(Status.FAIL);
        assertThat(result.message()).contains("nothing was drawn");
        assertThat(result.metrics())
            .doesNotContainKeys("fightRate", "measuredGap", "maxErrorSteps");
      }
    }
  }

  private static void assertRefused(CaseResult result, String words) {
    assertThat(result.status()).isEqualTo(Status.FAIL);
    assertThat(result.message().lines().findFirst().orElseThrow()).contains(words);
    assertThat(result.metrics()).isEmpty();
    assertThat(result.evidence().pairs()).isEmpty();
  }

  private static String remedy(CaseResult result) {
    return result.evidence().pairs().stream().map(FightingPair::remedy).findFirst().orElseThrow();
  }

  private static DeviceAudit audit(Device device) {
    return new DeviceAudit(new CaseContext(device, SIZE));
  }

  private static Advice advise(Device device) {
    return Advisor.advise(
        new Question(USUAL, FIGHTING, true, SIZE, device.info().api()),
        new CaseContext(device, SIZE));
  }

  /** From 100 away, the sign fights with a near of 0.01, and does not with one of 10. */
  private CaseResult check(Device device, double near) {
    ModelSettings settings =
        ModelSettings.DEFAULT
            .with(new Framing(null, new Vec3(0, 0, 100), Vec3.ZERO, false))
            .withPlanes(near, 1e4);
    return CaseContext.run(ModelCase.of(model, settings, 0), device, SIZE).result();
  }

  private static Layer planted(String fault, double size) {
    return Fault.named(fault).layer().apply(size);
  }

  private static Layer only(Predicate<Scene> where, Layer fault) {
    return driver -> scene -> (where.test(scene) ? fault.apply(driver) : driver).apply(scene);
  }
}
