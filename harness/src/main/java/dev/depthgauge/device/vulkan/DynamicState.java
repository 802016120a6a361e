package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_DEPTH_BIAS;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_SCISSOR;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_REFERENCE;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_STENCIL_WRITE_MASK;
import static org.lwjgl.vulkan.VK10.VK_DYNAMIC_STATE_VIEWPORT;
import static org.lwjgl.vulkan.VK10.VK_STENCIL_FACE_FRONT_AND_BACK;
import static org.lwjgl.vulkan.VK10.vkCmdSetDepthBias;
import static org.lwjgl.vulkan.VK10.vkCmdSetScissor;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilCompareMask;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilReference;
import static org.lwjgl.vulkan.VK10.vkCmdSetStencilWriteMask;
import static org.lwjgl.vulkan.VK10.vkCmdSetViewport;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import java.nio.IntBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkRect2D;
import org.lwjgl.vulkan.VkViewport;

/** Sets the state that pipelines leave open. Each draw sets all that it uses. */
final class DynamicState {
  private DynamicState() {}

  static IntBuffer kinds(MemoryStack stack) {
    return stack.ints(
        VK_DYNAMIC_STATE_VIEWPORT,
        VK_DYNAMIC_STATE_SCISSOR,
        VK_DYNAMIC_STATE_DEPTH_BIAS,
        VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK,
        VK_DYNAMIC_STATE_STENCIL_WRITE_MASK,
        VK_DYNAMIC_STATE_STENCIL_REFERENCE);
  }

  /**
   * With a positive height, y in clip space runs with an image's rows, as in a scene.
   *
   * @param flipped whether it runs against them
   */
  static void viewport(VkCommandBuffer commands, Rect rect, DepthRange range, boolean flipped) {
    try (MemoryStack stack = stackPush()) {
      vkCmdSetViewport(
          commands,
          0,
          VkViewport.malloc(1, stack)
              .x(rect.x())
              .y(flipped ? rect.top() : rect.y())
              .width(rect.width())
              .height(flipped ? -rect.height() : rect.height())
              .minDepth(Conversions.unit(range.near(), "a depth range"))
              .maxDepth(Conversions.unit(range.far(), "a depth range")));
    }
  }

  static void scissor(VkCommandBuffer commands, Rect rect) {
    try (MemoryStack stack = stackPush()) {
      VkRect2D.Buffer scissor = VkRect2D.malloc(1, stack);
      Conversions.set(scissor.get(0), rect);
      vkCmdSetScissor(commands, 0, scissor);
    }
  }

  static void bias(VkCommandBuffer commands, PolygonOffset offset) {
    vkCmdSetDepthBias(commands, offset.units(), offset.clamp(), offset.factor());
  }

  static void stencil(VkCommandBuffer commands, int reference, int readMask, int writeMask) {
    vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_AND_BACK, reference);
    vkCmdSetStencilCompareMask(commands, VK_STENCIL_FACE_FRONT_AND_BACK, readMask);
    vkCmdSetStencilWriteMask(commands, VK_STENCIL_FACE_FRONT_AND_BACK, writeMask);
  }
}
