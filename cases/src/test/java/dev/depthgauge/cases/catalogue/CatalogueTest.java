package dev.depthgauge.cases.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.OnDevice;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest extends OnDevice {
  private static List<String> ids(Suite suite) {
    return Catalogue.cases(suite).stream().map(Case::id).toList();
  }

  private static Set<Rule> rules(Suite suite) {
    return Catalogue.cases(suite).stream()
        .map(item -> item.rule(Api.GL))
        .collect(Collectors.toSet());
  }

  @Test
  void suitesNestAndSmokeTouchesEveryRule() {
    assertThat(ids(Suite.SMOKE))
        .hasSizeGreaterThanOrEqualTo(60)
        .isSubsetOf(new HashSet<>(ids(Suite.STANDARD)));
    assertThat(ids(Suite.STANDARD)).hasSizeGreaterThanOrEqualTo(1500);
    assertThat(new HashSet<>(ids(Suite.FULL)).containsAll(ids(Suite.STANDARD))).isTrue();
    assertThat(ids(Suite.FULL)).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z0-9./-]+"));
    assertThat(rules(Suite.SMOKE))
        .isEqualTo(rules(Suite.FULL))
        .allMatch(rule -> rule.text().endsWith(".") && rule.spec().matches("GL(SL)? 4.60? §.*"));
  }

  private static Set<String> families(Suite suite, Api api) {
    return Catalogue.cases(suite, api).stream()
        .map(item -> item.id().replaceFirst("^([^/]+/[^/]+).*", "$1"))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({"GLES,GL(SL)? ES 3.20? §.*|EXT_.*", "VULKAN,Vulkan 1.4.*|SPIR-V.*"})
  void anotherApiHasItsOwnCasesAndCitations(Api api, String citation) {
    assertThat(Catalogue.cases(Suite.STANDARD, api))
        .hasSizeGreaterThan(1400)
        .allSatisfy(item -> assertThat(item.rule(api).spec()).as(item.id()).matches(citation));
    assertThat(families(Suite.SMOKE, api)).containsAll(families(Suite.STANDARD, api));
  }

  @Test
  void aSoakIsMadeFromItsSeedAndEachIdRerunsItsScene() {
    List<Case> soak = Catalogue.soak(77, 30);
    assertThat(soak)
        .extracting(Case::id)
        .hasSize(30)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(Catalogue.soak(78, 30).stream().map(Case::id).toList());
    Case last = soak.get(29);
    assertThat(Catalogue.select(null, List.of(last.id())))
        .singleElement()
        .extracting(item -> run(item).evidence())
        .isEqualTo(run(last).evidence());
    assertThat(run(last).evidence()).isNotEqualTo(run(soak.get(28)).evidence());
  }

  @Test
  void anIdSelectsItsCaseAloneFromAnySuite() {
    for (String id :
        List.of("depth/slope-x/standard/d16", "depth/facing/standard/d24/n0.1-f1e4/1920x1080")) {
      assertThat(Catalogue.select(null, List.of(id))).extracting(Case::id).containsExactly(id);
    }
  }

  @Test
  void strictIsNoWiderThanTwelveStepsOnAFacingPlane() {
    for (Case item : Catalogue.select(Suite.STANDARD, List.of("depth/facing/*/d24/*"))) {
      Map<String, Double> metrics = run(item).metrics();
      assertThat(metrics.get("intervalSteps")).as(item.id()).isBetween(1.0, 12.0);
      assertThat(metrics.get("judgedShare")).isGreaterThan(0.95);
    }
  }

  @Test
  void aFrameThatCannotBeJudgedDoesNotPass() {
    // Near is lost in the rounding of vertices that are a million times farther.
    Mesh floor =
        Mesh.builder()
            .triangle(new Vec3(0, -0.1, 1e6), new Vec3(1e6, -0.1, -1e6), new Vec3(-1e6, -0.1, -1e6))
            .build();
    Scene scene =
        Scene.of(
            Size.DEFAULT,
            DepthFormat.D24,
            Camera.atOrigin(Lens.of(Projection.STANDARD, 0.1, 1e7, 1)),
            Draw.of(floor, 1, Projection.STANDARD));
    Judgement judgement = Judgement.of(scene, device().render(scene), device().info());
    assertThat(judgement.status()).isEqualTo(Status.SKIP);
    assertThat(judgement.message()).contains("too few pixels");
  }

  @ParameterizedTest
  @CsvSource({"2,PASS", "30,WARN", "3000,FAIL"})
  void gradesAnErrorByTheTwoIntervals(int steps, Status expected) {
    Camera camera = Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 100, 1));
    Scene scene =
        Scene.of(
            Size.DEFAULT,
            DepthFormat.D24,
            camera,
            Draw.of(
                Mesh.builder().grid(1, 1, (u, v) -> camera.worldPoint(u - 0.5, v - 0.5, 3)).build(),
                1,
                Projection.STANDARD));
    Frame frame = device().render(scene);
    frame.depth()[100 * 256 + 140] += steps;
    Judgement judgement = Judgement.of(scene, frame, device().info());
    assertThat(judgement.status()).isEqualTo(expected);
    assertThat(judgement.strict().errors().max()).isCloseTo(steps, within(2.0));
    assertThat(judgement.message())
        .matches(
            expected == Status.PASS
                ? ""
                : "1 of [\\d,]+ judged .*\nworst at \\(140, 100\\): stored 0x.*, exact .*, allowed \\d+\\.\\.\\d+");
  }
}
