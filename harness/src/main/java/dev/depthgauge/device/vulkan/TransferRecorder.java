package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memSet;
import static org.lwjgl.vulkan.VK10.vkCmdBlitImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearColorImage;
import static org.lwjgl.vulkan.VK10.vkCmdClearDepthStencilImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyBufferToImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImage;
import static org.lwjgl.vulkan.VK10.vkCmdCopyImageToBuffer;

import dev.depthgauge.device.vulkan.command.TransferCommands;
import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageRegion;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.resource.HostBuffer;
import dev.depthgauge.device.vulkan.resource.Resources;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.step.Upload;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkBufferImageCopy;
import org.lwjgl.vulkan.VkClearColorValue;
import org.lwjgl.vulkan.VkClearDepthStencilValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageBlit;
import org.lwjgl.vulkan.VkImageCopy;
import org.lwjgl.vulkan.VkImageSubresourceLayers;
import org.lwjgl.vulkan.VkImageSubresourceRange;
import org.lwjgl.vulkan.VkOffset3D;

/** Records transfer commands for the driver. */
record TransferRecorder(Resources resources) implements TransferCommands<HostBuffer> {
  /** The most that any format takes, so that a read buffer fits every frame of its size. */
  private static final long TEXEL_BYTES = 4;

  private VkCommandBuffer buffer() {
    return resources.commandBuffers().current();
  }

  private long image(ImageRegion region) {
    return resources.images().handle(region.subresource());
  }

  @Override
  public void clearDepthStencilImage(Subresource subresource, Vk layout, ClearValue value) {
    try (MemoryStack stack = stackPush()) {
      vkCmdClearDepthStencilImage(
          buffer(),
          resources.images().handle(subresource),
          layout.value(),
          VkClearDepthStencilValue.malloc(stack).set(value.depth(), value.stencil()),
          range(subresource, stack));
    }
  }

  @Override
  public void clearColourImage(Subresource subresource, Vk layout) {
    try (MemoryStack stack = stackPush()) {
      vkCmdClearColorImage(
          buffer(),
          resources.images().handle(subresource),
          layout.value(),
          VkClearColorValue.calloc(stack),
          range(subresource, stack));
    }
  }

  @Override
  public void uploadDepth(ImageRegion to, Upload ramp) {
    Image image = to.subresource().image();
    int bytes = image.packing().bytes() * to.texels();
    HostBuffer.Range from = resources.hostData().take(bytes);
    image.packing().pack(ramp.codes(image.target().format().encoding()), from.bytes(bytes));
    copyToImage(from, to);
  }

  @Override
  public void uploadStencil(ImageRegion to, int value) {
    HostBuffer.Range from = resources.hostData().take(to.texels());
    memSet(from.address(), value, to.texels());
    copyToImage(from, to);
  }

  private void copyToImage(HostBuffer.Range from, ImageRegion to) {
    try (MemoryStack stack = stackPush()) {
      vkCmdCopyBufferToImage(
          buffer(),
          from.buffer().handle(),
          image(to),
          to.layout().value(),
          bufferCopy(to, stack).bufferOffset(from.offset()));
    }
  }

  @Override
  public void copyImage(ImageRegion from, ImageRegion to) {
    try (MemoryStack stack = stackPush()) {
      VkImageCopy.Buffer copy =
          VkImageCopy.calloc(1, stack)
              .srcSubresource(layers(from, stack))
              .dstSubresource(layers(to, stack));
      copy.srcOffset().set(from.rect().x(), from.rect().y(), 0);
      copy.dstOffset().set(to.rect().x(), to.rect().y(), 0);
      copy.extent().set(to.rect().width(), to.rect().height(), 1);
      vkCmdCopyImage(
          buffer(), image(from), from.layout().value(), image(to), to.layout().value(), copy);
    }
  }

  @Override
  public void blitImage(ImageRegion from, ImageRegion to, Vk filter) {
    try (MemoryStack stack = stackPush()) {
      VkImageBlit.Buffer blit =
          VkImageBlit.calloc(1, stack)
              .srcSubresource(layers(from, stack))
              .dstSubresource(layers(to, stack));
      setCorners(blit.srcOffsets(), from.rect());
      setCorners(blit.dstOffsets(), to.rect());
      vkCmdBlitImage(
          buffer(),
          image(from),
          from.layout().value(),
          image(to),
          to.layout().value(),
          blit,
          filter.value());
    }
  }

  @Override
  public HostBuffer download(ImageRegion from) {
    int filledBytes = from.subresource().image().packing().bytes() * from.texels();
    HostBuffer to = resources.readBuffers().take(TEXEL_BYTES * from.texels(), filledBytes);
    copyToBuffer(from, to);
    resources.receipts().ask();
    return to;
  }

  @Override
  public void downloadAndDrop(ImageRegion from) {
    copyToBuffer(from, resources.readBuffers().temporary(TEXEL_BYTES * from.texels()));
  }

  private void copyToBuffer(ImageRegion from, HostBuffer to) {
    try (MemoryStack stack = stackPush()) {
      vkCmdCopyImageToBuffer(
          buffer(), image(from), from.layout().value(), to.handle(), bufferCopy(from, stack));
    }
  }

  static VkImageSubresourceRange range(Subresource subresource, MemoryStack stack) {
    return VkImageSubresourceRange.malloc(stack)
        .set(subresource.image().aspects().value(), subresource.level(), 1, subresource.layer(), 1);
  }

  private static VkImageSubresourceLayers layers(ImageRegion region, MemoryStack stack) {
    Subresource subresource = region.subresource();
    return VkImageSubresourceLayers.malloc(stack)
        .set(region.aspects().value(), subresource.level(), subresource.layer(), 1);
  }

  private static VkBufferImageCopy.Buffer bufferCopy(ImageRegion region, MemoryStack stack) {
    Rect rect = region.rect();
    VkBufferImageCopy.Buffer copy =
        VkBufferImageCopy.calloc(1, stack).imageSubresource(layers(region, stack));
    copy.imageOffset().set(rect.x(), rect.y(), 0);
    copy.imageExtent().set(rect.width(), rect.height(), 1);
    return copy;
  }

  private static void setCorners(VkOffset3D.Buffer corners, Rect rect) {
    corners.get(0).set(rect.x(), rect.y(), 0);
    corners.get(1).set(rect.right(), rect.top(), 1);
  }
}
