package dev.depthgauge.cases.model.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.OnDevice;
import dev.depthgauge.cases.model.check.views.Framing;
import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that check a model on the device. */
abstract class Checking extends OnDevice {
  @BeforeEach
  void needsDevice() {
    device();
  }

  static final Size SIZE = new Size(320, 200);
  static final ModelSettings ORBIT = ModelSettings.DEFAULT;

  @TempDir Path folder;

  /** Looks at the origin, a little askew, from about this far along +z. */
  static ModelSettings from(double distance) {
    return looking(Shapes.at(0.2 * distance, 0.1 * distance, distance), Vec3.ZERO);
  }

  static ModelSettings looking(Vec3 eye, Vec3 target) {
    return ORBIT.with(new Framing(null, eye, target, false));
  }

  /** A sign in front of a wall. */
  static Shapes sign(double size, double gap) {
    return new Shapes().part("wall").square(size, 0).part("sign").square(size / 2, gap);
  }

  Path file(Shapes shapes) {
    return Shapes.write(folder.resolve("model.obj"), shapes.obj());
  }

  Path file(Gltf gltf) {
    return Shapes.write(folder.resolve("model.glb"), gltf.glb());
  }

  static CaseResult check(Path file, ModelSettings settings) {
    return CaseContext.run(ModelCase.of(file, settings, 0), device(), SIZE).result();
  }

  static double metric(CaseResult result, String key) {
    return result.metrics().get(key);
  }

  static void assertClean(CaseResult result) {
    assertThat(result.evidence().pairs()).isEmpty();
    assertThat(metric(result, "fightRate")).isZero();
    assertThat(result.status()).as(result.message()).isEqualTo(Status.PASS);
  }

  static FightingPair onlyPair(CaseResult result) {
    assertThat(result.evidence().pairs()).hasSize(1);
    assertThat(result.status()).isEqualTo(Status.FAIL);
    return result.evidence().pairs().get(0);
  }
}
