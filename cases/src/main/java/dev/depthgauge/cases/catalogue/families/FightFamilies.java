package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.INFINITE;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.FightSetup;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.scene.buffer.DepthFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The built-in fight scenes across near and far. */
public final class FightFamilies {
  private static final List<Params> WHOLE_GRID =
      Axes.grid(List.of(0.01, 0.1, 1.0, 10.0, 100.0), List.of(1e3, 1e4, 1e6, INFINITE));
  private static final List<Params> COARSE_GRID =
      Axes.grid(List.of(0.1, 1.0, 10.0), List.of(1e3, 1e4));
  private static final List<Params> USUAL = List.of(Axes.planes(0.1, 1e4));

  /**
   * The layout far from the origin. Its surfaces are near the camera, so that the buffer resolves
   * their gap and only float32 positions can lose it.
   */
  private static final Layout FAR_OUT = Layout.of(FightScene.FAR_ORIGIN, 20, 0.0002);

  private FightFamilies() {}

  public static List<Family> all() {
    List<Family> families = new ArrayList<>();
    for (FightScene scene : FightScene.values()) {
      Family family =
          family(scene.family())
              .rule(scene.ruleText(), Topic.DEPTH_TEST)
              .check((builder, context) -> setup(scene, builder.params()).measure(context));
      if (scene == FightScene.PARALLEL) {
        family
            .over(points(scene, Axes.MAIN_PROJECTIONS, Axes.MAIN_FORMATS, WHOLE_GRID))
            .over(points(scene, Axes.PROJECTIONS, Axes.MAIN_FORMATS, COARSE_GRID))
            .over(points(scene, Axes.PROJECTIONS, Axes.FORMATS, USUAL))
            .smoke(
                "standard/d24/n1-f1e4",
                "standard/d24/n0.1-f1e4",
                "standard/d24/n0.1-f1000",
                "standard/d24/n1-f1000",
                "standard/d24/n100-f1e4",
                "standard/d24/n100-f1000",
                "reversed/d32f/n0.1-f1e4");
      } else if (scene == FightScene.FAR_ORIGIN) {
        Axes.TRANSFORMS.forEach(
            transform ->
                family.over(
                    points(
                        scene,
                        Axes.MAIN_PROJECTIONS.stream().map(transform::and).toList(),
                        Axes.MAIN_FORMATS,
                        Axes.grid(List.of(0.1, 10.0), List.of(1e4)))));
        family.smoke("standard/d24/n10-f1e4-d20-g0.0002", "reversed/d32f/n10-f1e4-d20-g0.0002");
      } else {
        family
            .over(points(scene, Axes.MAIN_PROJECTIONS, Axes.MAIN_FORMATS, COARSE_GRID))
            .over(points(scene, Axes.PROJECTIONS, Axes.of("format", DepthFormat.D24), USUAL))
            .smoke("standard/d24/n1-f1e4", "reversed/d16/n10-f1e4");
      }
      families.add(
          scene == FightScene.GROUND || scene == FightScene.SHELLS ? family.shown() : family);
    }
    return families;
  }

  /** Labelled as a sweep would label them, so that the same measurement has the same id. */
  private static Supplier<List<Params>> points(
      FightScene scene, List<Params> projections, List<Params> formats, List<Params> planes) {
    return () -> list(scene, projections, formats, planes);
  }

  private static List<Params> list(
      FightScene scene, List<Params> projections, List<Params> formats, List<Params> planes) {
    List<Params> points = new ArrayList<>();
    for (Params projection : projections) {
      for (Params format : formats) {
        for (Params pair : planes) {
          FightSetup setup = setup(scene, projection.and(format).and(pair));
          if (setup.obstacle().isEmpty()) {
            points.add(
                new Params(setup.id().substring(scene.family().length() + 1), setup.params()));
          }
        }
      }
    }
    return points;
  }

  private static FightSetup setup(FightScene scene, Params params) {
    return new FightSetup(
        scene,
        params.settings(),
        scene == FightScene.FAR_ORIGIN
            ? FAR_OUT
            : Layout.of(scene, Layout.DEFAULT_DISTANCE, Layout.DEFAULT_GAP));
  }
}
