package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;
import static org.lwjgl.vulkan.VK10.vkBindBufferMemory;
import static org.lwjgl.vulkan.VK10.vkCreateBuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyBuffer;
import static org.lwjgl.vulkan.VK10.vkFreeMemory;
import static org.lwjgl.vulkan.VK10.vkGetBufferMemoryRequirements;
import static org.lwjgl.vulkan.VK10.vkMapMemory;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkMemoryRequirements;

/** A buffer in coherent memory that stays mapped. */
public final class HostBuffer implements AutoCloseable {
  private final VkDevice device;
  private final long handle;
  private final long size;
  private long memory;
  private long address;

  /** A stretch of a buffer. */
  public record Range(HostBuffer buffer, long offset) {
    public long address() {
      return buffer.address + offset;
    }

    public ByteBuffer bytes(int length) {
      return memByteBuffer(address(), length);
    }
  }

  HostBuffer(LogicalDevice owner, long size, int usage) {
    device = owner.handle();
    this.size = size;
    try (MemoryStack stack = stackPush()) {
      VkBufferCreateInfo info =
          VkBufferCreateInfo.calloc(stack).sType$Default().size(size).usage(usage);
      handle =
          VulkanErrors.create("vkCreateBuffer", out -> vkCreateBuffer(device, info, null, out));
      VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
      vkGetBufferMemoryRequirements(device, handle, needs);
      try {
        // Reading uncached memory is slower by orders of magnitude.
        memory =
            owner.allocate(
                needs,
                VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT,
                usage == VK_BUFFER_USAGE_TRANSFER_DST_BIT ? VK_MEMORY_PROPERTY_HOST_CACHED_BIT : 0);
        VulkanErrors.check(vkBindBufferMemory(device, handle, memory, 0), "vkBindBufferMemory");
        PointerBuffer mapped = stack.mallocPointer(1);
        VulkanErrors.check(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, mapped), "vkMapMemory");
        address = mapped.get(0);
      } catch (DriverException e) {
        close();
        throw e;
      }
    }
  }

  public long handle() {
    return handle;
  }

  long size() {
    return size;
  }

  public Range from(long offset) {
    return new Range(this, offset);
  }

  @Override
  public void close() {
    vkDestroyBuffer(device, handle, null);
    vkFreeMemory(device, memory, null);
  }
}
