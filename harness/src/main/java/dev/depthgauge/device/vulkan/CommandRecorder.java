package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_PIPELINE_BIND_POINT_GRAPHICS;
import static org.lwjgl.vulkan.VK10.VK_QUEUE_FAMILY_IGNORED;
import static org.lwjgl.vulkan.VK10.VK_SUBPASS_CONTENTS_INLINE;
import static org.lwjgl.vulkan.VK10.vkCmdBeginRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdBindPipeline;
import static org.lwjgl.vulkan.VK10.vkCmdBindVertexBuffers;
import static org.lwjgl.vulkan.VK10.vkCmdClearAttachments;
import static org.lwjgl.vulkan.VK10.vkCmdDraw;
import static org.lwjgl.vulkan.VK10.vkCmdEndRenderPass;
import static org.lwjgl.vulkan.VK10.vkCmdPipelineBarrier;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBias;
import static org.lwjgl.vulkan.VK10.vkCmdSetScissor;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilCompareMask;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilReference;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilWriteMask;
import static org.lwjgl.vulkan.VK10.vkCmdSetViewport;

import dev.depthgauge.device.vulkan.command.Commands;
import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Sampler;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.description.Viewport;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.resource.HostBuffer;
import dev.depthgauge.device.vulkan.resource.RenderPasses;
import dev.depthgauge.device.vulkan.resource.Resources;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.nio.LongBuffer;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkClearValue;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkImageMemoryBarrier;
import org.lwjgl.vulkan.VkMemoryBarrier;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkViewport;

/** Records commands for the driver. */
record CommandRecorder(Resources resources) implements Commands {
  private VkCommandBuffer buffer() {
    return resources.commandBuffers().current();
  }

  @Override
  public void explain(String purpose) {}

  @Override
  public void require(Requirement requirement) {
    resources.device().capabilities().require(requirement);
  }

  @Override
  public void requireFormatFeature(DepthFormat format, Vk feature) {
    resources.device().capabilities().require(format, feature);
  }

  @Override
  public void createImages(List<Image> images) {
    resources.images().add(images);
  }

  @Override
  public void imageBarrier(Subresource subresource, Use from, Use to) {
    try (MemoryStack stack = stackPush()) {
      VkImageMemoryBarrier.Buffer barrier =
          VkImageMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(from.accesses().value())
              .dstAccessMask(to.accesses().value())
              .oldLayout(from.layout().value())
              .newLayout(to.layout().value())
              .srcQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .dstQueueFamilyIndex(VK_QUEUE_FAMILY_IGNORED)
              .image(resources.images().handle(subresource))
              .subresourceRange(TransferRecorder.range(subresource, stack));
      vkCmdPipelineBarrier(
          buffer(), from.stages().value(), to.stages().value(), 0, null, null, barrier);
    }
  }

  @Override
  public void memoryBarrier(Use from, Use to) {
    try (MemoryStack stack = stackPush()) {
      VkMemoryBarrier.Buffer barrier =
          VkMemoryBarrier.calloc(1, stack)
              .sType$Default()
              .srcAccessMask(from.accesses().value())
              .dstAccessMask(to.accesses().value());
      vkCmdPipelineBarrier(
          buffer(), from.stages().value(), to.stages().value(), 0, barrier, null, null);
    }
  }

  @Override
  public void beginRenderPass(PassBegin begin) {
    RenderPasses renderPasses = resources.renderPasses();
    long renderPass = renderPasses.get(begin.pass());
    int count = begin.attachments().size();
    try (MemoryStack stack = stackPush()) {
      LongBuffer views = stack.mallocLong(count);
      begin.attachments().forEach(view -> views.put(resources.images().view(view)));
      VkRenderPassBeginInfo info =
          VkRenderPassBeginInfo.calloc(stack)
              .sType$Default()
              .renderPass(renderPass)
              .framebuffer(
                  renderPasses.framebuffer(renderPass, views.flip(), begin.framebufferSize()));
      set(info.renderArea(), begin.area());
      ClearValue clear = begin.clearValue();
      if (clear != null) {
        VkClearValue.Buffer values = VkClearValue.calloc(count, stack);
        values.get(0).depthStencil().set(clear.depth(), clear.stencil());
        info.pClearValues(values);
      }
      vkCmdBeginRenderPass(buffer(), info, VK_SUBPASS_CONTENTS_INLINE);
    }
  }

  @Override
  public void endRenderPass() {
    vkCmdEndRenderPass(buffer());
  }

  @Override
  public void bindPipeline(PipelineState state) {
    vkCmdBindPipeline(buffer(), VK_PIPELINE_BIND_POINT_GRAPHICS, resources.pipelines().get(state));
  }

  @Override
  public void setViewport(Viewport viewport) {
    Rect rect = viewport.rect();
    try (MemoryStack stack = stackPush()) {
      vkCmdSetViewport(
          buffer(),
          0,
          VkViewport.malloc(1, stack)
              .x(rect.x())
              .y(rect.y())
              .width(rect.width())
              .height(rect.height())
              .minDepth(viewport.minDepth())
              .maxDepth(viewport.maxDepth()));
    }
  }

  @Override
  public void setScissor(Rect scissor) {
    try (MemoryStack stack = stackPush()) {
      VkRect2D.Buffer rects = VkRect2D.malloc(1, stack);
      set(rects.get(0), scissor);
      vkCmdSetScissor(buffer(), 0, rects);
    }
  }

  @Override
  public void setDepthBias(PolygonOffset offset) {
    vkCmdSetDepthBias(buffer(), offset.units(), offset.clamp(), offset.factor());
  }

  @Override
  public void setStencil(Vk faces, StencilValues values) {
    vkCmdSetStencilReference(buffer(), faces.value(), values.reference());
    vkCmdSetStencilCompareMask(buffer(), faces.value(), values.compareMask());
    vkCmdSetStencilWriteMask(buffer(), faces.value(), values.writeMask());
  }

  @Override
  public void bindUniforms(Uniforms uniforms) {
    resources.descriptors().bindUniforms(buffer(), uniforms);
  }

  @Override
  public void bindImage(ImageView view, Vk layout, Sampler sampler) {
    resources.descriptors().bindImage(buffer(), resources.images().view(view), layout, sampler);
  }

  @Override
  public void bindVertices(Vertices vertices) {
    HostBuffer.Range range = resources.hostData().vertices(vertices);
    vkCmdBindVertexBuffers(
        buffer(), 0, new long[] {range.buffer().handle()}, new long[] {range.offset()});
  }

  @Override
  public void draw(int vertexCount) {
    vkCmdDraw(buffer(), vertexCount, 1, 0, 0);
  }

  @Override
  public void clearAttachments(List<AttachmentClear> attachments, Rect rect) {
    try (MemoryStack stack = stackPush()) {
      VkClearAttachment.Buffer all = VkClearAttachment.calloc(attachments.size(), stack);
      for (AttachmentClear each : attachments) {
        VkClearAttachment attachment = all.get().aspectMask(each.aspects().value());
        ClearValue value = each.value();
        if (value != null) {
          attachment.clearValue().depthStencil().set(value.depth(), value.stencil());
        }
      }
      VkClearRect.Buffer where = VkClearRect.calloc(1, stack).layerCount(1);
      set(where.rect(), rect);
      vkCmdClearAttachments(buffer(), all.flip(), where);
    }
  }

  @Override
  public void submit() {
    resources.receipts().endSubmit();
    resources.commandBuffers().submit();
  }

  @Override
  public void waitIdle() {
    resources.device().waitIdle();
  }

  private static void set(VkRect2D out, Rect rect) {
    out.offset().set(rect.x(), rect.y());
    out.extent().set(rect.width(), rect.height());
  }
}
