package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_BLEND_FACTOR_SRC_ALPHA;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_A_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_B_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_G_BIT;
import static org.lwjgl.vulkan.VK10.VK_COLOR_COMPONENT_R_BIT;
import static org.lwjgl.vulkan.VK10.VK_CULL_MODE_BACK_BIT;
import static org.lwjgl.vulkan.VK10.VK_CULL_MODE_NONE;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32G32B32_SFLOAT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_R32_SINT;
import static org.lwjgl.vulkan.VK10.VK_FRONT_FACE_CLOCKWISE;
import static org.lwjgl.vulkan.VK10.VK_FRONT_FACE_COUNTER_CLOCKWISE;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_POLYGON_MODE_FILL;
import static org.lwjgl.vulkan.VK10.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;
import static org.lwjgl.vulkan.VK10.vkDestroyShaderModule;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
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
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;
import org.lwjgl.vulkan.VkVertexInputAttributeDescription;
import org.lwjgl.vulkan.VkVertexInputBindingDescription;

/** Graphics pipelines, made when first asked for and kept. */
final class Pipelines implements AutoCloseable {
  /** More than a suite uses twice. A software driver keeps machine code for each. */
  private static final double CACHED_PIPELINES = 512;

  private static final int ALL_CHANNELS =
      VK_COLOR_COMPONENT_R_BIT
          | VK_COLOR_COMPONENT_G_BIT
          | VK_COLOR_COMPONENT_B_BIT
          | VK_COLOR_COMPONENT_A_BIT;

  private final VkDevice device;
  private final RenderPasses renderPasses;
  private final long layout;
  private final Map<ShaderVariant, Long> modules = new HashMap<>();
  private final LruCache<PipelineState, Long> pipelines;

  Pipelines(LogicalDevice owner, RenderPasses renderPasses, long layout) {
    device = owner.handle();
    this.renderPasses = renderPasses;
    this.layout = layout;
    pipelines =
        new LruCache<>(
            state -> 1 / CACHED_PIPELINES,
            pipeline -> owner.retire(() -> vkDestroyPipeline(device, pipeline, null)));
  }

  void bind(VkCommandBuffer commands, PipelineState state) {
    vkCmdBindPipeline(
        commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipelines.get(state, this::create));
  }

  private long create(PipelineState state) {
    try (MemoryStack stack = stackPush()) {
      VkGraphicsPipelineCreateInfo.Buffer info =
          VkGraphicsPipelineCreateInfo.calloc(1, stack)
              .sType$Default()
              .pStages(stages(state, stack))
              .pVertexInputState(vertexInput(state, stack))
              .pInputAssemblyState(
                  VkPipelineInputAssemblyStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .topology(VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST))
              .pViewportState(viewport(state.rasteriser(), stack))
              .pRasterizationState(rasterisation(state.rasteriser(), stack))
              .pMultisampleState(
                  VkPipelineMultisampleStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .rasterizationSamples(state.formats().samples()))
              .pDepthStencilState(depthStencil(state, stack))
              .pColorBlendState(blend(state, stack))
              .pDynamicState(
                  VkPipelineDynamicStateCreateInfo.calloc(stack)
                      .sType$Default()
                      .pDynamicStates(DynamicState.kinds(stack)))
              .layout(layout)
              .renderPass(renderPasses.compatibleWith(state.formats()));
      return VulkanErrors.create(
          "vkCreateGraphicsPipelines",
          out -> vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, info, null, out));
    }
  }

  private VkPipelineShaderStageCreateInfo.Buffer stages(PipelineState state, MemoryStack stack) {
    VkPipelineShaderStageCreateInfo.Buffer stages =
        VkPipelineShaderStageCreateInfo.calloc(2, stack);
    stages.forEach(stage -> stage.sType$Default().pName(stack.UTF8("main")));
    stages
        .get(0)
        .stage(VK_SHADER_STAGE_VERTEX_BIT)
        .module(modules.computeIfAbsent(state.vertex(), this::load));
    stages
        .get(1)
        .stage(VK_SHADER_STAGE_FRAGMENT_BIT)
        .module(modules.computeIfAbsent(state.fragment(), this::load));
    return stages;
  }

  private long load(ShaderVariant variant) {
    int[] words = variant.spirv();
    try (MemoryStack stack = stackPush()) {
      ByteBuffer code = stack.malloc(4, 4 * words.length);
      code.asIntBuffer().put(words);
      VkShaderModuleCreateInfo info =
          VkShaderModuleCreateInfo.calloc(stack).sType$Default().pCode(code);
      return VulkanErrors.create(
          "vkCreateShaderModule", out -> vkCreateShaderModule(device, info, null, out));
    }
  }

  private static VkPipelineVertexInputStateCreateInfo vertexInput(
      PipelineState state, MemoryStack stack) {
    VkPipelineVertexInputStateCreateInfo input =
        VkPipelineVertexInputStateCreateInfo.calloc(stack).sType$Default();
    if (state.vertex().equals(ShaderVariant.COVER)) {
      return input;
    }
    VkVertexInputAttributeDescription.Buffer attributes =
        VkVertexInputAttributeDescription.calloc(2, stack);
    attributes.get(0).location(0).format(VK_FORMAT_R32G32B32_SFLOAT);
    attributes.get(1).location(1).format(VK_FORMAT_R32_SINT).offset(12);
    return input
        .pVertexAttributeDescriptions(attributes)
        .pVertexBindingDescriptions(
            VkVertexInputBindingDescription.calloc(1, stack).stride(HostData.VERTEX_BYTES));
  }

  private static VkPipelineViewportStateCreateInfo viewport(
      PipelineState.Rasteriser state, MemoryStack stack) {
    VkPipelineViewportStateCreateInfo viewport =
        VkPipelineViewportStateCreateInfo.calloc(stack)
            .sType$Default()
            .viewportCount(1)
            .scissorCount(1);
    return state.minusOneToOne()
        ? viewport.pNext(
            VkPipelineViewportDepthClipControlCreateInfoEXT.calloc(stack)
                .sType$Default()
                .negativeOneToOne(true))
        : viewport;
  }

  /** Vulkan names windings as seen with row 0 at the top, and a scene with it at the bottom. */
  private static VkPipelineRasterizationStateCreateInfo rasterisation(
      PipelineState.Rasteriser state, MemoryStack stack) {
    return VkPipelineRasterizationStateCreateInfo.calloc(stack)
        .sType$Default()
        .depthClampEnable(state.clamps())
        .polygonMode(VK_POLYGON_MODE_FILL)
        .cullMode(state.culls() ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_NONE)
        .frontFace(state.flipped() ? VK_FRONT_FACE_COUNTER_CLOCKWISE : VK_FRONT_FACE_CLOCKWISE)
        .depthBiasEnable(state.biased())
        .lineWidth(1);
  }

  private static VkPipelineDepthStencilStateCreateInfo depthStencil(
      PipelineState state, MemoryStack stack) {
    VkPipelineDepthStencilStateCreateInfo tests =
        VkPipelineDepthStencilStateCreateInfo.calloc(stack)
            .sType$Default()
            .depthWriteEnable(state.writesDepth());
    DepthFunc func = state.depthTest();
    if (func != null) {
      tests.depthTestEnable(true).depthCompareOp(Conversions.compareOp(func));
    }
    Stencil stencil = state.stencil();
    if (stencil != null) {
      tests
          .front()
          .compareOp(Conversions.compareOp(stencil.func()))
          .failOp(Conversions.stencilOp(stencil.fail()))
          .depthFailOp(Conversions.stencilOp(stencil.depthFail()))
          .passOp(Conversions.stencilOp(stencil.pass()));
      tests.stencilTestEnable(true).back(tests.front());
    }
    return tests;
  }

  private static VkPipelineColorBlendStateCreateInfo blend(PipelineState state, MemoryStack stack) {
    boolean adds = state.blend() == Blend.ADD;
    int source = adds ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_SRC_ALPHA;
    int stored = adds ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
    VkPipelineColorBlendAttachmentState.Buffer attachment =
        VkPipelineColorBlendAttachmentState.calloc(1, stack)
            .colorWriteMask(state.writesIds() ? ALL_CHANNELS : 0)
            .blendEnable(state.blend() != Blend.OFF)
            .srcColorBlendFactor(source)
            .dstColorBlendFactor(stored)
            .srcAlphaBlendFactor(source)
            .dstAlphaBlendFactor(stored);
    return VkPipelineColorBlendStateCreateInfo.calloc(stack)
        .sType$Default()
        .pAttachments(attachment.limit(state.formats().colourAttachments()));
  }

  @Override
  public void close() {
    pipelines.close();
    modules.values().forEach(module -> vkDestroyShaderModule(device, module, null));
  }
}
