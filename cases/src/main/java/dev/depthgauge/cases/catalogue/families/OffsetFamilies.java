package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.probes.OffsetExponent;
import dev.depthgauge.cases.catalogue.probes.OffsetUnit;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.util.Arrays;
import java.util.List;

/** Polygon offset. */
public final class OffsetFamilies {
  private OffsetFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("offset/unit")
            .rule(
                "The units term is linear, one unit always resolves, and in a float buffer a unit is 2^(e - 23).",
                Topic.OFFSET)
            .over(FORMATS)
            .smoke("d24", "d16", "d32f")
            .ownSize()
            .check(OffsetUnit::run),
        family("offset/exponent")
            .rule(
                "In a float buffer, the unit takes its exponent from the greatest depth of the triangle, however small or sloped that is.",
                Topic.OFFSET)
            .over(
                Axes.of("projection", Projection.ORTHOGRAPHIC, Projection.ORTHOGRAPHIC_ZERO_TO_ONE),
                Axes.of("format", DepthFormat.D32F, DepthFormat.D32FS8))
            .smoke("orthographic/d32f", "orthographic-zero-to-one/d32f")
            .ownSize()
            .check(OffsetExponent::run),
        family("offset/slope")
            .rule(
                "The slope term is the factor times the depth gradient's length, or its larger component.",
                Topic.OFFSET)
            .over(MAIN_PROJECTIONS, FORMATS, Axes.numbers("factor", "factor", 1, -6.5))
            .smoke("standard/d24/factor-6.5", "standard/d32f/factor1")
            .scene(
                builder ->
                    facets(
                        builder,
                        new PolygonOffset((float) builder.params().number("factor"), 0, 0))),
        family("offset/clamp")
            .rule(
                "A positive clamp limits the offset from above and a negative one from below.",
                Topic.OFFSET)
            .over(
                MAIN_FORMATS,
                Axes.numbers("factor", "factor", 8, -8),
                Axes.numbers("clamp", "clamp", 0.001, -0.001))
            .smoke("d24/factor8/clamp0.001", "d24/factor-8/clamp-0.001")
            .scene(
                builder ->
                    facets(
                        builder,
                        new PolygonOffset(
                            (float) builder.params().number("factor"),
                            0,
                            (float) builder.params().number("clamp")))));
  }

  /**
   * Tiles that are level, or slope along x, y or both, by up to 1/2000 of the range for each pixel.
   */
  private static Scene facets(SceneBuilder builder, PolygonOffset offset) {
    double[] slopes = new double[16];
    Arrays.setAll(
        slopes, i -> builder.random(-1, 1) * Math.min(0.2, builder.shorterSide() / 2000.0));
    Mesh mesh =
        builder.tilesAt(
            4,
            4,
            (tile, x, y) ->
                builder.at(
                    x,
                    y,
                    0.5 + slopes[tile] * ((tile & 1) * (x - 0.5) + (tile >> 1 & 1) * (y - 0.5))));
    return builder.scene(mesh).eachDraw(draw -> draw.with(offset).with(DepthFunc.ALWAYS));
  }
}
