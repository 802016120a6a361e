package dev.depthgauge.cases.catalogue.families;

import static dev.depthgauge.cases.catalogue.builder.Axes.FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_FORMATS;
import static dev.depthgauge.cases.catalogue.builder.Axes.MAIN_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Axes.RASTER_PROJECTIONS;
import static dev.depthgauge.cases.catalogue.builder.Family.family;

import dev.depthgauge.api.Topic;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.builder.Axes;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.cases.catalogue.builder.Shapes;
import dev.depthgauge.cases.catalogue.probes.GivenDepths;
import dev.depthgauge.cases.catalogue.probes.Mismatches;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Judgement;
import dev.depthgauge.measure.Violations;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.List;

/** Invariance, and depth as shaders see and write it. */
public final class ShaderFamilies {
  private ShaderFamilies() {}

  public static List<Family> all() {
    return List.of(
        family("invariance/repeat")
            .rule(
                "The same commands give the same bits, whatever was drawn in between.",
                Topic.REPEATABILITY)
            .over(MAIN_PROJECTIONS, FORMATS)
            .smoke("standard/d24", "standard/d32f")
            .check(ShaderFamilies::repeat),
        family("invariance/prepass")
            .rule(
                "Two programs with an invariant position give the same depth, so EQUAL passes after a depth pre-pass.",
                Topic.INVARIANT_POSITION)
            .over(MAIN_PROJECTIONS, MAIN_FORMATS, Axes.TRANSFORMS)
            .smoke("standard/d24/separate")
            .check(ShaderFamilies::prepass),
        family("shader/frag-coord")
            .rule("gl_FragCoord.z is the fragment's window depth.", Topic.SHADER_INPUTS)
            .over(RASTER_PROJECTIONS, MAIN_FORMATS)
            .smoke("standard/d24")
            .check(ShaderFamilies::fragCoord),
        family("shader/frag-depth-copy")
            .rule(
                "Copying gl_FragCoord.z to gl_FragDepth stores a depth in the same interval; it need not be the same bits.",
                Topic.SHADER_OUTPUTS)
            .over(RASTER_PROJECTIONS, MAIN_FORMATS)
            .smoke("standard/d24")
            .scene(
                builder ->
                    builder
                        .scene(Shapes.ramps(builder, true, 0x1p-10))
                        .eachDraw(draw -> draw.with(Shader.COPY_DEPTH))),
        family("shader/frag-depth")
            .rule(
                "What a shader writes to gl_FragDepth is what is tested and stored, after a clamp to [0, 1] where the API has one.",
                Topic.SHADER_OUTPUTS)
            .over(FORMATS, List.of(Params.of("inside", "overshoot", 0.0)))
            .over(FORMATS, List.of(Params.of("outside", "overshoot", 0.5)))
            .smoke("d24/inside", "d24/outside", "d32f/outside")
            .where((params, rules) -> rules.clampsDepth() || params.number("overshoot") == 0)
            .ownSize()
            .check(ShaderFamilies::fragDepth));
  }

  private static void repeat(SceneBuilder builder, CaseContext context) {
    Scene scene =
        builder.scene(
            builder.draw(Shapes.waves(builder, 8, 0.3), 1),
            builder.draw(Shapes.scatter(builder, 8, 0.8, 0.5), 2).numbered(2, 1));
    Scene other = builder.scene(Shapes.facing(builder)).clearedTo(0.5);
    context.check(
        scene,
        (tried, within) -> {
          Frame first = within.judgeAndKeep("", tried);
          Mismatches.requireIdentical(
              within,
              List.of(tried, tried),
              first,
              within.renderer().render(tried),
              "differ when the frame is drawn again");
          // A shrunk scene makes do with a few triangles in between.
          Scene between = tried.equals(scene) ? other : tried.clearedTo(0.5);
          within.renderer().render(between);
          Mismatches.requireIdentical(
              within,
              List.of(tried, between, tried),
              first,
              within.renderer().render(tried),
              "differ when the frame is drawn again after another");
        });
  }

  private static void prepass(SceneBuilder builder, CaseContext context) {
    Draw depth = builder.draw(Shapes.waves(builder, 12, 0.3), 1).with(Shader.INVARIANT);
    Draw shading = depth.with(Shader.INVARIANT_BUSY);
    context.check(
        builder.scene(depth),
        (tried, within) -> {
          Scene one = tried.eachDraw(draw -> draw.with(Shader.INVARIANT));
          Scene other = tried.eachDraw(draw -> draw.with(Shader.INVARIANT_BUSY));
          Mismatches.requireIdentical(
              within,
              List.of(one, other),
              within.renderer().render(one),
              within.renderer().render(other),
              "differ between two invariant programs");
        });
    context.judge(
        builder.scene(
            depth.with(Flag.NO_ID_WRITE), shading.with(DepthFunc.EQUAL).with(Flag.NO_DEPTH_WRITE)));
  }

  /** The shader shows the value in place of the id, where the background reads as depth 0. */
  private static void fragCoord(SceneBuilder builder, CaseContext context) {
    Scene scene =
        builder
            .scene(Shapes.ramps(builder, false, 0x1p-10))
            .eachDraw(draw -> draw.with(DepthFunc.ALWAYS))
            .clearedTo(0);
    context.check(
        scene,
        (tried, within) -> {
          if (tried.clearDepth() != 0
              || tried.draws().stream().anyMatch(draw -> draw.func() != DepthFunc.ALWAYS)) {
            within.skip();
            return;
          }
          Scene showing = tried.eachDraw(draw -> draw.with(Shader.SHOW_FRAG_COORD));
          Frame shown = within.renderer().render(showing);
          Frame stored = within.renderer().render(tried);
          Judgement judgement =
              within.judge("", tried, stored.withDepth(Encoding.FLOAT32, shown.ids()));
          Violations wrong = judgement.decisive().violations();
          if (wrong.count() > 0 && wrong.allowedSurfaces().isEmpty()) {
            within.report(
                judgement.status(),
                judgement.message(),
                WrongPixel.at(
                    "show a wrong gl_FragCoord.z",
                    List.of(showing),
                    wrong.worstPixel(),
                    new WrongPixel.ShownIn(wrong.leastAllowed(), wrong.mostAllowed())));
          }
          within.requireLegal(tried, stored);
        });
  }

  /** All triangles lie at depth 0.5, so a test made before the shader would go the wrong way. */
  private static void fragDepth(SceneBuilder builder, CaseContext context) {
    double overshoot = builder.params().number("overshoot");
    Draw first =
        GivenDepths.draw(GivenDepths.values(i -> builder.random(-overshoot, 1 + overshoot)), 1);
    Draw second =
        GivenDepths.draw(GivenDepths.values(i -> builder.random(-overshoot, 1 + overshoot)), 2);
    context.judge(GivenDepths.scene(builder.params().format(), first, second.with(DepthFunc.LESS)));
  }
}
