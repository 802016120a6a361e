package dev.depthgauge.device.vulkan.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_LEVEL_PRIMARY;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.vkAllocateCommandBuffers;
import static org.lwjgl.vulkan.VK10.vkBeginCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkCreateCommandPool;
import static org.lwjgl.vulkan.VK10.vkDestroyCommandPool;
import static org.lwjgl.vulkan.VK10.vkEndCommandBuffer;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;
import static org.lwjgl.vulkan.VK10.vkResetCommandPool;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;

/** The command buffers of one scene: one, and another after each that is handed to the queue. */
public final class CommandBuffers implements AutoCloseable {
  private final LogicalDevice device;
  private final int usage;
  private final long pool;
  private final List<VkCommandBuffer> buffers = new ArrayList<>();
  private int submitted;
  private boolean recording;

  /** Each buffer is begun with these usage flags. */
  public CommandBuffers(LogicalDevice device, int usage) {
    this.device = device;
    this.usage = usage;
    try (MemoryStack stack = stackPush()) {
      VkCommandPoolCreateInfo info =
          VkCommandPoolCreateInfo.calloc(stack)
              .sType$Default()
              .queueFamilyIndex(device.queueFamily());
      pool =
          VulkanErrors.create(
              "vkCreateCommandPool", out -> vkCreateCommandPool(device.handle(), info, null, out));
    }
  }

  /** Drops all that was recorded. The queue must be idle. */
  public void reset() {
    VulkanErrors.check(vkResetCommandPool(device.handle(), pool, 0), "vkResetCommandPool");
    submitted = 0;
    recording = false;
  }

  /** The buffer to record into. */
  public VkCommandBuffer current() {
    if (!recording) {
      if (submitted == buffers.size()) {
        buffers.add(allocate());
      }
      try (MemoryStack stack = stackPush()) {
        VkCommandBufferBeginInfo info =
            VkCommandBufferBeginInfo.calloc(stack).sType$Default().flags(usage);
        VulkanErrors.check(
            vkBeginCommandBuffer(buffers.get(submitted), info), "vkBeginCommandBuffer");
      }
      recording = true;
    }
    return buffers.get(submitted);
  }

  private VkCommandBuffer allocate() {
    try (MemoryStack stack = stackPush()) {
      VkCommandBufferAllocateInfo info =
          VkCommandBufferAllocateInfo.calloc(stack)
              .sType$Default()
              .commandPool(pool)
              .level(VK_COMMAND_BUFFER_LEVEL_PRIMARY)
              .commandBufferCount(1);
      PointerBuffer made = stack.mallocPointer(1);
      VulkanErrors.check(
          vkAllocateCommandBuffers(device.handle(), info, made), "vkAllocateCommandBuffers");
      return new VkCommandBuffer(made.get(0), device.handle());
    }
  }

  /** Hands what was recorded to the queue, and does not wait. */
  public void submit() {
    VkCommandBuffer buffer = current();
    VulkanErrors.check(vkEndCommandBuffer(buffer), "vkEndCommandBuffer");
    recording = false;
    submitted++;
    try (MemoryStack stack = stackPush()) {
      VkSubmitInfo info =
          VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(buffer));
      VulkanErrors.check(vkQueueSubmit(device.queue(), info, VK_NULL_HANDLE), "vkQueueSubmit");
    }
  }

  @Override
  public void close() {
    vkDestroyCommandPool(device.handle(), pool, null);
  }
}
