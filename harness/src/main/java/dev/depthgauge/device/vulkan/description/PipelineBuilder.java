package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the state of a graphics pipeline, a piece at a time, from {@link PipelineState#describe}. A
 * pipeline has one viewport and one scissor, and every other field that no call sets is zero. A new
 * piece of state is a new method here.
 */
public interface PipelineBuilder {
  /** An attribute in vertex binding 0. */
  record VertexAttribute(int location, Vk format, int offset) {}

  /** The test and the operations of a {@code VkStencilOpState}. */
  record StencilOps(Vk compareOp, Vk failOp, Vk depthFailOp, Vk passOp) {}

  /** One equation for both colour and alpha. */
  record BlendEquation(Vk sourceFactor, Vk destinationFactor, Vk op) {}

  void renderPass(RenderPass compatible);

  /** Adds a stage, whose entry point is {@code main}. */
  void shader(Vk stage, ShaderVariant shader);

  void vertexInput(int stride, List<VertexAttribute> attributes);

  void topology(Vk topology);

  /** Clips depth to [-w, w], by {@code VK_EXT_depth_clip_control}. */
  void negativeOneToOne();

  void polygonMode(Vk mode);

  void lineWidth(float width);

  void cullMode(Vk mode);

  void frontFace(Vk winding);

  void enableDepthClamp();

  void enableDepthBias();

  void samples(int count);

  void enableDepthTest(Vk compareOp);

  void enableDepthWrite();

  /** For both faces. */
  void enableStencilTest(StencilOps ops);

  /**
   * Adds the one colour attachment.
   *
   * @param blend null for no blending
   */
  void colourAttachment(Flags writeMask, @Nullable BlendEquation blend);

  void dynamicStates(List<Vk> states);
}
