package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.vulkan.VK10.VK_BUFFER_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;

import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkSubmitInfo;

/**
 * The least that draws a scene on lavapipe and reads it back: a submit and a wait. Everything is
 * made and recorded beforehand, by the back end's own parts, which is why it is in their package.
 */
public final class BareVulkan {
  private final LogicalDevice device;
  private final List<VkCommandBuffer> frames = new ArrayList<>();
  private final long centre;

  /** The scenes must all have the same one target, with ids and one sample. */
  public BareVulkan(List<Scene> scenes) {
    device =
        new LogicalDevice(
            Loader.devices().stream()
                .filter(each -> Identity.of(each).name().startsWith("llvmpipe"))
                .findFirst()
                .orElseThrow(() -> new NoDeviceException("lavapipe is not installed")));
    Size size = scenes.get(0).size();
    HostBuffer depth = new HostBuffer(device, 4L * size.pixels(), VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    HostBuffer ids = new HostBuffer(device, 4L * size.pixels(), VK_BUFFER_USAGE_TRANSFER_DST_BIT);
    centre = ids.from(4L * (size.height() / 2 * size.width() + size.width() / 2)).address();
    // No scene is ended, so all that the commands use stays.
    Resources resources = Resources.on(device, new Commands(device, 0));
    resources
        .descriptors()
        .startScene(scenes.stream().mapToInt(scene -> scene.steps().size()).sum());
    Transfers transfers = new Transfers(resources);
    for (Scene scene : scenes) {
      resources.targets().startScene(scene);
      PassGrouping.play(scene, new StepRecorder(scene, resources));
      TargetImages images = resources.targets().of(Slice.FIRST);
      transfers.download(images.holding(Aspect.DEPTH), Slice.FIRST, depth);
      transfers.download(images.holding(Aspect.IDS), Slice.FIRST, ids);
      frames.add(resources.commands().current());
      resources.commands().submit();
      device.waitIdle();
    }
    if (drawAndRead() == 0) {
      throw new IllegalStateException("the bare calls drew nothing");
    }
  }

  /** Returns the id at the centre of the last frame. */
  public int drawAndRead() {
    for (VkCommandBuffer frame : frames) {
      try (MemoryStack stack = stackPush()) {
        VkSubmitInfo info =
            VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(frame));
        VulkanErrors.check(vkQueueSubmit(device.queue(), info, VK_NULL_HANDLE), "vkQueueSubmit");
      }
      device.waitIdle();
    }
    return memGetInt(centre);
  }
}
