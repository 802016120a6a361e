package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.planes;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Clipping, clamping, the depth range and offset, where a real depth test depends on them. */
public final class TestedClipFamilies {
  private static final List<Params> CLOSE_PLANES = List.of(planes(1, 10));
  private static final List<Params> PERSPECTIVES =
      Axes.of(
          "projection",
          Projection.STANDARD,
          Projection.ZERO_TO_ONE,
          Projection.REVERSED,
          Projection.REVERSED_GL);

  private enum Cut {
    UPRIGHT,
    OBLIQUE,
    /** Oblique, under depth clamp, which turns off near and far alone. */
    CLAMPED
  }

  private TestedClipFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("clip/distance")
            .rule(
                "What lies at a negative clip distance writes no depth and hides nothing, and the rest keeps its depth.",
                Topic.CLIPPING)
            .over(MAIN_PROJECTIONS, MAIN_FORMATS, CLOSE_PLANES, Axes.of("cut", Cut.values()))
            .smoke(
                "standard/d24/n1-f10/oblique",
                "standard/d32f/n1-f10/upright",
                "standard/d24/n1-f10/clamped")
            .check(TestedClipFamilies::distance),
        family("clip/oblique-near")
            .rule(
                "A matrix whose z depends on x and y clips at its own slanted near plane, and gives that matrix's depth.",
                Topic.CLIPPING)
            .over(PERSPECTIVES, MAIN_FORMATS, CLOSE_PLANES)
            .smoke("standard/d24/n1-f10")
            .scene(TestedClipFamilies::obliqueNear),
        family("clip/planes-tested")
            .rule(
                "What near and far cut off neither passes the depth test nor hides what is drawn later.",
                Topic.CLIPPING)
            .over(PERSPECTIVES, MAIN_FORMATS, CLOSE_PLANES)
            .smoke("standard/d24/n1-f10", "reversed/d32f/n1-f10")
            .check((builder, context) -> throughPlanes(builder, context, draw -> draw)),
        family("clip/clamp-tested")
            .rule("With depth clamp, it is the clamped depth that is tested.", Topic.CLAMPING)
            .over(
                PERSPECTIVES,
                MAIN_FORMATS,
                CLOSE_PLANES,
                List.of(Axes.range(0, 1), Axes.range(0.25f, 0.75f), Axes.range(0.75f, 0.25f)))
            .smoke(
                "standard/d24/n1-f10/r0.25-0.75",
                "standard/d24/n1-f10/r0-1",
                "standard/d24/n1-f10/r0.75-0.25",
                "reversed/d32f/n1-f10/r0-1")
            .check(
                (builder, context) ->
                    throughPlanes(
                        builder,
                        context,
                        draw -> draw.with(Flag.DEPTH_CLAMP).with(builder.params().range()))),
        family("range/tested")
            .rule(
                "It is the depth after a reversed or very narrow range that is tested, as the range changes from draw to draw.",
                Topic.VIEWPORT)
            .over(
                MAIN_PROJECTIONS,
                MAIN_FORMATS,
                List.of(
                    Axes.range(1, 0),
                    Axes.range(0.75f, 0.25f),
                    Axes.range(0.5f, 0.5001f),
                    Axes.range(0.5001f, 0.5f),
                    Axes.range(0.9999f, 1),
                    Axes.range(0, 1e-4f),
                    Axes.range(0.3f, 0.3f)))
            .smoke(
                "standard/d24/r1-0",
                "standard/d24/r0.5-0.5001",
                "reversed/d32f/r0-0.0001",
                "standard/d32f/r0.75-0.25",
                "standard/d24/r0.3-0.3")
            .check(TestedClipFamilies::range),
        family("offset/tested")
            .rule(
                "It is the depth after polygon offset that is tested, with depth writes on or off.",
                Topic.OFFSET)
            .over(DIRECTIONS, MAIN_FORMATS, Axes.numbers("factor", "factor", 4, 30))
            .smoke("standard/d24/factor4", "reversed-gl/d32f/factor30")
            .check(TestedClipFamilies::offset));
  }

  private static void distance(SceneBuilder builder, CaseContext context) {
    ClipPlane plane =
        builder.params().get(Cut.class) == Cut.UPRIGHT
            ? new ClipPlane(1, 0, 0, 0.07f)
            : new ClipPlane(0.4f, -0.7f, -0.3f, -0.55f);
    RasterState cut = RasterState.USUAL.withClipPlane(plane);
    Scene scene =
        builder.scene(
            Surfaces.mosaic(builder, 1, 0.5, 0.98),
            builder.draw(Shapes.oblique(builder, 0.02), 2).with(cut),
            Surfaces.mosaic(builder, 3, 0.1, 0.7).with(cut));
    Checks.storedAndTested(
        builder,
        context,
        scene.eachDraw(
            draw -> draw.with(Flag.DEPTH_CLAMP, builder.params().get(Cut.class) == Cut.CLAMPED)));
    Checks.withoutColour(context, scene);
  }

  /** As for a mirror: z is the distance past a slanted plane, scaled so that all in view fits. */
  private static Scene obliqueNear(SceneBuilder builder) {
    Projection projection = builder.lens().projection();
    Mat4 usual = builder.camera().toClip();
    double[] plane = {0.3, 0.2, -1, -2};
    double[] entries = new double[16];
    Arrays.setAll(entries, i -> usual.get(i / 4, i % 4));
    for (int row = 0; row < 4; row++) {
      double w = usual.get(row, 3);
      double forward = plane[row] / (1 + builder.size().aspect());
      double z = projection.reversed() ? w - forward : forward;
      entries[4 * row + 2] = projection.zeroToOne() ? z : 2 * z - w;
    }
    RasterState slanted = RasterState.USUAL.withMatrix(Mat4.of(entries));
    return builder
        .scene(
            Surfaces.mosaic(builder, 1, 0.4, 0.95),
            builder.draw(Shapes.between(builder, 1.5, 6), 2))
        .eachDraw(draw -> draw.with(slanted));
  }

  /**
   * A ramp through both planes, over a mosaic with cleared gaps, under a test in each direction.
   */
  private static void throughPlanes(
      SceneBuilder builder, CaseContext context, UnaryOperator<Draw> state) {
    Scene base =
        builder
            .scene(Surfaces.mosaic(builder, 1), Surfaces.patch(builder, 2))
            .then(
                builder
                    .clear(Slice.FIRST)
                    .within(new Rect(0, 0, builder.size().width() / 4, builder.size().height())));
    Draw ramp =
        state.apply(
            builder.draw(builder.sheet(1, 1, (u, v) -> -0.4 + 1.49 * (0.2 * u + 0.8 * v)), 3));
    Draw beyond =
        state.apply(
            Surfaces.patch(
                builder,
                4,
                new Rect(0, 0, builder.size().width() / 2, builder.size().height() / 3),
                1.05,
                0));
    for (DepthFunc func :
        List.of(builder.nearer(true), builder.nearer(false), builder.farther(false))) {
      context.judge(
          "under " + Names.of(func),
          base.then(beyond.with(func), ramp.with(func), Surfaces.patch(builder, 5)));
    }
    Checks.withoutColour(context, base.then(beyond, ramp));
    Draw wide = beyond.with(Surfaces.cover(builder, 0, 1.09).mesh());
    context.judge(
        "behind far, over one depth", builder.scene(Surfaces.cover(builder, 1, 0.765625), wide));
    context.judge(
        "before the same with no clamp",
        builder.scene(
            ramp.with(Flag.NO_DEPTH_WRITE),
            ramp.numbered(6, 0).with(Flag.DEPTH_CLAMP, false).with(Flag.NO_DEPTH_WRITE)));
  }

  private static void range(SceneBuilder builder, CaseContext context) {
    DepthRange range = builder.params().range();
    Draw first = Surfaces.mosaic(builder, 1).with(range);
    Draw second = Surfaces.mosaic(builder, 2).with(range);
    Scene empty = builder.scene();
    context.judge(
        empty.clearedTo(1).then(first.with(DepthFunc.LEQUAL), second.with(DepthFunc.LESS)));
    context.judge(
        "under greater",
        empty.clearedTo(0).then(first.with(DepthFunc.GEQUAL), second.with(DepthFunc.GREATER)));
    context.judge(
        "among draws with the full range",
        empty.then(Surfaces.mosaic(builder, 3), first, Surfaces.mosaic(builder, 4)));
  }

  /** Two decals on a slope: the one pulled forward must win, and the one pushed back must lose. */
  private static void offset(SceneBuilder builder, CaseContext context) {
    // A quarter of the range over 256 pixels, whatever the size, so that the offset stays inside
    // it.
    double rise = 0.25 * Math.min(1, builder.shorterSide() / 256.0);
    float factor =
        (float) builder.params().number("factor")
            * (builder.lens().projection().reversed() ? 1 : -1);
    Draw wall = builder.draw(Shapes.oblique(builder, rise), 1);
    Draw pulled =
        wall.numbered(2, 0)
            .with(new PolygonOffset(factor, 0, 0))
            .with(RasterState.USUAL.withScissor(Surfaces.middle(builder.size())));
    Draw pushed =
        wall.numbered(3, 0).with(new PolygonOffset(-factor, 0, 0)).with(builder.nearer(true));
    Scene scene = builder.scene(wall, Surfaces.mosaic(builder, 4, 0.35, 0.98));
    Checks.storedAndTested(builder, context, scene.then(pushed, pulled));
    context.judge(
        "with depth writes off",
        scene.then(pulled.with(Flag.NO_DEPTH_WRITE), pushed.with(Flag.NO_DEPTH_WRITE)));
    Checks.withoutColour(context, scene.then(pulled));
    // Two offsets in a row, which carry the wall different ways through a level occluder.
    Draw pulledMore =
        pulled
            .numbered(5, 0)
            .with(new PolygonOffset(1.5f * factor, 0, 0))
            .with(RasterState.USUAL)
            .with(Flag.NO_DEPTH_WRITE);
    context.judge(
        "through a level occluder",
        builder.scene(Surfaces.cover(builder, 6, 0.5), pulledMore, pulled));
  }
}
