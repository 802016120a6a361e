package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The kinds of image that depth can be drawn to, and the parts of one. */
public final class TargetFamilies {
  private enum Place {
    INSIDE,
    OVER_THE_EDGE
  }

  private enum Extent {
    WHOLE,
    PARTS
  }

  private enum Transfer {
    IMAGE_CLEAR,
    UPLOAD
  }

  private TargetFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("target/array-layers")
            .rule(
                "Each layer of an array has its own depth, which clears and draws to its neighbours leave alone.",
                Topic.ATTACHMENTS)
            .over(
                COMMON_FORMATS,
                Axes.sizes(new Size(64, 64), new Size(75, 41)),
                Axes.numbers("levels", "levels", 1, 2))
            .smoke("d24/75x41/levels1", "d32fs8/64x64/levels2")
            .ownSize()
            .check((builder, context) -> slices(builder, context, Target.Kind.ARRAY, 3)),
        family("target/layer-transfers")
            .rule(
                "A clear of an image, and an upload, go to the layer and level that they name, and to no other.",
                Topic.UPLOAD)
            .over(
                COMMON_FORMATS,
                Axes.of("transfer", Transfer.values()),
                Axes.sizes(new Size(75, 41)))
            .smoke("d24/image-clear/75x41", "d32f/upload/75x41")
            .ownSize()
            .check(TargetFamilies::layerTransfers),
        family("target/cube-faces")
            .rule(
                "Each face of a cube has its own depth, which clears and draws to the others leave alone.",
                Topic.ATTACHMENTS)
            .over(
                COMMON_FORMATS,
                Axes.sizes(new Size(64, 64), new Size(45, 45)),
                Axes.numbers("levels", "levels", 1))
            .smoke("d24/45x45/levels1")
            .ownSize()
            .check((builder, context) -> slices(builder, context, Target.Kind.CUBE, 6)),
        family("target/mip-levels")
            .rule(
                "Each mip level has its own depth, which clears and draws to the others leave alone.",
                Topic.ATTACHMENTS)
            .over(
                COMMON_FORMATS,
                Axes.sizes(new Size(128, 128), new Size(157, 93)),
                Axes.numbers("levels", "levels", 4, 7))
            .smoke("d24/157x93/levels4", "d16/128x128/levels4")
            .ownSize()
            .check((builder, context) -> slices(builder, context, Target.Kind.TEXTURE, 1)),
        family("target/depth-only")
            .rule(
                "Depth is tested and written on a target that has no colour attachment.",
                Topic.ATTACHMENTS)
            .over(DIRECTIONS, COMMON_FORMATS)
            .smoke("standard/d24", "reversed-gl/d16")
            .check(
                (builder, context) ->
                    drawnTo(builder, context, builder.target().with(Target.Colour.NONE))),
        family("target/renderbuffer")
            .rule(
                "An image that cannot be sampled holds depth as a texture does.",
                Topic.RENDERBUFFERS)
            .over(DIRECTIONS, COMMON_FORMATS)
            .smoke("standard/d24", "reversed-gl/d32fs8")
            .check(
                (builder, context) ->
                    drawnTo(
                        builder, context, builder.target().with(Target.Kind.RENDERBUFFER, 1, 1))),
        family("target/window")
            .rule(
                "The window system's own buffer holds depth as a texture does, and the same way up.",
                Topic.WINDOW)
            .over(DIRECTIONS, Axes.of("format", DepthFormat.D24S8), Axes.sizes(Target.WINDOW_SIZE))
            .smoke("standard/d24s8/" + Target.WINDOW_SIZE)
            .where((params, rules) -> rules.windows())
            .ownSize()
            .check((builder, context) -> drawnTo(builder, context, Target.window())),
        family("target/upload")
            .rule(
                "Uploaded depth is stored where it was sent, and later fragments are tested against it.",
                Topic.UPLOAD)
            .over(DIRECTIONS, COMMON_FORMATS, Axes.of("extent", Extent.values()))
            .smoke(
                "standard/d24/whole",
                "standard/d24s8/parts",
                "reversed-gl/d32f/parts",
                "standard/d16/parts")
            .check(TargetFamilies::upload),
        family("target/viewport")
            .rule(
                "A viewport off the origin moves coverage and depth with it, and nothing is drawn outside it.",
                Topic.VIEWPORT)
            .over(MAIN_PROJECTIONS, MAIN_FORMATS, Axes.of("place", Place.values()))
            .smoke("standard/d24/inside", "standard/d32f/over-the-edge")
            .check(TargetFamilies::viewport),
        family("target/scissor")
            .rule(
                "A draw writes no depth outside its scissor, and hides nothing there.",
                Topic.SCISSOR)
            .over(DIRECTIONS, MAIN_FORMATS)
            .smoke("standard/d24")
            .check(TargetFamilies::scissor));
  }

  /** Goes over all slices three times, so that each is worked on both before and after the rest. */
  private static void slices(
      SceneBuilder builder, CaseContext context, Target.Kind kind, int layers) {
    Target target = builder.target().with(kind, layers, (int) builder.params().number("levels"));
    List<Slice> slices = new ArrayList<>();
    for (int i = 0; i < layers * target.levels(); i++) {
      slices.add(new Slice(0, i % layers, i / layers));
    }
    List<Step> steps = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      for (Slice slice : slices) {
        SceneBuilder sized = builder.resized(target.sizeAt(slice.level()));
        Clear clear = Clear.of(slice, builder.clearDepth(0.5, 0.9));
        steps.addAll(
            round == 0
                ? List.of(clear)
                : round == 1
                    ? List.of(Surfaces.mosaic(sized, 1 + slices.indexOf(slice)).on(slice))
                    : List.of(
                        clear.within(Surfaces.rect(sized, 1)).with(Clear.Route.ATTACHMENTS),
                        Surfaces.patch(sized, 50).on(slice)));
      }
      Collections.reverse(slices);
    }
    // A whole clear of one slice is the likeliest to spill.
    Slice wiped = slices.get(slices.size() / 2);
    Scene scene = builder.on(target).then(steps);
    for (Slice slice : slices) {
      context.judge(
          "layer " + slice.layer() + ", level " + slice.level(),
          scene.reading(slice).then(builder.clear(slice.equals(wiped) ? slices.get(0) : wiped)));
    }
  }

  private static void layerTransfers(SceneBuilder builder, CaseContext context) {
    Scene scene = builder.on(builder.target().with(Target.Kind.ARRAY, 3, 2));
    Slice named = new Slice(0, 1, 1);
    List<Slice> slices = List.of(named, new Slice(0, 0, 1), new Slice(0, 2, 1), new Slice(0, 1, 0));
    for (Slice slice : slices) {
      scene = scene.then(builder.clear(slice), Surfaces.mosaic(builder, 1).on(slice));
    }
    scene =
        scene.then(
            builder.params().get(Transfer.class) == Transfer.UPLOAD
                ? new Upload(named, Surfaces.middle(scene.size(named)), 0.25, 0.01, 0.01, 1)
                : Clear.of(named, 0.25).with(Clear.Route.IMAGE));
    for (Slice slice : slices) {
      context.judge("layer " + slice.layer() + ", level " + slice.level(), scene.reading(slice));
    }
  }

  /** The steps of a typical frame. None is symmetric, so a target that is flipped in y shows. */
  private static void drawnTo(SceneBuilder builder, CaseContext context, Target target) {
    Checks.storedAndTested(
        builder,
        context,
        builder
            .on(target)
            .then(
                builder.clear(Slice.FIRST),
                builder.draw(Shapes.oblique(builder, 0.02), 1),
                Surfaces.mosaic(builder, 2)
                    .with(RasterState.USUAL.withScissor(Surfaces.middle(builder.size()))),
                builder.clear(Slice.FIRST).to(0.6875, 0).within(Surfaces.oddRect(builder)),
                new EndPass(Slice.FIRST, EndPass.Kind.FLUSH),
                Surfaces.patch(builder, 3)));
  }

  private static void upload(SceneBuilder builder, CaseContext context) {
    List<Rect> rects =
        builder.params().get(Extent.class) == Extent.WHOLE
            ? List.of(Rect.of(builder.size()))
            : List.of(
                Surfaces.middle(builder.size()), Surfaces.rect(builder, 8), new Rect(1, 2, 13, 5));
    Scene scene = Checks.filled(builder);
    for (Rect rect : rects) {
      scene =
          scene.then(
              new Upload(
                  Slice.FIRST,
                  rect,
                  builder.random(0.3, 0.5),
                  builder.random(0.2, 0.5) / rect.width(),
                  builder.random(-0.3, -0.1) / rect.height(),
                  builder.whole(0, 256)));
    }
    Step last = scene.steps().get(scene.steps().size() - rects.size());
    Checks.unoccluded(builder, context, builder.scene(), last);
    Checks.tested(builder, context, builder.scene().then(last));
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
  }

  /** Two viewports that overlap, as in a split screen with an inset. */
  private static void viewport(SceneBuilder builder, CaseContext context) {
    Size size = builder.size();
    Rect middle = Surfaces.middle(size);
    Scene scene = builder.scene(Surfaces.mosaic(builder, 1, 0.4, 0.9));
    List<Rect> viewports =
        builder.params().get(Place.class) == Place.INSIDE
            ? List.of(
                middle,
                new Rect(size.width() / 2, size.height() / 2, size.width() / 2, size.height() / 2))
            : List.of(
                new Rect(-middle.x(), middle.y(), middle.width(), size.height()),
                new Rect(size.width() / 2, -7, size.width(), middle.height()));
    for (Rect viewport : viewports) {
      SceneBuilder inside = builder.resized(viewport.size());
      RasterState place = RasterState.USUAL.withViewport(viewport);
      scene =
          scene.then(
              inside.draw(Shapes.ramps(inside, true, 0x1p-7), 2).with(place),
              Surfaces.cover(inside, 3, builder.random(0.4, 0.6)).with(place));
    }
    Checks.storedAndTested(builder, context, scene);
  }

  private static void scissor(SceneBuilder builder, CaseContext context) {
    Scene scene = builder.scene(Surfaces.mosaic(builder, 1));
    for (int id = 2; id < 8; id++) {
      Rect rect = id % 2 == 0 ? Surfaces.oddRect(builder) : Surfaces.rect(builder, 8);
      scene =
          scene.then(
              Surfaces.cover(builder, id, builder.random(0.05, 0.5))
                  .with(RasterState.USUAL.withScissor(rect)));
    }
    Checks.storedAndTested(builder, context, scene);
  }
}
