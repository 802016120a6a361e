package dev.depthgauge.cases.model.check;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ViewsTest extends Checking {
  private Path withCameras() {
    return file(
        new Gltf()
            .mesh("wall", new Shapes().part("").square(1, 0), false)
            .add("nodes", "{'mesh':0}")
            .add(
                "cameras",
                "{'name':'lens','type':'perspective','perspective':{'yfov':0.02,'znear':0.5}}")
            .add(
                "cameras",
                "{'type':'orthographic','orthographic':{'xmag':2,'ymag':2,'znear':0,'zfar':9}}")
            .add("nodes", "{'name':'tower','camera':0,'translation':[0,0,500]}")
            .add("nodes", "{'name':'plan','camera':1,'translation':[0,0,5]}"));
  }

  private static ModelSettings camera(String name) {
    return ORBIT.with(new Framing(name, null, null, false));
  }

  @Test
  void everyCameraOfTheFileIsUsedAndAnAbsentFarIsInfinite() {
    Map<String, String> facts = check(withCameras(), ORBIT).evidence().facts();
    assertThat(facts).containsOnlyKeys("view-1", "view-2", "views");
    assertThat(facts.get("view-1")).startsWith("camera 1 'tower', near 0.5, far inf");
    assertThat(facts.get("view-2"))
        .isEqualTo("camera 2 'plan', near 0, far 9: 0 of 10,000 pixels fight");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tower", "lens", "1"})
  void aCameraAnswersToItsNamesAndNumber(String name) {
    assertThat(check(withCameras(), camera(name)).evidence().facts())
        .containsOnlyKeys("view-1", "views")
        .allSatisfy((key, text) -> assertThat(text).contains("tower"));
  }

  /** A sign on a wall, and a camera that sees only the panel behind them. */
  private static Gltf seenFromBehind(String camera) {
    return new Gltf()
        .mesh("front", sign(1, 0), false)
        .mesh("panel", new Shapes().part("").square(1, 1), false)
        .add("nodes", "{'mesh':0}")
        .add("nodes", "{'mesh':1,'rotation':[0,1,0,0]}")
        .add("cameras", "{'type':'perspective','perspective':{'yfov':1,'znear':0.1,'zfar':50}}")
        .add("nodes", "{'camera':0,'translation':[0,0,-6]," + camera + "}");
  }

  @Test
  void aLeftoverCameraGivesNoCleanBillUnlessItIsAskedFor() {
    Path model = file(seenFromBehind("'rotation':[0,1,0,0]"));
    CaseResult result = check(model, ORBIT);
    assertThat(onlyPair(result).place().view()).isGreaterThan(1);
    assertThat(result.evidence().facts().get("views"))
        .startsWith(
            "camera 1 (near 0.1, far 50, from the file) saw 44.4% of the surface, in 1 of 2")
        .contains("an orbit of 14 views was added", "fitted", "together they saw 100%");
    CaseResult asked = check(model, camera("1"));
    assertClean(asked);
    assertThat(metric(asked, "seenShare")).isCloseTo(4 / 9.0, within(1e-3));
  }

  @Test
  void aBrokenCameraIsLeftOutWithANote() {
    Path model = file(seenFromBehind("'name':'off','scale':[0,0,0]"));
    CaseResult result = check(model, ORBIT);
    assertThat(metric(result, "views")).isEqualTo(14);
    assertThat(result.evidence().facts().get("notes")).startsWith("camera 1 'off' is left out");
    assertThatThrownBy(() -> check(model, camera("off")))
        .hasMessageContaining("no place or direction");
  }

  @ParameterizedTest
  @EnumSource(UpAxis.class)
  void whatIsUpIsAtTheTopOfThePicture(UpAxis up) {
    Shapes shapes =
        new Shapes()
            .part("wall")
            .square(2, 0)
            .part("sign")
            .sheet(at(1, 1, 0), at(1, 0, 0), at(0, 1, 0), 1);
    Framing framing = new Framing(null, up.fromYUp(at(0, 0, 6)), Vec3.ZERO, false, up);
    FightingPair.Place place =
        onlyPair(check(file(shapes.moved(up::fromYUp)), ORBIT.with(framing))).place();
    assertThat(place.top()).isLessThan(0.35);
    assertThat(place.left()).isGreaterThan(0.6);
  }

  @Test
  void anUnknownCameraListsTheOthers() {
    assertThatThrownBy(() -> check(withCameras(), camera("roof")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("model.glb", "no camera 'roof'", "1 'tower', 2 'plan'");
  }

  @Test
  void aViewOfNothingIsRefusedAndNotPassed() {
    Path model = file(sign(1, 0));
    assertThatThrownBy(() -> check(model, from(-5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("culled");
    assertThatThrownBy(() -> check(model, from(5).withPlanes(10.0, 20.0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("near 10");
    assertThatThrownBy(() -> check(model, looking(at(0, 0, 5), at(0, 0, 9))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no view shows");
  }

  @Test
  void theIdAndCommandHoldWhatIsNotTheDefault() {
    assertThat(ModelCase.of(Path.of("a", "engine.glb"), ORBIT, 0).id())
        .isEqualTo("check/engine/standard/d24");
    ModelCase item =
        ModelCase.of(
            Path.of("my $house.OBJ"), looking(at(-1, 0, 5), Vec3.ZERO).withPlanes(0.1, 1e4), 0.5);
    assertThat(item.id())
        .matches("check/my-house-\\p{XDigit}{4}/standard/d24/n0.1-f1e4-eye-1_0_5-target0_0_0");
    assertThat(item.command())
        .containsExactly(
            "check",
            "my $house.OBJ",
            "--projection=standard",
            "--format=d24",
            "--near=0.1",
            "--far=1e4",
            "--eye=-1,0,5",
            "--target=0,0,0",
            "--max-fight-rate=0.5");
  }
}
