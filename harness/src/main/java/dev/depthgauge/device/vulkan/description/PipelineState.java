package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is fixed in a pipeline. Rectangles, the depth range, the bias and the stencil values are
 * dynamic, so that many draws share one pipeline.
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

  /** All are those of Vulkan 1.0. */
  private static final List<Vk> DYNAMIC_STATES =
      List.of(
          Vk.DYNAMIC_STATE_VIEWPORT,
          Vk.DYNAMIC_STATE_SCISSOR,
          Vk.DYNAMIC_STATE_DEPTH_BIAS,
          Vk.DYNAMIC_STATE_STENCIL_COMPARE_MASK,
          Vk.DYNAMIC_STATE_STENCIL_WRITE_MASK,
          Vk.DYNAMIC_STATE_STENCIL_REFERENCE);

  private static final List<PipelineBuilder.VertexAttribute> ATTRIBUTES =
      List.of(
          new PipelineBuilder.VertexAttribute(0, Vk.FORMAT_R32G32B32_SFLOAT, 0),
          new PipelineBuilder.VertexAttribute(1, Vk.FORMAT_R32_SINT, Vertices.TRIANGLE_OFFSET));

  private static final Flags ALL_CHANNELS =
      Flags.of(
          Vk.COLOR_COMPONENT_R_BIT,
          Vk.COLOR_COMPONENT_G_BIT,
          Vk.COLOR_COMPONENT_B_BIT,
          Vk.COLOR_COMPONENT_A_BIT);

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

  /** The target whose ids take what a shader reads back. Its depth is not used. */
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

  /** Tells a builder this state in Vulkan's terms. */
  public void describe(PipelineBuilder builder) {
    builder.renderPass(RenderPass.compatibleWith(formats));
    builder.shader(Vk.SHADER_STAGE_VERTEX_BIT, vertex);
    builder.shader(Vk.SHADER_STAGE_FRAGMENT_BIT, fragment);
    if (!vertex.equals(ShaderVariant.COVER)) {
      builder.vertexInput(Vertices.BYTES, ATTRIBUTES);
    }
    builder.topology(Vk.PRIMITIVE_TOPOLOGY_TRIANGLE_LIST);
    describeRasteriser(builder);
    builder.samples(formats.samples());
    describeTests(builder);
    if (formats.colourAttachments() > 0) {
      builder.colourAttachment(writesIds ? ALL_CHANNELS : Flags.NONE, Conversions.equation(blend));
    }
    builder.dynamicStates(DYNAMIC_STATES);
  }

  private void describeRasteriser(PipelineBuilder builder) {
    if (rasteriser.minusOneToOne()) {
      builder.negativeOneToOne();
    }
    builder.polygonMode(Vk.POLYGON_MODE_FILL);
    builder.lineWidth(1);
    builder.cullMode(rasteriser.culls() ? Vk.CULL_MODE_BACK_BIT : Vk.CULL_MODE_NONE);
    // Vulkan names windings as seen with row 0 at the top, and a scene with it at the bottom.
    builder.frontFace(
        rasteriser.flipped() ? Vk.FRONT_FACE_COUNTER_CLOCKWISE : Vk.FRONT_FACE_CLOCKWISE);
    if (rasteriser.clamps()) {
      builder.enableDepthClamp();
    }
    if (rasteriser.biased()) {
      builder.enableDepthBias();
    }
  }

  private void describeTests(PipelineBuilder builder) {
    if (depthTest != null) {
      builder.enableDepthTest(Conversions.compareOp(depthTest));
    }
    if (writesDepth) {
      builder.enableDepthWrite();
    }
    if (stencil != null) {
      builder.enableStencilTest(
          new PipelineBuilder.StencilOps(
              Conversions.compareOp(stencil.func()),
              Conversions.stencilOp(stencil.fail()),
              Conversions.stencilOp(stencil.depthFail()),
              Conversions.stencilOp(stencil.pass())));
    }
  }
}
