package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.COMMON_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.DIRECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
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
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.Names;
import java.util.List;

/** What a driver gets wrong by testing or writing depth before the shader has run. */
public final class EarlyDepthFamilies {
  private static final List<Params> WRITES = Axes.of("writes", Writes.values());

  /** Enough to carry a mosaic in the middle of the range through another, and not out of range. */
  private static final float SHIFT = 0.25f;

  private enum Writes {
    WRITES_ON,
    WRITES_OFF
  }

  private EarlyDepthFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("early/discard")
            .rule(
                "A discarded fragment writes no depth and no stencil, and hides nothing behind it.",
                Topic.DISCARD)
            .over(DIRECTIONS, COMMON_FORMATS, Axes.numbers("cell", "cell", 1, 6, 32))
            .smoke("standard/d24/cell6", "reversed-gl/d32fs8/cell1", "standard/d16/cell32")
            .shown()
            .check(EarlyDepthFamilies::discard),
        family("early/discard-multisampled")
            .rule("A discarded fragment writes the depth of none of its samples.", Topic.DISCARD)
            .over(MAIN_FORMATS)
            .smoke("d24")
            .check(
                (builder, context) ->
                    Checks.samples(
                        context,
                        builder.scene(
                            middle(builder, 1),
                            middle(builder, 2).with(FragmentState.USUAL.discarding(6)),
                            middle(builder, 3)),
                        4)),
        family("early/blend")
            .rule(
                "Blending changes nothing in the depth test or its write, even where the fragment is fully transparent.",
                Topic.BLENDING)
            .over(DIRECTIONS, COMMON_FORMATS)
            .smoke("standard/d24", "reversed-gl/d32f")
            .check(EarlyDepthFamilies::blend),
        family("early/frag-depth")
            .rule(
                "The depth that a shader writes is the one tested, with depth writes on or off, and the one that later draws meet.",
                Topic.SHADER_OUTPUTS)
            .over(DIRECTIONS, COMMON_FORMATS, WRITES)
            .smoke(
                "standard/d24/writes-off", "standard/d24/writes-on", "reversed-gl/d32f/writes-off")
            .check(EarlyDepthFamilies::fragDepth),
        family("early/conservative-depth")
            .rule(
                "A shader that keeps its promise about which way depth moves is tested as if it had made none.",
                Topic.CONSERVATIVE_DEPTH)
            .over(
                DIRECTIONS,
                MAIN_FORMATS,
                Axes.of(
                    "promise",
                    Shader.SHIFT_DEPTH_GREATER,
                    Shader.SHIFT_DEPTH_LESS,
                    Shader.SHIFT_DEPTH_UNCHANGED),
                WRITES)
            .smoke(
                "standard/d24/shift-depth-greater/writes-on",
                "standard/d24/shift-depth-less/writes-on",
                "reversed-gl/d32f/shift-depth-greater/writes-off")
            .check(EarlyDepthFamilies::conservative),
        family("early/fragment-tests")
            .rule(
                "Under early fragment tests, the rasteriser's depth is tested and written, even if the shader discards or writes another.",
                Topic.EARLY_TESTS)
            .over(DIRECTIONS, COMMON_FORMATS, WRITES)
            .smoke("standard/d24/writes-on", "standard/d24s8/writes-off")
            .check(EarlyDepthFamilies::earlyTests));
  }

  private static Draw middle(SceneBuilder builder, int id) {
    return Surfaces.mosaic(builder, id, 0.3, 0.7);
  }

  private static Draw masked(SceneBuilder builder, Draw draw) {
    return draw.with(Flag.NO_DEPTH_WRITE, builder.params().get(Writes.class) == Writes.WRITES_OFF);
  }

  /** The draw counts each fragment in the stencil, if there is one. */
  private static Draw counted(SceneBuilder builder, Draw draw) {
    return builder.params().format().hasStencil()
        ? draw.with(
            new Stencil(
                DepthFunc.ALWAYS,
                0,
                0xff,
                0xff,
                Stencil.Op.KEEP,
                Stencil.Op.INVERT,
                Stencil.Op.INCREMENT_WRAP))
        : draw;
  }

  private static Scene over(SceneBuilder builder, Step... steps) {
    return builder
        .on(builder.target().with(Target.Colour.BYTES))
        .then(builder.clear(Slice.FIRST), middle(builder, 1))
        .then(steps);
  }

  private static void discard(SceneBuilder builder, CaseContext context) {
    FragmentState holes = FragmentState.USUAL.discarding((int) builder.params().number("cell"));
    Scene scene =
        over(builder, counted(builder, Surfaces.mosaic(builder, 2, 0.05, 0.6).with(holes)));
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
    // As foliage goes into a depth pre-pass or a shadow map, where the shader has no other effect.
    Draw leaves = Surfaces.cover(builder, 3, 0.25).with(holes);
    context.judge(
        "with colour writes off", over(builder, leaves.with(Flag.NO_ID_WRITE), middle(builder, 4)));
    context.judge("with depth writes off", over(builder, leaves.with(Flag.NO_DEPTH_WRITE)));
    Checks.withoutColour(context, over(builder, leaves));
  }

  private static void blend(SceneBuilder builder, CaseContext context) {
    for (Blend blend : List.of(Blend.OPAQUE, Blend.TRANSPARENT, Blend.ADD)) {
      context.judge(
          "blending " + Names.of(blend),
          over(
              builder,
              middle(builder, 2).with(blend),
              middle(builder, 4).with(blend).with(Flag.NO_DEPTH_WRITE),
              Surfaces.mosaic(builder, 8, 0.45, 0.8)));
    }
  }

  private static void fragDepth(SceneBuilder builder, CaseContext context) {
    shifted(builder, context, Shader.SHIFT_DEPTH, SHIFT, -SHIFT);
    float away = builder.lens().projection().reversed() ? -SHIFT : SHIFT;
    Draw draw =
        masked(builder, middle(builder, 2))
            .with(Shader.SHIFT_DEPTH)
            .with(FragmentState.USUAL.shifting(away));
    Checks.withoutColour(context, over(builder, draw));
    context.judge("with discard", over(builder, draw.with(draw.fragmentState().discarding(6))));
    Checks.unoccluded(
        builder,
        context,
        builder.scene(),
        draw.with(Surfaces.cover(builder, 0, 0.0078125).mesh()).with(DepthFunc.ALWAYS));
  }

  private static void conservative(SceneBuilder builder, CaseContext context) {
    Shader shader = builder.params().get(Shader.class);
    shifted(
        builder,
        context,
        shader,
        shader == Shader.SHIFT_DEPTH_GREATER
            ? SHIFT
            : shader == Shader.SHIFT_DEPTH_LESS ? -SHIFT : 0);
  }

  private static void shifted(
      SceneBuilder builder, CaseContext context, Shader shader, float... shifts) {
    for (float shift : shifts) {
      Draw draw =
          masked(builder, middle(builder, 2))
              .with(shader)
              .with(FragmentState.USUAL.shifting(shift));
      Checks.storedAndTested(builder, context, over(builder, draw));
    }
  }

  private static void earlyTests(SceneBuilder builder, CaseContext context) {
    Draw draw =
        masked(builder, middle(builder, 2))
            .with(Shader.EARLY_TESTS)
            .with(FragmentState.USUAL.discarding(5).shifting(SHIFT));
    Scene scene = over(builder, counted(builder, draw));
    Checks.storedAndTested(builder, context, scene);
    Checks.stencil(builder, context, scene);
  }
}
