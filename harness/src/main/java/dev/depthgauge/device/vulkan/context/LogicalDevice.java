package dev.depthgauge.device.vulkan.context;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_GRAPHICS_BIT;
import static org.lwjgl.vulkan.VK10.vkAllocateMemory;
import static org.lwjgl.vulkan.VK10.vkCreateDevice;
import static org.lwjgl.vulkan.VK10.vkDestroyDevice;
import static org.lwjgl.vulkan.VK10.vkGetDeviceQueue;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceMemoryProperties;
import static org.lwjgl.vulkan.VK10.vkGetPhysicalDeviceQueueFamilyProperties;
import static org.lwjgl.vulkan.VK10.vkQueueWaitIdle;
import static org.lwjgl.vulkan.VK11.VK_API_VERSION_1_1;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.NoDeviceException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkMemoryAllocateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkPhysicalDeviceMemoryProperties;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** An opened device with its one queue, its memory, and the objects that wait to be destroyed. */
public final class LogicalDevice implements AutoCloseable {
  private final VkDevice handle;
  private final Capabilities capabilities;
  private final int queueFamily;
  private final VkQueue queue;
  private final VkPhysicalDeviceMemoryProperties memory = VkPhysicalDeviceMemoryProperties.create();
  private final List<Runnable> retired = new ArrayList<>();

  public LogicalDevice(VkPhysicalDevice physical) {
    capabilities = new Capabilities(physical);
    queueFamily = graphicsFamily(physical);
    vkGetPhysicalDeviceMemoryProperties(physical, memory);
    try (MemoryStack stack = stackPush()) {
      VkDeviceCreateInfo info =
          VkDeviceCreateInfo.calloc(stack)
              .sType$Default()
              .pQueueCreateInfos(
                  VkDeviceQueueCreateInfo.calloc(1, stack)
                      .sType$Default()
                      .queueFamilyIndex(queueFamily)
                      .pQueuePriorities(stack.floats(1)));
      capabilities.enable(info, stack);
      PointerBuffer made = stack.mallocPointer(1);
      VulkanErrors.check(vkCreateDevice(physical, info, null, made), "vkCreateDevice");
      handle = new VkDevice(made.get(0), physical, info, VK_API_VERSION_1_1);
      vkGetDeviceQueue(handle, queueFamily, 0, made);
      queue = new VkQueue(made.get(0), handle);
    }
  }

  private static int graphicsFamily(VkPhysicalDevice physical) {
    try (MemoryStack stack = stackPush()) {
      IntBuffer count = stack.mallocInt(1);
      vkGetPhysicalDeviceQueueFamilyProperties(physical, count, null);
      VkQueueFamilyProperties.Buffer families = VkQueueFamilyProperties.malloc(count.get(0), stack);
      vkGetPhysicalDeviceQueueFamilyProperties(physical, count, families);
      return IntStream.range(0, count.get(0))
          .filter(i -> (families.get(i).queueFlags() & VK_QUEUE_GRAPHICS_BIT) != 0)
          .findFirst()
          .orElseThrow(() -> new NoDeviceException("it has no queue for graphics"));
    }
  }

  public VkDevice handle() {
    return handle;
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  int queueFamily() {
    return queueFamily;
  }

  public VkQueue queue() {
    return queue;
  }

  /** Memory with the required properties, and with the preferred ones too if there is such. */
  public long allocate(VkMemoryRequirements needs, int required, int preferred) {
    int type =
        IntStream.concat(memoryTypes(needs, required | preferred), memoryTypes(needs, required))
            .findFirst()
            .orElseThrow(
                () -> new DriverException("the driver offers no memory of a required type"));
    try (MemoryStack stack = stackPush()) {
      VkMemoryAllocateInfo info =
          VkMemoryAllocateInfo.calloc(stack)
              .sType$Default()
              .allocationSize(needs.size())
              .memoryTypeIndex(type);
      return VulkanErrors.create(
          "vkAllocateMemory", out -> vkAllocateMemory(handle, info, null, out));
    }
  }

  private IntStream memoryTypes(VkMemoryRequirements needs, int properties) {
    return IntStream.range(0, memory.memoryTypeCount())
        .filter(i -> (needs.memoryTypeBits() >> i & 1) != 0)
        .filter(i -> (memory.memoryTypes(i).propertyFlags() & properties) == properties);
  }

  /** Puts off destroying something that the commands of the present scene may still use. */
  public void retire(Runnable destroy) {
    retired.add(destroy);
  }

  public void waitIdle() {
    VulkanErrors.check(vkQueueWaitIdle(queue), "vkQueueWaitIdle");
  }

  /** Call it only between scenes, with the queue idle. */
  public void destroyRetired() {
    retired.forEach(Runnable::run);
    retired.clear();
  }

  @Override
  public void close() {
    destroyRetired();
    vkDestroyDevice(handle, null);
  }
}
