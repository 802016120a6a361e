package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_HOST_READ_BIT;
import static org.lwjgl.vulkan.VK10.VK_ACCESS_TRANSFER_WRITE_BIT;
import static org.lwjgl.vulkan.VK10.VK_FILTER_NEAREST;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_BLIT_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_BLIT_SRC_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_DEPTH_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_ASPECT_STENCIL_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_HOST_BIT;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_STAGE_TRANSFER_BIT;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearColorImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearDepthStencilImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBufferToImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImageToBuffer;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Upload;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkMemoryBarrier;

/** The commands that work on images outside any pass. */
final class Transfers {
  private final Resources resources;
  private final Targets targets;

  Transfers(Resources resources) {
    this.resources = resources;
    targets = resources.targets();
  }

  void clear(Clear clear) {
    VkCommandBuffer commands = resources.commands().current();
    Slice slice = clear.slice();
    Image depth = targets.of(slice).depth();
    Image ids = targets.of(slice).ids();
    try (MemoryStack stack = stackPush()) {
      vkCmdClearDepthStencilImage(
          commands,
          depth.handle(),
          depth.prepare(commands, slice, Image.Use.DESTINATION),
          Conversions.set(VkClearDepthStencilValue.malloc(stack), clear),
          depth.range(slice, stack));
      if (ids != null) {
        vkCmdClearColorImage(
            commands,
            ids.handle(),
            ids.prepare(commands, slice, Image.Use.DESTINATION),
            VkClearColorValue.calloc(stack),
            ids.range(slice, stack));
      }
    }
  }

  void upload(Upload upload) {
    DepthFormat format = targets.target(upload.slice()).format();
    int[] codes = upload.codes(format.encoding());
    int depthBytes = Conversions.depthBytes(format) * codes.length;
    HostBuffer.Range depth = resources.hostData().take(depthBytes);
    ByteBuffer bytes = depth.bytes(depthBytes);
    if (format == DepthFormat.D16) {
      Arrays.stream(codes).forEach(code -> bytes.putShort((short) code));
    } else {
      bytes.asIntBuffer().put(codes);
    }
    send(depth, upload, VK_IMAGE_ASPECT_DEPTH_BIT);
    if (format.hasStencil()) {
      HostBuffer.Range stencil = resources.hostData().take(codes.length);
      memSet(stencil.address(), upload.stencil(), codes.length);
      send(stencil, upload, VK_IMAGE_ASPECT_STENCIL_BIT);
    }
  }

  private void send(HostBuffer.Range from, Upload upload, int aspect) {
    VkCommandBuffer commands = resources.commands().current();
    Image image = targets.of(upload.slice()).depth();
    try (MemoryStack stack = stackPush()) {
      vkCmdCopyBufferToImage(
          commands,
          from.buffer().handle(),
          image.handle(),
          image.prepare(commands, upload.slice(), Image.Use.DESTINATION),
          region(upload.slice(), aspect, upload.rect(), stack).bufferOffset(from.offset()));
    }
  }

  /**
   * Copies the depth or the ids of a slice to where the host can read them once the queue is idle.
   */
  void download(Image image, Slice slice, HostBuffer to) {
    VkCommandBuffer commands = resources.commands().current();
    try (MemoryStack stack = stackPush()) {
      vkCmdCopyImageToBuffer(
          commands,
          image.handle(),
          image.prepare(commands, slice, Image.Use.SOURCE),
          to.handle(),
          region(
              slice, image.aspects() & ~VK_IMAGE_ASPECT_STENCIL_BIT, targets.whole(slice), stack));
      VkMemoryBarrier.Buffer barrier =
          VkMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(VK_ACCESS_TRANSFER_WRITE_BIT)
              .dstAccessMask(VK_ACCESS_HOST_READ_BIT);
      vkCmdPipelineBarrier(
          commands,
          VK_PIPELINE_STAGE_TRANSFER_BIT,
          VK_PIPELINE_STAGE_HOST_BIT,
          0,
          barrier,
          null,
          null);
    }
  }

  private static VkBufferImageCopy.Buffer region(
      Slice slice, int aspect, Rect rect, MemoryStack stack) {
    VkBufferImageCopy.Buffer region =
        VkBufferImageCopy.calloc(1, stack).imageSubresource(layers(slice, aspect, stack));
    region.imageOffset().set(rect.x(), rect.y(), 0);
    region.imageExtent().set(rect.width(), rect.height(), 1);
    return region;
  }

  private static VkImageSubresourceLayers layers(Slice slice, int aspects, MemoryStack stack) {
    return VkImageSubresourceLayers.malloc(stack).set(aspects, slice.level(), slice.layer(), 1);
  }

  void copy(Copy copy) {
    Image source = targets.of(copy.source()).depth();
    Image image = targets.of(copy.slice()).depth();
    Target target = targets.target(copy.slice());
    int aspects = Conversions.aspects(copy.aspects(), target) & image.aspects();
    if (aspects == 0) {
      return;
    }
    VkCommandBuffer commands = resources.commands().current();
    int sourceLayout = source.prepare(commands, copy.source(), Image.Use.SOURCE);
    int layout = image.prepare(commands, copy.slice(), Image.Use.DESTINATION);
    try (MemoryStack stack = stackPush()) {
      if (copy.method() == Copy.Method.RAW) {
        vkCmdCopyImage(
            commands,
            source.handle(),
            sourceLayout,
            image.handle(),
            layout,
            raw(copy, aspects, stack));
      } else {
        Capabilities capabilities = resources.device().capabilities();
        capabilities.require(
            target.format(), VK_FORMAT_FEATURE_BLIT_SRC_BIT, "VK_FORMAT_FEATURE_BLIT_SRC_BIT");
        capabilities.require(
            target.format(), VK_FORMAT_FEATURE_BLIT_DST_BIT, "VK_FORMAT_FEATURE_BLIT_DST_BIT");
        vkCmdBlitImage(
            commands,
            source.handle(),
            sourceLayout,
            image.handle(),
            layout,
            blit(copy, aspects, stack),
            VK_FILTER_NEAREST);
      }
    }
  }

  private static VkImageCopy.Buffer raw(Copy copy, int aspects, MemoryStack stack) {
    VkImageCopy.Buffer region =
        VkImageCopy.calloc(1, stack)
            .srcSubresource(layers(copy.source(), aspects, stack))
            .dstSubresource(layers(copy.slice(), aspects, stack));
    region.srcOffset().set(copy.from().x(), copy.from().y(), 0);
    region.dstOffset().set(copy.to().x(), copy.to().y(), 0);
    region.extent().set(copy.to().width(), copy.to().height(), 1);
    return region;
  }

  private static VkImageBlit.Buffer blit(Copy copy, int aspects, MemoryStack stack) {
    VkImageBlit.Buffer region =
        VkImageBlit.calloc(1, stack)
            .srcSubresource(layers(copy.source(), aspects, stack))
            .dstSubresource(layers(copy.slice(), aspects, stack));
    Rect from = copy.from();
    Rect to = copy.to();
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    region.srcOffsets(0).set(from.x(), from.y(), 0);
    region.srcOffsets(1).set(from.right(), from.top(), 1);
    region.dstOffsets(0).set(flipX ? to.right() : to.x(), flipY ? to.top() : to.y(), 0);
    region.dstOffsets(1).set(flipX ? to.x() : to.right(), flipY ? to.y() : to.top(), 1);
    return region;
  }
}
