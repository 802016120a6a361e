package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.vkBindImageMemory;
import static org.lwjgl.vulkan.VK10.vkCreateImage;
import static org.lwjgl.vulkan.VK10.vkCreateImageView;
import static org.lwjgl.vulkan.VK10.vkDestroyImage;
import static org.lwjgl.vulkan.VK10.vkDestroyImageView;
import static org.lwjgl.vulkan.VK10.vkFreeMemory;
import static org.lwjgl.vulkan.VK10.vkGetImageMemoryRequirements;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.vulkan.context.Capabilities;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;

/** A {@code VkImage} with its memory and its views. */
final class DeviceImage implements AutoCloseable {
  private final VkDevice device;
  private final long handle;
  private final Map<ImageView, Long> views = new HashMap<>();
  private long memory;

  DeviceImage(LogicalDevice owner, Image image) {
    device = owner.handle();
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info = createInfo(image, owner.capabilities(), stack);
      handle = VulkanErrors.create("vkCreateImage", out -> vkCreateImage(device, info, null, out));
      VkMemoryRequirements needs = VkMemoryRequirements.malloc(stack);
      vkGetImageMemoryRequirements(device, handle, needs);
      try {
        memory = owner.allocate(needs, 0, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
        VulkanErrors.check(vkBindImageMemory(device, handle, memory, 0), "vkBindImageMemory");
      } catch (DriverException e) {
        close();
        throw e;
      }
    }
  }

  /** Refuses an image that the device cannot make. */
  private static VkImageCreateInfo createInfo(
      Image image, Capabilities capabilities, MemoryStack stack) {
    Target target = image.target();
    String name = image.holdsIds() ? "colour" : Names.of(target.format());
    if (!image.holdsIds()
        && !capabilities.has(image.format(), Vk.FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT)) {
      // A scene with an optional format that the device lacks never reaches the back end.
      throw new DriverException("the driver lacks the required format " + name);
    }
    Flags usage =
        capabilities.has(image.format(), Vk.FORMAT_FEATURE_SAMPLED_IMAGE_BIT)
            ? image.usage()
            : image.usage().without(Vk.IMAGE_USAGE_SAMPLED_BIT);
    VkImageCreateInfo info =
        VkImageCreateInfo.calloc(stack)
            .sType$Default()
            .flags(image.createFlags().value())
            .imageType(Image.TYPE.value())
            .format(image.format().value())
            .mipLevels(target.levels())
            .arrayLayers(target.layers())
            .samples(target.samples())
            .tiling(Image.TILING.value())
            .usage(usage.value());
    info.extent().set(target.size().width(), target.size().height(), 1);
    capabilities.require(info, name + " images");
    return info;
  }

  long handle() {
    return handle;
  }

  long view(ImageView view) {
    return views.computeIfAbsent(view, this::createView);
  }

  private long createView(ImageView view) {
    Subresource first = view.first();
    try (MemoryStack stack = stackPush()) {
      VkImageViewCreateInfo info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(handle)
              .viewType(view.type().value())
              .format(first.image().format().value());
      info.subresourceRange()
          .set(view.aspects().value(), first.level(), 1, first.layer(), view.layers());
      return VulkanErrors.create(
          "vkCreateImageView", out -> vkCreateImageView(device, info, null, out));
    }
  }

  @Override
  public void close() {
    views.values().forEach(view -> vkDestroyImageView(device, view, null));
    vkDestroyImage(device, handle, null);
    vkFreeMemory(device, memory, null);
  }
}
