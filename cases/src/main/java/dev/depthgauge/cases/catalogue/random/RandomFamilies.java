package dev.depthgauge.cases.catalogue.random;

import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Seeded random scenes, for the mixes of geometry and state that nobody thought of. */
public final class RandomFamilies {
  private RandomFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("random/scene")
            .rule(
                "Any mix of triangles and depth state stays within the intervals.",
                Topic.DEPTH_TEST)
            .over(Axes.PROJECTIONS, Axes.MAIN_FORMATS, seeds(1))
            .fullOver(Axes.PROJECTIONS, Axes.FORMATS, Axes.TRANSFORMS, seeds(10))
            .smoke("standard/d24/seed1")
            .shown()
            .scene(RandomFamilies::scene));
  }

  private static List<Params> seeds(int count) {
    return Axes.numbers("seed", "seed", IntStream.rangeClosed(1, count).asDoubleStream().toArray());
  }

  private static Scene scene(SceneBuilder builder) {
    boolean rasterised = builder.lens().projection() != Projection.LOG;
    List<Draw> draws = new ArrayList<>(List.of(builder.draw(Shapes.facing(builder), 1)));
    for (int i = 1; i <= 5; i++) {
      double reach = builder.random(0.1, 1.2);
      Mesh mesh =
          Shapes.scatter(builder, 4, reach, 0.8 * StrictMath.pow(2, builder.random(-12, 0)));
      Draw draw =
          builder
              .draw(mesh, 1)
              .numbered(10 * i, 1)
              .with(DepthFunc.values()[(int) builder.random(0, 8)]);
      for (Flag flag : Flag.values()) {
        // A back face that is cut by the viewport would leave all its pixels undecided.
        boolean fits = flag != Flag.CULL_BACK_FACES || reach < 0.5;
        draw = builder.random(0, 1) < 0.15 && fits ? draw.with(flag) : draw;
      }
      if (rasterised && builder.random(0, 1) < 0.3) {
        draw =
            draw.with(new DepthRange((float) builder.random(0, 1), (float) builder.random(0, 1)));
      }
      draws.add(draw);
    }
    return builder.scene().drawing(draws);
  }
}
