package dev.depthgauge.device.vulkan;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import org.jspecify.annotations.Nullable;

/**
 * All that is fixed in a pipeline. The rest is the dynamic state of Vulkan 1.0, which holds the
 * numbers: see {@link DynamicState}.
 *
 * @param depthTest null for none, under which no depth is written either
 * @param stencil its test and operations alone; null for no test
 */
public record PipelineState(
    AttachmentFormats formats,
    ShaderVariant vertex,
    ShaderVariant fragment,
    Rasteriser rasteriser,
    @Nullable DepthFunc depthTest,
    boolean writesDepth,
    @Nullable Stencil stencil,
    boolean writesIds,
    Blend blend) {

  /**
   * The state before fragments.
   *
   * @param flipped whether the viewport's height is negative, which turns the winding round
   */
  public record Rasteriser(
      boolean minusOneToOne, boolean clamps, boolean culls, boolean flipped, boolean biased) {
    static final Rasteriser PLAIN = new Rasteriser(false, false, false, false, false);
  }

  /**
   * The state of a draw.
   *
   * @param clipControl whether the device can clip depth to [-w, w]
   */
  public static PipelineState of(Scene scene, Draw draw, boolean clipControl) {
    Target target = scene.target(draw.slice());
    Stencil stencil = draw.fragmentState().stencil();
    return new PipelineState(
        AttachmentFormats.of(target),
        ShaderVariant.vertex(draw, !scene.zeroToOne() && !clipControl),
        ShaderVariant.fragment(draw, target),
        new Rasteriser(
            !scene.zeroToOne() && clipControl,
            draw.has(Draw.Flag.DEPTH_CLAMP),
            draw.has(Draw.Flag.CULL_BACK_FACES),
            scene.upperLeft(),
            draw.offset().enabled()),
        draw.has(Draw.Flag.NO_DEPTH_TEST) ? null : draw.func(),
        !draw.has(Draw.Flag.NO_DEPTH_WRITE),
        stencil == null
            ? null
            : new Stencil(
                stencil.func(), 0, 0, 0, stencil.fail(), stencil.depthFail(), stencil.pass()),
        !draw.has(Draw.Flag.NO_ID_WRITE),
        draw.fragmentState().blend());
  }

  public static PipelineState of(Scene scene, Sample sample) {
    Target target = scene.target(sample.slice());
    ShaderVariant shader = ShaderVariant.sample(sample, scene.target(sample.source()), target);
    return covering(target, shader, sample.compare() == null);
  }

  /**
   * The state that copies an aspect of the sample that is read to the ids of the {@link
   * #fetchTarget}.
   */
  public static PipelineState fetching(Scene scene, Aspect aspect) {
    return covering(fetchTarget(scene), ShaderVariant.fetch(aspect, scene.target()), false);
  }

  public static Target fetchTarget(Scene scene) {
    return new Target(scene.size(), DepthFormat.D16, 1);
  }

  /** The state under which a fragment shader runs for every pixel. */
  private static PipelineState covering(
      Target target, ShaderVariant fragment, boolean writesDepth) {
    return new PipelineState(
        AttachmentFormats.of(target),
        ShaderVariant.COVER,
        fragment,
        Rasteriser.PLAIN,
        writesDepth ? DepthFunc.ALWAYS : null,
        writesDepth,
        null,
        true,
        Blend.OFF);
  }

  /** A state that is bound for its write masks, and never drawn with. */
  public static PipelineState masking(Target target, boolean writesDepth) {
    Stencil.Op replace = Stencil.Op.REPLACE;
    return new PipelineState(
        AttachmentFormats.of(target),
        ShaderVariant.COVER,
        ShaderVariant.suiting(target),
        Rasteriser.PLAIN,
        DepthFunc.ALWAYS,
        writesDepth,
        target.has(Aspect.STENCIL)
            ? new Stencil(DepthFunc.ALWAYS, 0, 0, 0, replace, replace, replace)
            : null,
        true,
        Blend.OFF);
  }
}
