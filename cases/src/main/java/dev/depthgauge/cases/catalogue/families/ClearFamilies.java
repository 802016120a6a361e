package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.STENCIL_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Clears of part of a buffer, of part of its bits, and more than one in a frame. */
public final class ClearFamilies {
  private static final List<Params> IN_PASS =
      Axes.of("route", Clear.Route.LOAD, Clear.Route.ATTACHMENTS);
  private static final List<Params> ROUTES = Axes.of("route", Clear.Route.values());

  private enum Edges {
    ON_BLOCKS,
    OFF_BLOCKS,
    NEARLY_ALL
  }

  private enum Extent {
    WHOLE,
    PART
  }

  /** What changes the buffer between two clears to one value. */
  private enum Between {
    DRAW,
    DRAW_AND_FLUSH,
    PARTIAL_CLEAR,
    UPLOAD
  }

  private ClearFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("clear/scissored")
            .rule(
                "A clear of a rectangle changes every pixel in it and no other, on and off the borders of blocks.",
                Topic.CLEARS)
            .over(COMMON_FORMATS, Axes.of("edges", Edges.values()), IN_PASS)
            .smoke(
                "d24/off-blocks/load",
                "d24s8/on-blocks/attachments",
                "d16/off-blocks/attachments",
                "d32f/nearly-all/load",
                "d32fs8/off-blocks/load")
            .shown()
            .check(ClearFamilies::scissored),
        family("clear/multisampled")
            .rule("A clear of a rectangle reaches every sample in it, and no other.", Topic.CLEARS)
            .over(COMMON_FORMATS, IN_PASS)
            .smoke("d24/attachments")
            .check(ClearFamilies::multisampled),
        family("clear/partial-value")
            .rule(
                "A clear of a rectangle stores its value as exactly as a clear of the whole does.",
                Topic.CLEARS)
            .over(COMMON_FORMATS, Axes.numbers("clear", "to", 0.7, 0.03), IN_PASS)
            .fullOver(COMMON_FORMATS, Axes.numbers("clear", "to", 1e-5), IN_PASS)
            .smoke("d24/to0.03/load")
            .scene(ClearFamilies::partialValue),
        family("clear/masks")
            .rule(
                "A clear obeys the write masks in force if its API says so, and never those of an earlier draw.",
                Topic.CLEARS)
            .over(COMMON_FORMATS, Axes.of("extent", Extent.values()), IN_PASS)
            .smoke("d24s8/whole/load", "d32f/part/attachments", "d24/whole/attachments")
            .check(ClearFamilies::masks),
        family("clear/aspects")
            .rule(
                "A clear of depth alone, of stencil alone or of colour alone leaves the others as they were.",
                Topic.CLEARS)
            .over(
                STENCIL_FORMATS,
                Axes.of("aspect", Aspect.values()),
                Axes.of("extent", Extent.values()),
                IN_PASS)
            .smoke(
                "d24s8/depth/whole/load",
                "d24s8/stencil/whole/attachments",
                "d32fs8/stencil/part/load",
                "d32fs8/depth/part/attachments",
                "d24s8/ids/whole/load")
            .check(ClearFamilies::aspects),
        family("clear/several-values")
            .rule(
                "Each of several clears in a frame stores its own value, and leaves that of the others where it does not reach.",
                Topic.CLEARS)
            .over(DIRECTIONS, COMMON_FORMATS, IN_PASS)
            .smoke("standard/d24/load", "reversed-gl/d32fs8/attachments")
            .check(ClearFamilies::severalValues),
        family("clear/repeated")
            .rule(
                "A clear to the value of the last one still wipes out what was written since.",
                Topic.CLEARS)
            .over(COMMON_FORMATS, Axes.of("between", Between.values()), ROUTES)
            .smoke(
                "d24/draw/load",
                "d24s8/draw-and-flush/attachments",
                "d32f/partial-clear/load",
                "d16/upload/load",
                "d24s8/draw/image")
            .check(ClearFamilies::repeated),
        family("clear/depth-only")
            .rule("A clear works on a target that has no colour attachment.", Topic.CLEARS)
            .over(COMMON_FORMATS, ROUTES)
            .smoke("d24/load", "d32fs8/attachments")
            .check(ClearFamilies::depthOnly));
  }

  /** The whole of the first slice, by the case's route, to random values. */
  private static Clear clear(SceneBuilder builder) {
    return builder
        .clear(Slice.FIRST)
        .to(builder.clearDepth(0.05, 0.95), builder.whole(0, 256))
        .with(builder.params().get(Clear.Route.class));
  }

  private static Clear overExtent(SceneBuilder builder) {
    return clear(builder)
        .within(
            builder.params().get(Extent.class) == Extent.PART
                ? Surfaces.middle(builder.size())
                : null);
  }

  private static void scissored(SceneBuilder builder, CaseContext context) {
    int width = builder.size().width();
    int height = builder.size().height();
    List<Rect> rects = new ArrayList<>();
    switch (builder.params().get(Edges.class)) {
      case ON_BLOCKS ->
          IntStream.of(64, 32, 16, 8, 8, 4)
              .forEach(grid -> rects.add(Surfaces.rect(builder, grid)));
      case OFF_BLOCKS -> {
        IntStream.range(0, 3).forEach(i -> rects.add(Surfaces.oddRect(builder)));
        // Then just one side off the grid, a column, a row, and the last pixel.
        rects.addAll(
            List.of(
                new Rect(0, 0, 13, 16),
                new Rect(16, 0, 16, 11),
                new Rect(3, 16, 13, 8),
                new Rect(16, 17, 16, 7),
                new Rect(width - 6, 0, 1, height),
                new Rect(0, height - 3, width, 1),
                new Rect(width - 1, height - 1, 1, 1)));
      }
      case NEARLY_ALL ->
          rects.addAll(
              List.of(
                  new Rect(0, 0, width - 1, height),
                  new Rect(1, 0, width - 1, height - 1),
                  new Rect(1, 1, width - 2, height - 2)));
    }
    // The draw's own scissor and viewport must not reach the clears.
    Rect corner = new Rect(width / 2, height / 2, width / 4, height / 4);
    Scene scene =
        Checks.filled(builder)
            .then(
                Surfaces.cover(builder, 9, 0.5)
                    .with(RasterState.USUAL.withScissor(corner).withViewport(corner)));
    for (int i = 0; i < rects.size(); i++) {
      Clear clear = clear(builder).within(rects.get(i));
      // Hardware often has a fast path for clears to exactly 0 and 1.
      clear = i % 3 == 0 ? clear.to(builder.depthAt(i == 3 ? 0 : 1), clear.stencil()) : clear;
      scene = scene.then(i % 2 == 0 ? clear : clear.only(Aspect.DEPTH, Aspect.STENCIL));
    }
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
    Checks.unoccluded(builder, context, builder.scene(), clear(builder).within(rects.get(0)));
  }

  private static void multisampled(SceneBuilder builder, CaseContext context) {
    Checks.samples(
        context,
        builder
            .scene(Surfaces.mosaic(builder, 1))
            .then(
                clear(builder).within(Surfaces.oddRect(builder)),
                clear(builder).only(Aspect.DEPTH).within(Surfaces.rect(builder, 8)),
                Surfaces.patch(builder, 2)),
        4);
  }

  /** Several values near the case's own, as any one may happen to round well. */
  private static Scene partialValue(SceneBuilder builder) {
    int height = builder.size().height() / 8;
    return builder
        .scene()
        .then(
            IntStream.range(0, 8)
                .mapToObj(
                    i ->
                        clear(builder)
                            .to(builder.params().number("clear") * (1 + i / 23.0), 0)
                            .within(new Rect(1, i * height, builder.size().width() - 2, height)))
                .toList());
  }

  private static void masks(SceneBuilder builder, CaseContext context) {
    Scene closed =
        Checks.filled(builder).then(overExtent(builder).with(new Clear.Masks(false, 0x3c)));
    Checks.storedAndTested(builder, context, closed);
    Checks.stencil(builder, context, closed);
    Scene open =
        Checks.filled(builder)
            .then(
                Surfaces.patch(builder, 9).with(Flag.NO_DEPTH_WRITE),
                overExtent(builder).with(new Clear.Masks(true, 0)));
    context.judge("after a draw with depth writes off", open);
    Checks.stencil(builder, context, open);
    context.judge(
        "after a draw with the depth test off",
        Checks.filled(builder)
            .then(Surfaces.patch(builder, 9).with(Flag.NO_DEPTH_TEST), overExtent(builder)));
  }

  private static void aspects(SceneBuilder builder, CaseContext context) {
    Aspect aspect = builder.params().get(Aspect.class);
    Scene scene = Checks.filled(builder).then(overExtent(builder).only(aspect));
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
    // With no draw between, a driver may merge the two clears, and lose one.
    Scene merged =
        scene.then(
            overExtent(builder).only(aspect == Aspect.DEPTH ? Aspect.STENCIL : Aspect.DEPTH),
            overExtent(builder).only(aspect));
    Checks.stencil(builder, context, merged);
  }

  /**
   * Clears parts to different values and leaves them undrawn. Hardware with fast clears may
   * remember only one value.
   */
  private static void severalValues(SceneBuilder builder, CaseContext context) {
    Scene scene = builder.on(builder.target()).then(clear(builder));
    for (int i = 0; i < 6; i++) {
      scene = scene.then(clear(builder).within(Surfaces.rect(builder, i % 2 == 0 ? 32 : 1)));
      scene = i < 2 ? scene : scene.then(Surfaces.patch(builder, i));
    }
    Checks.storedAndTested(builder, context, scene);
    // As for a weapon in front of the world: the ids show what each draw was tested against.
    for (int id = 10; id < 13; id++) {
      scene = scene.then(clear(builder).only(Aspect.DEPTH), Surfaces.mosaic(builder, id));
    }
    context.judge("with whole clears between draws", scene);
  }

  private static void repeated(SceneBuilder builder, CaseContext context) {
    Between between = builder.params().get(Between.class);
    for (double depth : new double[] {1, 0.625}) {
      Clear clear = clear(builder).to(depth, 0);
      Scene scene = builder.on(builder.target()).then(clear);
      scene =
          switch (between) {
            case DRAW -> scene.then(Surfaces.mosaic(builder, 1));
            case DRAW_AND_FLUSH ->
                scene.then(
                    Surfaces.mosaic(builder, 1), new EndPass(Slice.FIRST, EndPass.Kind.FLUSH));
            case PARTIAL_CLEAR ->
                scene.then(
                    clear
                        .to(0.25, 1)
                        .with(Clear.Route.ATTACHMENTS)
                        .within(Surfaces.middle(builder.size())));
            case UPLOAD ->
                scene.then(new Upload(Slice.FIRST, Surfaces.middle(builder.size()), 0.25, 0, 0, 1));
          };
      // In places this lies behind what the clear removed, so a stale coarse depth buffer would
      // cull it.
      context.judge(
          "cleared twice to " + Numbers.exact(depth),
          scene.then(clear, Surfaces.patch(builder, 2, Surfaces.rect(builder, 8), 0.6, 0)));
    }
    Clear far = clear(builder).to(1, 0);
    Checks.unoccluded(builder, context, builder.on(builder.target()).then(far), far);
  }

  private static void depthOnly(SceneBuilder builder, CaseContext context) {
    Scene scene =
        builder
            .on(builder.target().with(Target.Colour.NONE))
            .then(
                clear(builder), Surfaces.mosaic(builder, 1).with(DepthFunc.ALWAYS), clear(builder));
    if (builder.params().get(Clear.Route.class) != Clear.Route.IMAGE) {
      scene = scene.then(clear(builder).only(Aspect.DEPTH).within(Surfaces.oddRect(builder)));
    }
    Checks.storedAndTested(builder, context, scene);
  }
}
