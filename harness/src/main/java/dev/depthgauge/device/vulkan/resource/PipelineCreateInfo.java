package dev.depthgauge.device.vulkan.resource;

import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.PipelineBuilder;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkPipelineColorBlendAttachmentState;
import org.lwjgl.vulkan.VkPipelineColorBlendStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDepthStencilStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineDynamicStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineInputAssemblyStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineMultisampleStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineRasterizationStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineShaderStageCreateInfo;
import org.lwjgl.vulkan.VkPipelineVertexInputStateCreateInfo;
import org.lwjgl.vulkan.VkPipelineViewportDepthClipControlCreateInfoEXT;
import org.lwjgl.vulkan.VkPipelineViewportStateCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/**
 * Fills a {@code VkGraphicsPipelineCreateInfo}, and the structures that it points to, on a stack.
 */
final class PipelineCreateInfo implements PipelineBuilder {
  private static final int MOST_STAGES = 2;

  private final MemoryStack stack;
  private final RenderPasses renderPasses;
  private final ToLongFunction<ShaderVariant> modules;
  private final VkGraphicsPipelineCreateInfo.Buffer info;
  private final VkPipelineShaderStageCreateInfo.Buffer stages;
  private final VkPipelineVertexInputStateCreateInfo input;
  private final VkPipelineInputAssemblyStateCreateInfo assembly;
  private final VkPipelineViewportStateCreateInfo viewport;
  private final VkPipelineRasterizationStateCreateInfo raster;
  private final VkPipelineMultisampleStateCreateInfo multisample;
  private final VkPipelineDepthStencilStateCreateInfo tests;
  private final VkPipelineColorBlendStateCreateInfo colour;
  private final VkPipelineDynamicStateCreateInfo dynamic;

  PipelineCreateInfo(
      MemoryStack stack, RenderPasses renderPasses, ToLongFunction<ShaderVariant> modules) {
    this.stack = stack;
    this.renderPasses = renderPasses;
    this.modules = modules;
    info = VkGraphicsPipelineCreateInfo.calloc(1, stack).sType$Default();
    stages = VkPipelineShaderStageCreateInfo.calloc(MOST_STAGES, stack);
    input = VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default();
    assembly = VkPipelineInputAssemblyStateCreateInfo.calloc(stack).sType$Default();
    viewport = VkPipelineViewportStateCreateInfo.calloc(stack).sType$Default();
    raster = VkPipelineRasterizationStateCreateInfo.calloc(stack).sType$Default();
    multisample = VkPipelineMultisampleStateCreateInfo.calloc(stack).sType$Default();
    tests = VkPipelineDepthStencilStateCreateInfo.calloc(stack).sType$Default();
    colour = VkPipelineColorBlendStateCreateInfo.calloc(stack).sType$Default();
    dynamic = VkPipelineDynamicStateCreateInfo.calloc(stack).sType$Default();
  }

  VkGraphicsPipelineCreateInfo.Buffer build(long layout) {
    return info.pStages(stages.flip())
        .pVertexInputState(input)
        .pInputAssemblyState(assembly)
        .pViewportState(viewport.viewportCount(1).scissorCount(1))
        .pRasterizationState(raster)
        .pMultisampleState(multisample)
        .pDepthStencilState(tests)
        .pColorBlendState(colour)
        .pDynamicState(dynamic)
        .layout(layout);
  }

  @Override
  public void renderPass(RenderPass compatible) {
    info.renderPass(renderPasses.get(compatible));
  }

  @Override
  public void shader(Vk stage, ShaderVariant shader) {
    stages
        .get()
        .sType$Default()
        .stage(stage.value())
        .module(modules.applyAsLong(shader))
        .pName(stack.UTF8("main"));
  }

  @Override
  public void vertexInput(int stride, List<VertexAttribute> attributes) {
    VkVertexInputAttributeDescription.Buffer all =
        VkVertexInputAttributeDescription.calloc(attributes.size(), stack);
    for (VertexAttribute each : attributes) {
      all.get().location(each.location()).format(each.format().value()).offset(each.offset());
    }
    input
        .pVertexAttributeDescriptions(all.flip())
        .pVertexBindingDescriptions(
            VkVertexInputBindingDescription.calloc(1, stack).stride(stride));
  }

  @Override
  public void topology(Vk topology) {
    assembly.topology(topology.value());
  }

  @Override
  public void negativeOneToOne() {
    viewport.pNext(
        VkPipelineViewportDepthClipControlCreateInfoEXT.calloc(stack)
            .sType$Default()
            .negativeOneToOne(true));
  }

  @Override
  public void polygonMode(Vk mode) {
    raster.polygonMode(mode.value());
  }

  @Override
  public void lineWidth(float width) {
    raster.lineWidth(width);
  }

  @Override
  public void cullMode(Vk mode) {
    raster.cullMode(mode.value());
  }

  @Override
  public void frontFace(Vk winding) {
    raster.frontFace(winding.value());
  }

  @Override
  public void enableDepthClamp() {
    raster.depthClampEnable(true);
  }

  @Override
  public void enableDepthBias() {
    raster.depthBiasEnable(true);
  }

  @Override
  public void samples(int count) {
    multisample.rasterizationSamples(count);
  }

  @Override
  public void enableDepthTest(Vk compareOp) {
    tests.depthTestEnable(true).depthCompareOp(compareOp.value());
  }

  @Override
  public void enableDepthWrite() {
    tests.depthWriteEnable(true);
  }

  @Override
  public void enableStencilTest(StencilOps ops) {
    tests
        .front()
        .compareOp(ops.compareOp().value())
        .failOp(ops.failOp().value())
        .depthFailOp(ops.depthFailOp().value())
        .passOp(ops.passOp().value());
    tests.stencilTestEnable(true).back(tests.front());
  }

  @Override
  public void colourAttachment(Flags writeMask, @Nullable BlendEquation blend) {
    VkPipelineColorBlendAttachmentState.Buffer attachment =
        VkPipelineColorBlendAttachmentState.calloc(1, stack).colorWriteMask(writeMask.value());
    if (blend != null) {
      attachment
          .blendEnable(true)
          .srcColorBlendFactor(blend.sourceFactor().value())
          .dstColorBlendFactor(blend.destinationFactor().value())
          .colorBlendOp(blend.op().value())
          .srcAlphaBlendFactor(blend.sourceFactor().value())
          .dstAlphaBlendFactor(blend.destinationFactor().value())
          .alphaBlendOp(blend.op().value());
    }
    colour.pAttachments(attachment);
  }

  @Override
  public void dynamicStates(List<Vk> states) {
    dynamic.pDynamicStates(stack.ints(states.stream().mapToInt(Vk::value).toArray()));
  }
}
