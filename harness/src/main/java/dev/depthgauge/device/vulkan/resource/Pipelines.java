package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.vkCreateGraphicsPipelines;
import static org.lwjgl.vulkan.VK10.vkCreateShaderModule;
import static org.lwjgl.vulkan.VK10.vkDestroyPipeline;
import static org.lwjgl.vulkan.VK10.vkDestroyShaderModule;

import dev.depthgauge.device.LruCache;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkGraphicsPipelineCreateInfo;
import org.lwjgl.vulkan.VkShaderModuleCreateInfo;

/** Graphics pipelines and their shader modules, made when first asked for and kept. */
public final class Pipelines implements AutoCloseable {
  /**
   * Enough for all the pipelines that a suite uses again. There is a limit because a software
   * driver keeps machine code for each.
   */
  private static final double CACHED_PIPELINES = 512;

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

  public long get(PipelineState state) {
    return pipelines.get(state, this::create);
  }

  private long create(PipelineState state) {
    try (MemoryStack stack = stackPush()) {
      PipelineCreateInfo builder = new PipelineCreateInfo(stack, renderPasses, this::module);
      state.describe(builder);
      VkGraphicsPipelineCreateInfo.Buffer info = builder.build(layout);
      return VulkanErrors.create(
          "vkCreateGraphicsPipelines",
          out -> vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, info, null, out));
    }
  }

  private long module(ShaderVariant variant) {
    return modules.computeIfAbsent(variant, this::createModule);
  }

  private long createModule(ShaderVariant variant) {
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

  @Override
  public void close() {
    pipelines.close();
    modules.values().forEach(module -> vkDestroyShaderModule(device, module, null));
  }
}
