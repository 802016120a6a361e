package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.Arrays;
import java.util.List;

/** The depth test, the masks and clearing. */
public final class TestFamilies {
  private TestFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("test/func")
            .rule(
                "Each depth function passes just the fragments that it names: nearer, equal or farther.",
                Topic.DEPTH_TEST)
            .over(Axes.of("func", DepthFunc.values()), FORMATS)
            .smoke(
                "less/d24",
                "never/d24",
                "equal/d24",
                "lequal/d24",
                "greater/d24",
                "notequal/d24",
                "gequal/d24",
                "always/d24",
                "lequal/d16",
                "greater/d32f")
            .scene(TestFamilies::func),
        family("test/disabled")
            .rule(
                "With the depth test off, every fragment passes and depth is not written.",
                Topic.DEPTH_TEST)
            .over(FORMATS)
            .smoke("d24")
            .scene(builder -> layers(builder, Flag.NO_DEPTH_TEST)),
        family("test/write-mask")
            .rule(
                "With the depth mask off, fragments are tested and depth is not written.",
                Topic.MASKS)
            .over(MAIN_PROJECTIONS, FORMATS)
            .smoke("standard/d24")
            .scene(builder -> layers(builder, Flag.NO_DEPTH_WRITE)),
        family("test/colour-mask")
            .rule("With the colour mask off, depth is still tested and written.", Topic.MASKS)
            .over(FORMATS)
            .smoke("d24")
            .scene(builder -> layers(builder, Flag.NO_ID_WRITE)),
        family("clear/value")
            .rule(
                "A clear stores its value, clamped to [0, 1], in every pixel, and later fragments are tested against it.",
                Topic.CLEARS)
            .over(FORMATS, Axes.numbers("clear", "to", 0, 1, 0.3, 1e-5, 0.99999, -1, 2))
            .smoke("d24/to0.3", "d24/to1", "d16/to0.99999", "d32f/to1e-5", "d24s8/to0")
            .where(
                (params, rules) ->
                    rules.clampsDepth() || Math.abs(params.number("clear") - 0.5) <= 0.5)
            .check(TestFamilies::clear));
  }

  /** Over a base: tiles that are nearer and farther by 2^-3 to 2^-20, and the base's own again. */
  private static Scene func(SceneBuilder builder) {
    double[] base = new double[36];
    Arrays.setAll(base, i -> builder.random(0.2, 0.8));
    Mesh lower = builder.tilesAt(9, 4, (tile, x, y) -> builder.at(x, 0.75 * y, base[tile]));
    Mesh other =
        builder.tilesAt(
            9,
            4,
            (tile, x, y) ->
                builder.at(
                    x,
                    0.75 * y,
                    base[tile] + Math.scalb(tile % 2 == 0 ? 1.0 : -1.0, -3 - (tile >> 1))));
    Mesh upper = builder.tilesAt(9, 1, (tile, x, y) -> builder.at(x, 0.75 + 0.25 * y, base[tile]));
    DepthFunc func = builder.params().get(DepthFunc.class);
    return builder.scene(
        builder.draw(lower, 1).with(DepthFunc.ALWAYS),
        builder.draw(upper, 2).with(DepthFunc.ALWAYS),
        builder.draw(other, 3).with(func),
        builder.draw(upper, 4).with(func));
  }

  /**
   * Three layers of tiles in random order. The flag is on the second, and the third shows its
   * effect.
   */
  private static Scene layers(SceneBuilder builder, Flag flag) {
    return builder.scene(
        builder.draw(Shapes.facing(builder), 1),
        builder.draw(Shapes.facing(builder), 2).with(flag),
        builder.draw(Shapes.facing(builder), 3));
  }

  /** The draw comes first, so that the second clear has something to wipe out. */
  private static void clear(SceneBuilder builder, CaseContext context) {
    double value = builder.params().number("clear");
    DepthFunc func = value > 0.5 ? DepthFunc.LESS : DepthFunc.GREATER;
    Scene scene =
        builder.scene(builder.draw(Shapes.facing(builder), 1).with(func)).clearedTo(value);
    context.judge(scene);
    context.judge(scene.drawing());
  }
}
