package dev.depthgauge.cases.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.JudgedFrames;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.catalogue.random.Lacks;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.cases.legal.SceneDigest;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.Needs;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A soak that does without some formats and features. */
class FittedSoakTest {
  private static final Device GPU = ModelGpu.of(Api.GL);
  private static final Lacks MUCH = lacks("d24,d24s8,blit,resolve:d16,clip-control,depth-clamp");

  private static Lacks lacks(String names) {
    return Lacks.parse(List.of(names.split(",", -1)));
  }

  private static List<Scene> scenes(Case item) {
    return JudgedFrames.of(item, GPU.info(), Size.DEFAULT).orElseThrow().stream()
        .map(NamedScene::scene)
        .toList();
  }

  private static boolean blits(Scene scene) {
    return scene.steps().stream()
        .anyMatch(step -> step instanceof Copy copy && copy.method() != Copy.Method.RAW);
  }

  /** Users' baselines hold these ids, so none of these values may ever change. */
  @Test
  void standInsKeepTheirIdsAndScenes() {
    List<Case> soak = Catalogue.soak(7, 200, MUCH);
    SceneDigest digest = new SceneDigest();
    soak.forEach(item -> scenes(item).forEach(digest::add));

    assertThat(soak.stream().map(Case::id).toList().hashCode()).isEqualTo(1074554647);
    assertThat(digest.text()).isEqualTo("70b9769b");
  }

  @Test
  void onlyASequenceThatNeedsWhatIsLackingGetsAStandIn() {
    List<Case> usual = Catalogue.soak(3, 200);
    List<Case> fitted = Catalogue.soak(3, 200, MUCH);

    assertThat(fitted.stream().flatMap(item -> scenes(item).stream()))
        .noneMatch(scene -> scene.target().format().encoding().bits() == 24)
        .noneMatch(FittedSoakTest::blits)
        .noneMatch(scene -> scene.samples() > 1 && scene.target().format() == DepthFormat.D16)
        .noneMatch(scene -> Needs.of(scene).contains(Feature.CLIP_CONTROL))
        .noneMatch(scene -> Needs.of(scene).contains(Feature.DEPTH_CLAMP))
        .anyMatch(scene -> scene.samples() > 1);
    assertThat(IntStream.range(0, 200).boxed())
        .allMatch(i -> (fitted.get(i).id() + "/").startsWith(usual.get(i).id() + "/"))
        .allMatch(
            i ->
                fitted.get(i).id().equals(usual.get(i).id())
                    == fitted.get(i).params().equals(usual.get(i).params()));
    assertThat(fitted).containsAnyElementsOf(usual);
  }

  @Test
  void anIdAloneGivesItsCase() {
    List<Case> soak = Catalogue.soak(0, 4, lacks("d16,d24,d24s8,d32fs8"));
    assertThat(Catalogue.select(null, soak.stream().map(Case::id).toList()))
        .containsExactlyInAnyOrderElementsOf(soak);
    assertThatThrownBy(
            () -> Catalogue.select(null, List.of("random/sequence/seed7-1/standard/d32/blit")))
        .isInstanceOf(InputException.class);
  }

  @Test
  void whatADeviceLacksIsFoundForEachFormat() {
    Device picky =
        new Device() {
          @Override
          public DeviceInfo info() {
            return GPU.info();
          }

          @Override
          public Frame render(Scene scene) {
            DepthFormat format = scene.target().format();
            if (format == DepthFormat.D24S8
                || scene.samples() > 1
                || (blits(scene) && format == DepthFormat.D32F)) {
              throw new MissingFeatureException("something");
            }
            return GPU.render(scene);
          }
        };

    assertThat(Lacks.of(picky).names()).containsExactly("d24s8", "blit:d32f", "resolve");
    assertThat(Lacks.of(GPU).names()).isEmpty();
  }
}
