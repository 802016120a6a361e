package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.STENCIL_FORMATS;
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
import dev.depthgauge.cases.catalogue.probes.Mismatches;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import java.util.List;

/** Depth that must outlast the end of a pass, and be there for the next. */
public final class SurvivalFamilies {
  /** Whole tiles, odd sides, a pixel more than a tile, and less than any block. */
  private static final List<Params> SIZES =
      Axes.sizes(
          new Size(256, 128),
          new Size(157, 93),
          new Size(65, 129),
          new Size(13, 7),
          new Size(3, 2),
          new Size(1, 1));

  private static final Slice OTHER = Slice.of(1);

  private SurvivalFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("survive/flush")
            .rule(
                "Depth and stencil keep every bit over the end of a pass, a wait or a readback, and later draws are tested against them.",
                Topic.FLUSH)
            .over(COMMON_FORMATS, Axes.of("pause", EndPass.Kind.values()), SIZES)
            .smoke(
                "d24/flush/157x93",
                "d24s8/readback/65x129",
                "d16/finish/13x7",
                "d32f/flush/3x2",
                "d32fs8/flush/256x128",
                "d24/readback/1x1")
            .ownSize()
            .check(
                (builder, context) ->
                    across(
                        builder,
                        context,
                        builder.target(),
                        List.of(
                            new EndPass(Slice.FIRST, builder.params().get(EndPass.Kind.class))))),
        family("survive/multisampled")
            .rule("Every sample keeps its own depth over the end of a pass.", Topic.FLUSH)
            .over(COMMON_FORMATS, SIZES.subList(0, 2))
            .smoke("d24/157x93")
            .ownSize()
            .check(
                (builder, context) ->
                    Checks.samples(
                        context,
                        builder
                            .scene(builder.draw(Shapes.scatter(builder, 4, 0.49, 0.01), 1))
                            .then(
                                new EndPass(Slice.FIRST, EndPass.Kind.FLUSH),
                                Surfaces.mosaic(builder, 2, 0.4, 0.98)),
                        4)),
        family("survive/other-target")
            .rule(
                "Depth and stencil keep every bit while another target is cleared and drawn to.",
                Topic.ATTACHMENTS)
            .over(COMMON_FORMATS, Axes.of("other", Other.values()), SIZES.subList(0, 4))
            .smoke("d24/alike/157x93", "d32fs8/unlike/256x128", "d16/unlike/13x7")
            .ownSize()
            .check(SurvivalFamilies::otherTarget),
        family("survive/invalidate")
            .rule(
                "Giving up the stencil leaves depth as it was, and giving up depth leaves the stencil.",
                Topic.INVALIDATION)
            .over(STENCIL_FORMATS, Axes.of("aspect", Aspect.DEPTH, Aspect.STENCIL))
            .smoke("d24s8/stencil", "d32fs8/depth")
            .check(SurvivalFamilies::invalidate));
  }

  private enum Other {
    ALIKE,
    UNLIKE
  }

  /** A pause after the clear alone, after draws, and after passes that end in only testing. */
  private static void across(
      SceneBuilder builder, CaseContext context, Target other, List<Step> pause) {
    List<List<Step>> parts =
        List.of(
            List.of(builder.clear(Slice.FIRST).to(builder.depthAt(0.8125), 0x5a)),
            Checks.content(builder, Slice.FIRST, 1),
            List.of(Surfaces.mosaic(builder, 5).with(Flag.NO_DEPTH_WRITE)),
            List.of(
                Surfaces.patch(builder, 9), Surfaces.patch(builder, 10).with(Flag.NO_DEPTH_WRITE)),
            List.of(Surfaces.patch(builder, 6).with(Flag.NO_DEPTH_TEST)));
    Scene paused = builder.on(builder.target().with(Target.Colour.BYTES), other);
    for (List<Step> part : parts) {
      paused = paused.then(part).then(pause);
    }
    Scene scene = paused.then(Surfaces.mosaic(builder, 7, 0.3, 0.98));
    context.judge(scene);
    context.check(
        scene,
        (tried, within) -> {
          List<Step> unbroken =
              tried.steps().stream()
                  .filter(
                      step ->
                          step.slice().equals(tried.read().slice()) && !(step instanceof EndPass))
                  .toList();
          Mismatches.requireSameDepth(
              within, tried.withSteps(unbroken), tried, "hold another depth than with no pause");
        });
    Checks.stencil(builder, context, paused);
    context.judge(
        "after a pass that only clears",
        paused
            .then(builder.clear(Slice.FIRST).to(0.5, 0))
            .then(pause)
            .then(Surfaces.patch(builder, 8)));
  }

  private static void otherTarget(SceneBuilder builder, CaseContext context) {
    Target other = builder.target().with(Target.Colour.BYTES);
    if (builder.params().get(Other.class) == Other.UNLIKE) {
      // Every driver has d16.
      other =
          new Target(
              new Size(builder.size().height() + 9, builder.size().width() / 2),
              DepthFormat.D16,
              1);
    }
    across(
        builder,
        context,
        other,
        List.of(builder.clear(OTHER).to(0.375, 3), Surfaces.cover(builder, 99, 0.125).on(OTHER)));
  }

  private static void invalidate(SceneBuilder builder, CaseContext context) {
    Aspect aspect = builder.params().get(Aspect.class);
    Scene scene =
        Checks.filled(builder)
            .then(
                new Invalidate(Slice.FIRST, aspect), new EndPass(Slice.FIRST, EndPass.Kind.FLUSH));
    if (aspect == Aspect.STENCIL) {
      context.judge(scene);
    }
    // The invalidated aspect is cleared again, and from then on must survive like any other.
    scene =
        scene.then(
            builder.clear(Slice.FIRST).only(aspect),
            Surfaces.patch(builder, 9),
            new EndPass(Slice.FIRST, EndPass.Kind.FLUSH));
    Checks.tested(builder, context, scene);
    Checks.stencil(builder, context, scene);
  }
}
