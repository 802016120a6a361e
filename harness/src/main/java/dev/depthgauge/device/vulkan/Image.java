package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_SHADER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_COLOR_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TILING_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_VIEW_TYPE_2D_ARRAY;
import static org.lwjgl.vulkan.VK10.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;
import static org.lwjgl.vulkan.VK10.vkBindImageMemory;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;
import static org.lwjgl.vulkan.VK10.vkCreateImage;
import static org.lwjgl.vulkan.VK10.vkCreateImageView;
import static org.lwjgl.vulkan.VK10.vkDestroyImage;
import static org.lwjgl.vulkan.VK10.vkDestroyImageView;
import static org.lwjgl.vulkan.VK10.vkFreeMemory;
import static org.lwjgl.vulkan.VK10.vkGetImageMemoryRequirements;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkImageCreateInfo;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkMemoryRequirements;

/** The depth or the ids of a target. Each slice is moved to the best layout for each use of it. */
final class Image implements AutoCloseable {
  private final VkDevice device;
  private final Target target;
  private final int format;
  private final int aspects;
  private final long handle;
  private final Use[] lastUses;
  private final Map<View, Long> views = new HashMap<>();
  private long memory;

  /** What a slice is used for, with the stages and accesses that a barrier must name. */
  enum Use {
    NONE(VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, 0),
    /** A resolve counts as colour output, even of depth. */
    ATTACHMENT(
        VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
            | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
            | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
        VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT
            | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
            | VK_ACCESS_COLOR_ATTACHMENT_READ_BIT
            | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT),
    SOURCE(VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_READ_BIT),
    DESTINATION(VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT),
    SAMPLED(VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT);

    private final int stages;
    private final int accesses;

    Use(int stages, int accesses) {
      this.stages = stages;
      this.accesses = accesses;
    }
  }

  private record View(int type, int aspects, int layer, int layers, int level) {}

  /**
   * Makes an image.
   *
   * @param aspects colour for the ids, or else all that the depth format has
   */
  Image(LogicalDevice owner, Target target, int aspects, boolean sampled) {
    device = owner.handle();
    this.target = target;
    this.aspects = aspects;
    format =
        isColour()
            ? Conversions.idFormat(AttachmentFormats.of(target))
            : Conversions.format(target.format());
    lastUses = new Use[target.layers() * target.levels()];
    try (MemoryStack stack = stackPush()) {
      VkImageCreateInfo info =
          VkImageCreateInfo.calloc(stack)
              .sType$Default()
              .flags(target.kind() == Target.Kind.CUBE ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0)
              .imageType(VK_IMAGE_TYPE_2D)
              .format(format)
              .mipLevels(target.levels())
              .arrayLayers(target.layers())
              .samples(target.samples())
              .tiling(VK_IMAGE_TILING_OPTIMAL)
              .usage(
                  (isColour()
                          ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
                          : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT)
                      | (sampled ? VK_IMAGE_USAGE_SAMPLED_BIT : 0)
                      | VK_IMAGE_USAGE_TRANSFER_SRC_BIT
                      | VK_IMAGE_USAGE_TRANSFER_DST_BIT);
      info.extent().set(target.size().width(), target.size().height(), 1);
      owner
          .capabilities()
          .require(info, (isColour() ? "colour" : Names.of(target.format())) + " images");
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
    forget();
  }

  long handle() {
    return handle;
  }

  int aspects() {
    return aspects;
  }

  private boolean isColour() {
    return aspects == VK_IMAGE_ASPECT_COLOR_BIT;
  }

  /** Lets the driver drop the content, as a scene may count on none. */
  void forget() {
    Arrays.fill(lastUses, Use.NONE);
  }

  /** Records the barrier between a slice's last use and its next, and gives its new layout. */
  int prepare(VkCommandBuffer commands, Slice slice, Use use) {
    int index = slice.level() * target.layers() + slice.layer();
    Use last = lastUses[index];
    lastUses[index] = use;
    try (MemoryStack stack = stackPush()) {
      VkImageMemoryBarrier.Buffer barrier =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(last.accesses)
              .dstAccessMask(use.accesses)
              .oldLayout(layout(last))
              .newLayout(layout(use))
              .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .image(handle)
              .subresourceRange(range(slice, stack));
      vkCmdPipelineBarrier(commands, last.stages, use.stages, 0, null, null, barrier);
    }
    return layout(use);
  }

  private int layout(Use use) {
    return switch (use) {
      case NONE -> VK_IMAGE_LAYOUT_UNDEFINED;
      case ATTACHMENT ->
          isColour()
              ? VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
              : VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
      case SOURCE -> VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
      case DESTINATION -> VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
      case SAMPLED -> VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
    };
  }

  VkImageSubresourceRange range(Slice slice, MemoryStack stack) {
    return VkImageSubresourceRange.malloc(stack).set(aspects, slice.level(), 1, slice.layer(), 1);
  }

  /** Prepares a slice to be drawn to, and gives its view. */
  long attach(VkCommandBuffer commands, Slice slice) {
    prepare(commands, slice, Use.ATTACHMENT);
    return view(new View(VK_IMAGE_VIEW_TYPE_2D, aspects, slice.layer(), 1, slice.level()));
  }

  /** Prepares all the layers of a slice's level for a shader. */
  void expose(VkCommandBuffer commands, Slice slice) {
    for (int layer = 0; layer < target.layers(); layer++) {
      prepare(commands, new Slice(slice.target(), layer, slice.level()), Use.SAMPLED);
    }
  }

  /** The view of all the layers of a slice's level, less stencil. */
  long sampledView(Slice slice) {
    int type =
        target.kind() == Target.Kind.ARRAY ? VK_IMAGE_VIEW_TYPE_2D_ARRAY : VK_IMAGE_VIEW_TYPE_2D;
    return view(
        new View(type, aspects & ~VK_IMAGE_ASPECT_STENCIL_BIT, 0, target.layers(), slice.level()));
  }

  private long view(View view) {
    return views.computeIfAbsent(view, this::createView);
  }

  private long createView(View view) {
    try (MemoryStack stack = stackPush()) {
      VkImageViewCreateInfo info =
          VkImageViewCreateInfo.calloc(stack)
              .sType$Default()
              .image(handle)
              .viewType(view.type())
              .format(format);
      info.subresourceRange().set(view.aspects(), view.level(), 1, view.layer(), view.layers());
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
