package dev.depthgauge.cases.model.check;

import static dev.depthgauge.cases.model.check.Shapes.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.cases.model.check.views.ModelSettings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Surfaces that cross: a line is excused, and a band is a fight. */
class CrossingTest extends Checking {
  private static final ModelSettings AFAR =
      looking(at(12_000, 8000, 16_000), Vec3.ZERO).withPlanes(0.004, 1e5);

  private static Shapes cubeInSlab(String cube, String slab) {
    return new Shapes()
        .part(cube)
        .box(at(-3000, -3000, -3000), at(3000, 3000, 3000))
        .part(slab)
        .sheet(at(-9000, 0, 9000), at(18_000, 0, 0), at(0, 0, -18_000), 1);
  }

  @ParameterizedTest
  @CsvSource({"cube, slab", "all, all"})
  void aBandFightsUntilTheLowestNearOrReversedZ(String cube, String slab) {
    Path model = file(cubeInSlab(cube, slab));
    CaseResult result = check(model, AFAR);
    assertThat(result.evidence().pairs().get(0).cause()).contains("band");
    double lowest = metric(result, "lowestNear");
    assertThat(lowest).isLessThan(1);
    assertThat(metric(result, "advisedNear")).isGreaterThan(5000);
    assertClean(check(model, AFAR.withPlanes(lowest, 1e5)));
    assertClean(check(model, AFAR.with(Projection.REVERSED).with(DepthFormat.D32F)));
  }

  @Test
  void planesAtAShallowAngleFightInTheirBandAlone() {
    Shapes planes =
        new Shapes()
            .part("flat")
            .square(2, 0)
            .part("tilted")
            .sheet(at(-2, -2, -0.5), at(4, 0, 1), at(0, 4, 0), 1);
    CaseResult result = check(file(planes), from(6).with(DepthFormat.D16).withPlanes(0.005, 100.0));
    assertThat(metric(result, "fightRate")).isBetween(0.02, 0.2);
    assertThat(onlyPair(result).place().position().x()).isCloseTo(0, within(0.3));
  }
}
