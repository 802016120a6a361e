package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.INFINITE;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.RASTER_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.planes;
import static dev.depthgauge.cases.catalogue.builder.Axes.range;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Clipping, clamping, and the mapping from clip space to window depth. */
public final class ClipFamilies {
  private static final List<Params> CLOSE_PLANES = List.of(planes(1, 10));
  private static final List<Params> RANGES =
      List.of(
          range(0.25f, 0.75f), range(1, 0), range(0, 0.001f), range(0.9f, 1), range(0.3f, 0.3f));

  private enum Origin {
    LOWER_LEFT,
    UPPER_LEFT
  }

  private ClipFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("clip/near-plane")
            .rule("Geometry nearer than the near plane is discarded.", Topic.CLIPPING)
            .over(PROJECTIONS, MAIN_FORMATS, CLOSE_PLANES)
            .smoke("standard/d24/n1-f10", "reversed/d32f/n1-f10")
            .check(
                (builder, context) -> plane(builder, context, 0, Shapes.between(builder, 0.7, 2))),
        family("clip/far-plane")
            .rule("Geometry beyond the far plane is discarded.", Topic.CLIPPING)
            .over(PROJECTIONS, MAIN_FORMATS, CLOSE_PLANES)
            .smoke("standard/d24/n1-f10")
            .check(
                (builder, context) -> plane(builder, context, 1, Shapes.between(builder, 5, 20))),
        family("clip/behind-eye")
            .rule(
                "Of a triangle that passes behind the eye, only the part inside the clip volume is drawn.",
                Topic.CLIPPING)
            .over(PROJECTIONS, MAIN_FORMATS, List.of(planes(1, 10), planes(1, INFINITE)))
            .smoke("standard/d24/n1-f10")
            .shown()
            .scene(ClipFamilies::corridor),
        family("clip/sides")
            .rule(
                "Cutting a triangle at the viewport's sides changes neither its coverage nor its depth.",
                Topic.CLIPPING)
            .over(RASTER_PROJECTIONS, MAIN_FORMATS)
            .smoke("standard/d24")
            .scene(builder -> builder.scene(Shapes.scatter(builder, 8, 1.5, 0.01))),
        family("clip/depth-clamp")
            .rule(
                "With depth clamp, near and far do not clip, and depth is clamped to the depth range.",
                Topic.CLIPPING)
            .over(
                RASTER_PROJECTIONS,
                MAIN_FORMATS,
                CLOSE_PLANES,
                List.of(range(0, 1), range(0.25f, 0.75f), range(0.8f, 0.1f)))
            .smoke("standard/d24/n1-f10/r0.25-0.75", "standard/d32f/n1-f10/r0-1")
            .scene(
                builder ->
                    builder.scene(
                        builder
                            .draw(Shapes.between(builder, 0.7, 30), 1)
                            .with(DepthFunc.ALWAYS)
                            .with(Draw.Flag.DEPTH_CLAMP)
                            .with(builder.params().range()))),
        family("range/mapping")
            .rule(
                "The depth range maps the clip volume's ends to its two values, in either order.",
                Topic.VIEWPORT)
            .over(MAIN_PROJECTIONS, FORMATS, RANGES)
            .smoke("standard/d24/r0.25-0.75", "standard/d32f/r1-0", "reversed/d24/r0.9-1")
            .scene(
                builder ->
                    builder
                        .scene(Shapes.facing(builder))
                        .eachDraw(
                            draw -> draw.with(DepthFunc.ALWAYS).with(builder.params().range()))),
        family("clip-control/mode")
            .rule(
                "Depth over [0, 1] clips at z = 0 and maps z without halving; an upper-left origin flips y and keeps each triangle's facing.",
                Topic.CLIPPING)
            .over(
                Axes.of(
                    "projection", Projection.STANDARD, Projection.ZERO_TO_ONE, Projection.REVERSED),
                FORMATS,
                CLOSE_PLANES,
                Axes.of("origin", Origin.values()))
            .smoke("zero-to-one/d24/n1-f10/lower-left", "standard/d24/n1-f10/upper-left")
            .scene(ClipFamilies::clipControl),
        family("clip-control/reversed-precision")
            .rule(
                "With depth over [0, 1] and a float buffer, small depths keep the relative precision of float32.",
                Topic.VIEWPORT)
            .over(
                Axes.of("projection", Projection.REVERSED),
                Axes.of("format", DepthFormat.D32F, DepthFormat.D32FS8),
                List.of(planes(0.1, 1e4), planes(0.001, 1e9), planes(0.1, INFINITE)))
            .smoke("reversed/d32f/n0.1-f1e4")
            .check(ClipFamilies::reversedPrecision));
  }

  /** A ramp through a plane, and then tiles that stand ever closer to it on either side. */
  private static void plane(SceneBuilder builder, CaseContext context, double progress, Mesh ramp) {
    Mesh tiles =
        builder.tiles(
            8, 5, tile -> progress + Math.scalb(tile % 2 == 0 ? 1.0 : -1.0, -4 - (tile >> 1)));
    for (Mesh mesh : List.of(ramp, tiles)) {
      // Under LESS, what lies beyond far would lose to the clear even if it were not clipped.
      context.judge(builder.scene(mesh).eachDraw(draw -> draw.with(DepthFunc.ALWAYS)));
    }
  }

  /** A sloping floor with one corner behind the eye, and a ceiling with two. */
  private static Scene corridor(SceneBuilder builder) {
    double unit = builder.lens().eyePoint(0, 1, 1).y();
    Mesh mesh =
        Mesh.builder()
            .triangle(
                new Vec3(0.1, -0.3 * unit, 2),
                new Vec3(9 * unit, -0.9 * unit, -8),
                new Vec3(-8 * unit, -1.1 * unit, -9))
            .triangle(
                new Vec3(-3 * unit, 0.9 * unit, 1.5),
                new Vec3(3 * unit, unit, 1),
                new Vec3(0.3 * unit, 0.2 * unit, -7))
            .build();
    return builder.scene(mesh);
  }

  /** A ramp through both planes, under triangles of either winding, with back faces culled. */
  private static Scene clipControl(SceneBuilder builder) {
    return builder
        .scene(
            builder.draw(Shapes.between(builder, 0.6, 30), 1),
            builder.draw(Shapes.scatter(builder, 6, 0.3, 0.01), 2).numbered(2, 1))
        .eachDraw(draw -> draw.with(DepthFunc.ALWAYS).with(Draw.Flag.CULL_BACK_FACES))
        .withUpperLeft(builder.params().get(Origin.class) == Origin.UPPER_LEFT);
  }

  private static void reversedPrecision(SceneBuilder builder, CaseContext context) {
    double[] distances = new double[64];
    Arrays.setAll(distances, i -> builder.randomDistance());
    context.judge(
        builder.scene(
            builder.tilesAt(8, 8, (tile, x, y) -> builder.atDistance(x, y, distances[tile]))));
    Settings reversed = builder.params().settings();
    Layout layout = new Layout(3000 * reversed.near(), 0, 0, 0);
    OptionalDouble with = ResolvableGap.measure(context, reversed, layout);
    OptionalDouble without =
        ResolvableGap.measure(context, reversed.with(Projection.STANDARD), layout);
    if (with.isPresent() && without.isPresent()) {
      context.record().metric(Metric.REVERSED_Z_GAIN, without.getAsDouble() / with.getAsDouble());
    }
  }
}
