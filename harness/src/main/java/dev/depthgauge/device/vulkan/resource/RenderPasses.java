package dev.depthgauge.device.vulkan.resource;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.KHRCreateRenderpass2.vkCreateRenderPass2KHR;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.vkCreateFramebuffer;
import static org.lwjgl.vulkan.VK10.vkCreateRenderPass;
import static org.lwjgl.vulkan.VK10.vkDestroyFramebuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyRenderPass;

import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.scene.buffer.Size;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentDescription2;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkAttachmentReference2;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo2;
import org.lwjgl.vulkan.VkSubpassDescription;
import org.lwjgl.vulkan.VkSubpassDescription2;
import org.lwjgl.vulkan.VkSubpassDescriptionDepthStencilResolve;

/** Render pass objects, made when first asked for and kept, and their framebuffers. */
public final class RenderPasses implements AutoCloseable {
  private final LogicalDevice device;
  private final Map<RenderPass, Long> passes = new HashMap<>();

  RenderPasses(LogicalDevice device) {
    this.device = device;
  }

  public long get(RenderPass pass) {
    return passes.computeIfAbsent(pass, key -> key.resolves() ? createResolving(key) : create(key));
  }

  private static VkAttachmentDescription.Buffer attachments(RenderPass pass, MemoryStack stack) {
    List<RenderPass.Attachment> attachments = pass.attachments();
    VkAttachmentDescription.Buffer all = VkAttachmentDescription.calloc(attachments.size(), stack);
    for (RenderPass.Attachment attachment : attachments) {
      VkAttachmentDescription description =
          all.get()
              .format(attachment.format().value())
              .samples(attachment.samples())
              .loadOp(attachment.operations().load().value())
              .storeOp(attachment.operations().store().value())
              .initialLayout(attachment.layout().value())
              .finalLayout(attachment.layout().value());
      RenderPass.Operations stencil = attachment.stencil();
      if (stencil != null) {
        description.stencilLoadOp(stencil.load().value()).stencilStoreOp(stencil.store().value());
      }
    }
    return all.flip();
  }

  private long create(RenderPass pass) {
    try (MemoryStack stack = stackPush()) {
      VkAttachmentDescription.Buffer attachments = attachments(pass, stack);
      int count = attachments.remaining();
      VkAttachmentReference.Buffer references = VkAttachmentReference.malloc(count, stack);
      for (int i = 0; i < count; i++) {
        references.get(i).set(i, attachments.get(i).initialLayout());
      }
      int colours = pass.formats().colourAttachments();
      VkRenderPassCreateInfo info =
          VkRenderPassCreateInfo.calloc(stack)
              .sType$Default()
              .pAttachments(attachments)
              .pSubpasses(
                  VkSubpassDescription.calloc(1, stack)
                      .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                      .pDepthStencilAttachment(references.get(0))
                      .colorAttachmentCount(colours)
                      .pColorAttachments(references.slice(1, colours)));
      return VulkanErrors.create(
          "vkCreateRenderPass", out -> vkCreateRenderPass(device.handle(), info, null, out));
    }
  }

  private long createResolving(RenderPass pass) {
    try (MemoryStack stack = stackPush()) {
      VkAttachmentDescription.Buffer plain = attachments(pass, stack);
      int count = plain.remaining();
      VkAttachmentDescription2.Buffer attachments = VkAttachmentDescription2.calloc(count, stack);
      VkAttachmentReference2.Buffer references = VkAttachmentReference2.calloc(count, stack);
      for (int i = 0; i < count; i++) {
        copy(plain.get(i), attachments.get(i));
        references.get(i).sType$Default().attachment(i).layout(plain.get(i).initialLayout());
      }
      VkSubpassDescriptionDepthStencilResolve resolve =
          VkSubpassDescriptionDepthStencilResolve.calloc(stack)
              .sType$Default()
              .depthResolveMode(pass.depthResolveMode().value())
              .stencilResolveMode(device.capabilities().stencilResolveMode(pass).value())
              .pDepthStencilResolveAttachment(references.get(count - 1));
      int colours = pass.formats().colourAttachments();
      VkRenderPassCreateInfo2 info =
          VkRenderPassCreateInfo2.calloc(stack)
              .sType$Default()
              .pAttachments(attachments)
              .pSubpasses(
                  VkSubpassDescription2.calloc(1, stack)
                      .sType$Default()
                      .pNext(resolve.address())
                      .pipelineBindPoint(VK_PIPELINE_BIND_POINT_GRAPHICS)
                      .pDepthStencilAttachment(references.get(0))
                      .colorAttachmentCount(colours)
                      .pColorAttachments(references.slice(1, colours)));
      return VulkanErrors.create(
          "vkCreateRenderPass2KHR",
          out -> vkCreateRenderPass2KHR(device.handle(), info, null, out));
    }
  }

  private static void copy(VkAttachmentDescription from, VkAttachmentDescription2 to) {
    to.sType$Default()
        .format(from.format())
        .samples(from.samples())
        .loadOp(from.loadOp())
        .storeOp(from.storeOp())
        .stencilLoadOp(from.stencilLoadOp())
        .stencilStoreOp(from.stencilStoreOp())
        .initialLayout(from.initialLayout())
        .finalLayout(from.finalLayout());
  }

  /** A new framebuffer, which lasts until the scene ends. */
  public long framebuffer(long renderPass, LongBuffer views, Size size) {
    try (MemoryStack stack = stackPush()) {
      VkFramebufferCreateInfo info =
          VkFramebufferCreateInfo.calloc(stack)
              .sType$Default()
              .renderPass(renderPass)
              .pAttachments(views)
              .width(size.width())
              .height(size.height())
              .layers(1);
      long made =
          VulkanErrors.create(
              "vkCreateFramebuffer", out -> vkCreateFramebuffer(device.handle(), info, null, out));
      device.retire(() -> vkDestroyFramebuffer(device.handle(), made, null));
      return made;
    }
  }

  @Override
  public void close() {
    passes.values().forEach(pass -> vkDestroyRenderPass(device.handle(), pass, null));
  }
}
