package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.ImageView;
import dev.depthgauge.device.vulkan.description.PipelineState;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Sampler;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Use;
import dev.depthgauge.device.vulkan.description.Viewport;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import dev.depthgauge.device.vulkan.shader.Vertices;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plays a scene's commands, by recording them for a driver or by printing them as C. A player makes
 * the objects that the arguments describe, and decides nothing else. Most methods are the {@code
 * vkCmd} of the same name; those outside passes are in {@link TransferCommands}.
 *
 * <p>A new command is a new method here, and the compiler then names both players.
 */
public interface Commands {
  /**
   * The beginning of a render pass instance.
   *
   * @param attachments the views of its framebuffer, which is as large as they are
   * @param clearValue null if the pass loads everything
   */
  record PassBegin(
      RenderPass pass, List<ImageView> attachments, Rect area, @Nullable ClearValue clearValue) {
    public Size framebufferSize() {
      return attachments.get(0).first().whole().size();
    }
  }

  /**
   * A {@code VkClearAttachment}.
   *
   * @param value null for the colour attachment
   */
  record AttachmentClear(Flags aspects, @Nullable ClearValue value) {}

  /** The stencil state that pipelines leave dynamic. */
  record StencilValues(int reference, int compareMask, int writeMask) {}

  /** Tells a reader what the next commands are for. */
  void explain(String purpose);

  /** Gives the scene up if the device lacks this. */
  void require(Requirement requirement);

  /** Gives the scene up if the format lacks this feature under optimal tiling. */
  void requireFormatFeature(DepthFormat format, Vk feature);

  /** Provides the images of one target, with any content, or gives the scene up if it cannot. */
  void createImages(List<Image> images);

  void imageBarrier(Subresource subresource, Use from, Use to);

  void memoryBarrier(Use from, Use to);

  void beginRenderPass(PassBegin begin);

  void endRenderPass();

  void bindPipeline(PipelineState state);

  void setViewport(Viewport viewport);

  void setScissor(Rect scissor);

  void setDepthBias(PolygonOffset offset);

  /** Sets the reference, the compare mask and the write mask, in that order. */
  void setStencil(Vk faces, StencilValues values);

  /** Binds a fresh block to {@code DescriptorSet.UNIFORMS}. */
  void bindUniforms(Uniforms uniforms);

  /** Binds an image to {@code DescriptorSet.IMAGE}. */
  void bindImage(ImageView view, Vk layout, Sampler sampler);

  void bindVertices(Vertices vertices);

  void draw(int vertexCount);

  void clearAttachments(List<AttachmentClear> attachments, Rect rect);

  /** Hands the commands so far to the queue. Any more go into a new command buffer. */
  void submit();

  void waitIdle();
}
