package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
import static org.lwjgl.vulkan.VK10.VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_FRAGMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_SHADER_STAGE_VERTEX_BIT;
import static org.lwjgl.vulkan.VK10.vkAllocateDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCmdBindDescriptorSets;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkCreateDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkCreatePipelineLayout;
import static org.lwjgl.vulkan.VK10.vkCreateSampler;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkDestroyDescriptorSetLayout;
import static org.lwjgl.vulkan.VK10.vkDestroyPipelineLayout;
import static org.lwjgl.vulkan.VK10.vkDestroySampler;
import static org.lwjgl.vulkan.VK10.vkResetDescriptorPool;
import static org.lwjgl.vulkan.VK10.vkUpdateDescriptorSets;

import dev.depthgauge.scene.draw.DepthFunc;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDescriptorBufferInfo;
import org.lwjgl.vulkan.VkDescriptorImageInfo;
import org.lwjgl.vulkan.VkDescriptorPoolCreateInfo;
import org.lwjgl.vulkan.VkDescriptorPoolSize;
import org.lwjgl.vulkan.VkDescriptorSetAllocateInfo;
import org.lwjgl.vulkan.VkDescriptorSetLayoutBinding;
import org.lwjgl.vulkan.VkDescriptorSetLayoutCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkPipelineLayoutCreateInfo;
import org.lwjgl.vulkan.VkSamplerCreateInfo;
import org.lwjgl.vulkan.VkWriteDescriptorSet;

/** What shaders read: each step's uniforms in set 0, and the image that it samples in set 1. */
final class Descriptors implements AutoCloseable {
  /** The coarsest alignment that a device may ask of a uniform block. */
  private static final int BLOCK_STRIDE = 256;

  private static final int LEAST_DRAWS = 64;

  private final LogicalDevice owner;
  private final VkDevice device;
  private final long blockLayout;
  private final long imageLayout;
  private final long pipelineLayout;
  private final Map<Optional<DepthFunc>, Long> samplers = new HashMap<>();
  private HostBuffer blocks;
  private long pool;
  private long blockSet;
  private int blocksUsed;

  Descriptors(LogicalDevice owner) {
    this.owner = owner;
    device = owner.handle();
    blockLayout = setLayout(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC);
    imageLayout = setLayout(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);
    try (MemoryStack stack = stackPush()) {
      VkPipelineLayoutCreateInfo info =
          VkPipelineLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pSetLayouts(stack.longs(blockLayout, imageLayout));
      pipelineLayout =
          VulkanErrors.create(
              "vkCreatePipelineLayout", out -> vkCreatePipelineLayout(device, info, null, out));
    }
    blocks = blocks(LEAST_DRAWS);
    pool = pool(LEAST_DRAWS);
  }

  long pipelineLayout() {
    return pipelineLayout;
  }

  private long setLayout(int type) {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorSetLayoutCreateInfo info =
          VkDescriptorSetLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pBindings(
                  VkDescriptorSetLayoutBinding.calloc(1, stack)
                      .descriptorType(type)
                      .descriptorCount(1)
                      .stageFlags(VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT));
      return VulkanErrors.create(
          "vkCreateDescriptorSetLayout",
          out -> vkCreateDescriptorSetLayout(device, info, null, out));
    }
  }

  private HostBuffer blocks(int draws) {
    return new HostBuffer(owner, (long) draws * BLOCK_STRIDE, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT);
  }

  private long pool(int draws) {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorPoolSize.Buffer sizes = VkDescriptorPoolSize.malloc(2, stack);
      sizes.get(0).set(VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, 1);
      sizes.get(1).set(VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, draws);
      VkDescriptorPoolCreateInfo info =
          VkDescriptorPoolCreateInfo.calloc(stack)
              .sType$Default()
              .maxSets(1 + draws)
              .pPoolSizes(sizes);
      return VulkanErrors.create(
          "vkCreateDescriptorPool", out -> vkCreateDescriptorPool(device, info, null, out));
    }
  }

  /** Makes room for a scene of at most this many draws. The queue must be idle. */
  void startScene(int draws) {
    if ((long) draws * BLOCK_STRIDE > blocks.size()) {
      long largerPool = pool(2 * draws);
      vkDestroyDescriptorPool(device, pool, null);
      pool = largerPool;
      HostBuffer larger = blocks(2 * draws);
      blocks.close();
      blocks = larger;
    }
    VulkanErrors.check(vkResetDescriptorPool(device, pool, 0), "vkResetDescriptorPool");
    blocksUsed = 0;
    blockSet = allocate(blockLayout);
    try (MemoryStack stack = stackPush()) {
      vkUpdateDescriptorSets(
          device,
          write(blockSet, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, stack)
              .pBufferInfo(
                  VkDescriptorBufferInfo.calloc(1, stack)
                      .buffer(blocks.handle())
                      .range(Uniforms.BYTES)),
          null);
    }
  }

  private long allocate(long layout) {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorSetAllocateInfo info =
          VkDescriptorSetAllocateInfo.calloc(stack)
              .sType$Default()
              .descriptorPool(pool)
              .pSetLayouts(stack.longs(layout));
      return VulkanErrors.create(
          "vkAllocateDescriptorSets", out -> vkAllocateDescriptorSets(device, info, out));
    }
  }

  private static VkWriteDescriptorSet.Buffer write(long set, int type, MemoryStack stack) {
    return VkWriteDescriptorSet.calloc(1, stack)
        .sType$Default()
        .dstSet(set)
        .descriptorCount(1)
        .descriptorType(type);
  }

  /** Binds a fresh block of uniforms, and gives it to be filled. */
  ByteBuffer bindBlock(VkCommandBuffer commands) {
    int offset = BLOCK_STRIDE * blocksUsed++;
    vkCmdBindDescriptorSets(
        commands,
        VK_PIPELINE_BIND_POINT_GRAPHICS,
        pipelineLayout,
        0,
        new long[] {blockSet},
        new int[] {offset});
    return blocks.from(offset).bytes(Uniforms.BYTES);
  }

  /**
   * Binds an image with nearest filtering.
   *
   * @param compare the shadow comparison, or null for none
   */
  void bindImage(VkCommandBuffer commands, long view, @Nullable DepthFunc compare) {
    long set = allocate(imageLayout);
    try (MemoryStack stack = stackPush()) {
      vkUpdateDescriptorSets(
          device,
          write(set, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, stack)
              .pImageInfo(
                  VkDescriptorImageInfo.calloc(1, stack)
                      .sampler(
                          samplers.computeIfAbsent(Optional.ofNullable(compare), this::sampler))
                      .imageView(view)
                      .imageLayout(VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL)),
          null);
      vkCmdBindDescriptorSets(
          commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipelineLayout, 1, stack.longs(set), null);
    }
  }

  private long sampler(Optional<DepthFunc> compare) {
    try (MemoryStack stack = stackPush()) {
      VkSamplerCreateInfo info =
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .magFilter(VK_FILTER_NEAREST)
              .minFilter(VK_FILTER_NEAREST)
              .addressModeU(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)
              .addressModeV(VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE);
      if (compare.isPresent()) {
        owner.capabilities().requireComparisonSamplers();
        info.compareEnable(true).compareOp(Conversions.compareOp(compare.get()));
      }
      return VulkanErrors.create(
          "vkCreateSampler", out -> vkCreateSampler(device, info, null, out));
    }
  }

  @Override
  public void close() {
    samplers.values().forEach(sampler -> vkDestroySampler(device, sampler, null));
    vkDestroyDescriptorPool(device, pool, null);
    blocks.close();
    vkDestroyPipelineLayout(device, pipelineLayout, null);
    vkDestroyDescriptorSetLayout(device, imageLayout, null);
    vkDestroyDescriptorSetLayout(device, blockLayout, null);
  }
}
