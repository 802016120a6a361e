package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_INLINE;
import static org.lwjgl.vulkan.VK10.vkCmdBeginRenderPass;
import static org.lwjgl.vulkan.VK10.vkCreateFramebuffer;
import static org.lwjgl.vulkan.VK10.vkDestroyFramebuffer;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Resolve;
import java.nio.LongBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;

/** Begins render pass instances. */
final class PassStart {
  private PassStart() {}

  /** Records the barriers of the attachments, and then the beginning. */
  static void record(Pass pass, Resources resources) {
    VkCommandBuffer commands = resources.commands().current();
    Targets targets = resources.targets();
    Slice slice = pass.slice();
    Target target = targets.target(slice);
    Clear load = pass.load();
    Resolve resolve = pass.resolve();
    long renderPass =
        resources
            .renderPasses()
            .get(
                new RenderPasses.Description(
                    AttachmentFormats.of(target),
                    load == null ? 0 : Conversions.aspects(load.aspects(), target),
                    Conversions.aspects(pass.dropped(), target),
                    resolve == null ? 0 : Conversions.resolveMode(resolve.mode())));
    try (MemoryStack stack = stackPush()) {
      LongBuffer views = stack.mallocLong(3);
      targets.of(slice).all().forEach(image -> views.put(image.attach(commands, slice)));
      if (resolve != null) {
        views.put(targets.of(resolve.slice()).depth().attach(commands, resolve.slice()));
      }
      VkRenderPassBeginInfo begin =
          VkRenderPassBeginInfo.calloc(stack)
              .sType$Default()
              .renderPass(renderPass)
              .framebuffer(
                  framebuffer(resources.device(), renderPass, views.flip(), targets.whole(slice)));
      Conversions.set(begin.renderArea(), pass.area());
      if (load != null) {
        VkClearValue.Buffer values = VkClearValue.calloc(views.remaining(), stack);
        Conversions.set(values.get(0).depthStencil(), load);
        begin.pClearValues(values);
      }
      vkCmdBeginRenderPass(commands, begin, VK_SUBPASS_CONTENTS_INLINE);
    }
  }

  /** One that lasts for the scene. */
  private static long framebuffer(
      LogicalDevice device, long renderPass, LongBuffer views, Rect whole) {
    try (MemoryStack stack = stackPush()) {
      VkFramebufferCreateInfo info =
          VkFramebufferCreateInfo.calloc(stack)
              .sType$Default()
              .renderPass(renderPass)
              .pAttachments(views)
              .width(whole.width())
              .height(whole.height())
              .layers(1);
      long made =
          VulkanErrors.create(
              "vkCreateFramebuffer", out -> vkCreateFramebuffer(device.handle(), info, null, out));
      device.retire(() -> vkDestroyFramebuffer(device.handle(), made, null));
      return made;
    }
  }
}
