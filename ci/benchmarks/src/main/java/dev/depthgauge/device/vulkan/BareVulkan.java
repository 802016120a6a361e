package dev.depthgauge.device.vulkan;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.vulkan.VK10.VK_NULL_HANDLE;
import static org.lwjgl.vulkan.VK10.vkQueueSubmit;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.vulkan.command.Readout;
import dev.depthgauge.device.vulkan.command.SceneCommands;
import dev.depthgauge.device.vulkan.context.CommandBuffers;
import dev.depthgauge.device.vulkan.context.Identity;
import dev.depthgauge.device.vulkan.context.Loader;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.context.VulkanErrors;
import dev.depthgauge.device.vulkan.resource.HostBuffer;
import dev.depthgauge.device.vulkan.resource.Resources;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkPhysicalDevice;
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
    VkPhysicalDevice physical =
        Loader.devices().stream()
            .filter(each -> Identity.of(each).name().startsWith("llvmpipe"))
            .findFirst()
            .orElseThrow(() -> new NoDeviceException("lavapipe is not installed"));
    device = new LogicalDevice(physical);
    DeviceInfo info = device.capabilities().describe(Identity.of(physical));
    // No scene is ended, so all that the commands use stays.
    Resources resources = Resources.on(device, new CommandBuffers(device, 0));
    resources.startScene(scenes.stream().mapToInt(SceneCommands::mostDraws).sum());
    HostBuffer ids = null;
    for (Scene scene : scenes) {
      frames.add(resources.commandBuffers().current());
      Readout<HostBuffer> readout =
          SceneCommands.play(
              scene, info, new CommandRecorder(resources), new TransferRecorder(resources));
      device.waitIdle();
      // Every frame is read into the same two buffers.
      ids = Objects.requireNonNull(readout.ids()).buffer();
      resources.readBuffers().give(ids);
      resources.readBuffers().give(readout.depth().buffer());
    }
    Size size = scenes.get(0).size();
    long pixel = (long) size.height() / 2 * size.width() + size.width() / 2;
    centre = Objects.requireNonNull(ids).from(Integer.BYTES * pixel).address();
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
