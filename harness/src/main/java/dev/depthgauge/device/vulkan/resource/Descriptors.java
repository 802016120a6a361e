package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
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

import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import dev.depthgauge.device.vulkan.description.DescriptorSet;
import dev.depthgauge.device.vulkan.description.Sampler;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import java.util.HashMap;
import java.util.Map;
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
public final class Descriptors implements AutoCloseable {
  /** The coarsest alignment that a device may ask of a uniform block. */
  private static final int BLOCK_STRIDE = 256;

  private static final int LEAST_DRAWS = 64;

  private final LogicalDevice owner;
  private final VkDevice device;
  private final long blockLayout;
  private final long imageLayout;
  private final long pipelineLayout;
  private final Map<Sampler, Long> samplers = new HashMap<>();
  private HostBuffer blocks;
  private long pool;
  private long blockSet;
  private int blocksUsed;

  Descriptors(LogicalDevice owner) {
    this.owner = owner;
    device = owner.handle();
    blockLayout = setLayout(DescriptorSet.UNIFORMS);
    imageLayout = setLayout(DescriptorSet.IMAGE);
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

  private long setLayout(DescriptorSet set) {
    try (MemoryStack stack = stackPush()) {
      VkDescriptorSetLayoutCreateInfo info =
          VkDescriptorSetLayoutCreateInfo.calloc(stack)
              .sType$Default()
              .pBindings(
                  VkDescriptorSetLayoutBinding.calloc(1, stack)
                      .descriptorType(set.type().value())
                      .descriptorCount(1)
                      .stageFlags(DescriptorSet.STAGES.value()));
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
      sizes.get(0).set(DescriptorSet.UNIFORMS.type().value(), 1);
      sizes.get(1).set(DescriptorSet.IMAGE.type().value(), draws);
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
          write(blockSet, DescriptorSet.UNIFORMS, stack)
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

  private static VkWriteDescriptorSet.Buffer write(
      long handle, DescriptorSet set, MemoryStack stack) {
    return VkWriteDescriptorSet.calloc(1, stack)
        .sType$Default()
        .dstSet(handle)
        .descriptorCount(1)
        .descriptorType(set.type().value());
  }

  /** Binds a fresh block that holds these values. */
  public void bindUniforms(VkCommandBuffer commands, Uniforms uniforms) {
    int offset = BLOCK_STRIDE * blocksUsed++;
    uniforms.writeTo(blocks.from(offset).bytes(Uniforms.BYTES));
    vkCmdBindDescriptorSets(
        commands,
        VK_PIPELINE_BIND_POINT_GRAPHICS,
        pipelineLayout,
        DescriptorSet.UNIFORMS.ordinal(),
        new long[] {blockSet},
        new int[] {offset});
  }

  public void bindImage(VkCommandBuffer commands, long view, Vk layout, Sampler sampler) {
    long set = allocate(imageLayout);
    try (MemoryStack stack = stackPush()) {
      vkUpdateDescriptorSets(
          device,
          write(set, DescriptorSet.IMAGE, stack)
              .pImageInfo(
                  VkDescriptorImageInfo.calloc(1, stack)
                      .sampler(samplers.computeIfAbsent(sampler, this::createSampler))
                      .imageView(view)
                      .imageLayout(layout.value())),
          null);
      vkCmdBindDescriptorSets(
          commands,
          VK_PIPELINE_BIND_POINT_GRAPHICS,
          pipelineLayout,
          DescriptorSet.IMAGE.ordinal(),
          stack.longs(set),
          null);
    }
  }

  private long createSampler(Sampler sampler) {
    try (MemoryStack stack = stackPush()) {
      VkSamplerCreateInfo info =
          VkSamplerCreateInfo.calloc(stack)
              .sType$Default()
              .magFilter(sampler.filter().value())
              .minFilter(sampler.filter().value())
              .addressModeU(sampler.addressMode().value())
              .addressModeV(sampler.addressMode().value());
      Vk compareOp = sampler.compareOp();
      if (compareOp != null) {
        info.compareEnable(true).compareOp(compareOp.value());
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
