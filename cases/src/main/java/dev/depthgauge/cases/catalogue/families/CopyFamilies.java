package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.STENCIL_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Checks;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.builder.Surfaces;
import dev.depthgauge.cases.catalogue.probes.Mismatches;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Resolve;
import java.util.List;

/** Depth on its way from one image to another. */
public final class CopyFamilies {
  private static final Slice SOURCE = Slice.of(1);

  private enum Blit {
    WHOLE,
    PARTIAL,
    FLIPPED_X,
    FLIPPED_Y,
    SCISSORED
  }

  private enum Extent {
    WHOLE,
    PARTIAL
  }

  private CopyFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("copy/blit")
            .rule(
                "A blit moves depth to just its rectangle, flipped as asked and whatever the masks, and later fragments are tested against it.",
                Topic.BLITS)
            .over(COMMON_FORMATS, Axes.of("blit", Blit.values()))
            .smoke("d24/whole", "d24s8/partial", "d32f/flipped-y", "d16/flipped-x", "d24/scissored")
            .shown()
            .check(CopyFamilies::blit),
        family("copy/blit-aspect")
            .rule(
                "A blit of depth alone leaves the stencil, and one of stencil alone leaves depth.",
                Topic.BLITS)
            .over(STENCIL_FORMATS, Axes.of("aspect", Aspect.DEPTH, Aspect.STENCIL))
            .smoke("d24s8/depth", "d24s8/stencil")
            .check(
                (builder, context) ->
                    copied(
                        builder,
                        context,
                        copy(builder, Copy.Method.BLIT, false)
                            .only(builder.params().get(Aspect.class)))),
        family("copy/raw")
            .rule(
                "A raw copy moves every bit of depth and stencil, and later fragments are tested against them.",
                Topic.RAW_COPIES)
            .over(COMMON_FORMATS, Axes.of("extent", Extent.values()))
            .smoke("d24/whole", "d32fs8/partial", "d32f/whole")
            .check(CopyFamilies::raw),
        family("copy/slices")
            .rule(
                "A copy reads and writes the layer and the mip level that it names.",
                Topic.RAW_COPIES)
            .over(
                COMMON_FORMATS,
                Axes.of("method", Copy.Method.RAW, Copy.Method.BLIT),
                Axes.sizes(new Size(75, 41)))
            .smoke("d24/raw/75x41", "d32f/blit/75x41")
            .ownSize()
            .check(CopyFamilies::slices),
        family("copy/resolve")
            .rule(
                "A resolve gives each pixel the depth that its mode names, or with no mode, one from the least to the greatest of its samples.",
                Topic.RESOLVES)
            .over(
                DIRECTIONS,
                COMMON_FORMATS,
                Axes.of("mode", Resolve.Mode.values()),
                Axes.numbers("samples", "x", 4))
            .fullOver(
                DIRECTIONS,
                MAIN_FORMATS,
                Axes.of("mode", Resolve.Mode.PLAIN),
                Axes.numbers("samples", "x", 2, 8))
            .smoke(
                "standard/d24/plain/x4",
                "reversed-gl/d32fs8/plain/x4",
                "standard/d32f/least/x4",
                "standard/d32f/greatest/x4",
                "standard/d32f/average/x4")
            .where((params, rules) -> rules.resolveModes().contains(params.get(Resolve.Mode.class)))
            .check(CopyFamilies::resolve),
        family("copy/resolve-layer")
            .rule("A resolve writes the layer that it names, and no other.", Topic.RESOLVES)
            .over(MAIN_FORMATS)
            .smoke("d24")
            .check(CopyFamilies::resolveLayer));
  }

  private static Copy copy(SceneBuilder builder, Copy.Method method, boolean partial) {
    Rect middle = Surfaces.middle(builder.size());
    return partial
        ? Copy.of(SOURCE, Slice.FIRST, middle, method).movedTo(middle.x() / 2, middle.y() + 3)
        : Copy.of(SOURCE, Slice.FIRST, Rect.of(builder.size()), method);
  }

  /** Besides drawn depth, the source has a slope, and parts that hold nothing but a clear. */
  private static Scene copied(SceneBuilder builder, CaseContext context, Copy copy) {
    Target target = builder.target().with(Target.Colour.BYTES);
    Scene scene =
        Checks.filled(builder)
            .withTargets(List.of(target, target))
            .then(builder.clear(SOURCE).to(builder.depthAt(0.75), 0x33))
            .then(Checks.content(builder, SOURCE, 10))
            .then(
                Surfaces.patch(builder, 20, Surfaces.middle(builder.size()), 0.4, 0x1p-7)
                    .on(SOURCE),
                Clear.of(SOURCE, builder.clearDepth(0.1, 0.9)).within(Surfaces.rect(builder, 16)),
                copy);
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
    Scene cleared =
        scene
            .withSteps(scene.steps().stream().filter(step -> step.slice().equals(SOURCE)).toList())
            .then(builder.clear(Slice.FIRST));
    Checks.unoccluded(builder, context, cleared, copy);
    context.judge(
        "into a target that was only cleared", cleared.then(copy, Surfaces.patch(builder, 30)));
    return scene;
  }

  private static void blit(SceneBuilder builder, CaseContext context) {
    Copy copy =
        switch (builder.params().get(Blit.class)) {
          case WHOLE -> copy(builder, Copy.Method.BLIT, false);
          case PARTIAL -> copy(builder, Copy.Method.BLIT, true);
          case FLIPPED_X -> copy(builder, Copy.Method.BLIT_FLIP_X, true);
          case FLIPPED_Y -> copy(builder, Copy.Method.BLIT_FLIP_Y, false);
          case SCISSORED ->
              copy(builder, Copy.Method.BLIT, false).within(Surfaces.middle(builder.size()));
        };
    copied(builder, context, copy);
  }

  private static void raw(SceneBuilder builder, CaseContext context) {
    boolean partial = builder.params().get(Extent.class) == Extent.PARTIAL;
    // No raw copy obeys the scissor.
    Copy raw = copy(builder, Copy.Method.RAW, partial).within(Surfaces.rect(builder, 1));
    context.check(
        copied(builder, context, raw),
        (tried, within) -> {
          if (tried.steps().get(tried.steps().size() - 1) instanceof Copy copy
              && copy.method() == Copy.Method.RAW
              && copy.slice().equals(tried.read().slice())
              && copy.to().equals(Rect.of(tried.size()))
              && tried.size(copy.source()).equals(tried.size())) {
            Mismatches.requireSameDepth(
                within,
                tried.reading(copy.source()),
                tried,
                "hold another depth than their source");
          } else if (!partial) {
            within.skip();
          }
        });
  }

  /** From level 1 of one layer to level 0 of another; the slices beside both are decoys. */
  private static void slices(SceneBuilder builder, CaseContext context) {
    Size size = builder.size();
    Target source =
        builder
            .target()
            .with(new Size(2 * size.width(), 2 * size.height()))
            .with(Target.Kind.ARRAY, 3, 2);
    Scene scene = builder.on(builder.target().with(Target.Kind.ARRAY, 2, 1), source);
    Slice from = new Slice(1, 2, 1);
    Slice to = new Slice(0, 1, 0);
    for (Slice slice :
        List.of(Slice.FIRST, to, SOURCE, new Slice(1, 2, 0), new Slice(1, 0, 1), from)) {
      scene = scene.then(builder.clear(slice), Surfaces.mosaic(builder, 1).on(slice));
    }
    scene =
        scene.then(
            Copy.of(from, to, Surfaces.middle(size), builder.params().get(Copy.Method.class)));
    Checks.storedAndTested(builder, context, scene.reading(to));
    context.judge("the layer beside it", scene);
  }

  private static void resolveLayer(SceneBuilder builder, CaseContext context) {
    Slice layer = new Slice(0, 1, 0);
    Scene scene =
        builder
            .on(builder.target().with(Target.Kind.ARRAY, 2, 1), builder.target().withSamples(4))
            .then(
                builder.clear(Slice.FIRST),
                builder.clear(layer),
                Clear.of(SOURCE, 0.375),
                Surfaces.patch(builder, 1).on(SOURCE),
                new Resolve(SOURCE, layer, Resolve.Mode.PLAIN));
    context.judge("layer 1", scene.reading(layer));
    context.judge("layer 0", scene);
  }

  /** Many edges, at which the samples of a pixel differ, over parts that are only cleared. */
  private static void resolve(SceneBuilder builder, CaseContext context) {
    Target many = builder.target().withSamples((int) builder.params().number("samples"));
    Resolve resolve = new Resolve(SOURCE, Slice.FIRST, builder.params().get(Resolve.Mode.class));
    Scene scene =
        builder
            .on(builder.target(), many)
            .then(
                builder.clear(Slice.FIRST),
                Surfaces.mosaic(builder, 1),
                builder.clear(SOURCE).to(builder.depthAt(0.875), 0),
                builder.draw(Shapes.scatter(builder, 5, 0.49, 0), 2).on(SOURCE),
                Surfaces.patch(builder, 3, Surfaces.rect(builder, 1), 0.3, 0x1p-7).on(SOURCE),
                resolve);
    Checks.storedAndTested(builder, context, scene);
    context.judge(
        "resolved again after more draws",
        scene.then(
            Surfaces.patch(builder, 4, Surfaces.middle(builder.size()), 0.2, 0).on(SOURCE),
            Clear.of(SOURCE, 0.375).within(Surfaces.rect(builder, 32)),
            resolve));
    Checks.unoccluded(builder, context, scene, resolve);
  }
}
