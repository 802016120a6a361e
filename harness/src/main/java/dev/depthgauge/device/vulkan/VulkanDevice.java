package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.vulkan.command.Readout;
import dev.depthgauge.device.vulkan.command.SceneCommands;
import dev.depthgauge.device.vulkan.context.CommandBuffers;
import dev.depthgauge.device.vulkan.context.Identity;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.description.Packing;
import dev.depthgauge.device.vulkan.resource.HostBuffer;
import dev.depthgauge.device.vulkan.resource.Resources;
import dev.depthgauge.scene.Scene;
import java.util.function.Supplier;

/** Renders scenes off screen, one at a time: the queue is idle between them. */
final class VulkanDevice implements Device {
  private final Resources resources;
  private final DeviceInfo info;
  private final ArrayPool arrays = new ArrayPool();

  VulkanDevice(LogicalDevice device, Identity identity) {
    info = device.capabilities().describe(identity);
    resources =
        Resources.on(
            device, new CommandBuffers(device, VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT));
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Frame render(Scene scene) {
    return begin(scene).get();
  }

  /** The copy of the frame to the heap is left to whichever thread asks for it. */
  @Override
  public Supplier<Frame> begin(Scene scene) {
    try {
      resources.startScene(SceneCommands.mostDraws(scene));
      Readout<HostBuffer> readout =
          SceneCommands.play(
              scene, info, new CommandRecorder(resources), new TransferRecorder(resources));
      return () -> frame(readout);
    } finally {
      resources.endScene();
    }
  }

  private Frame frame(Readout<HostBuffer> readout) {
    int pixels = readout.size().pixels();
    Readout.Plane<HostBuffer> ids = readout.ids();
    return new Frame(
        readout.size(),
        readout.storage(),
        readout.encoding(),
        copyOut(readout.depth(), pixels),
        ids == null ? new int[pixels] : copyOut(ids, pixels),
        readout.samples(),
        0);
  }

  private int[] copyOut(Readout.Plane<HostBuffer> plane, int pixels) {
    int[] values = arrays.take(pixels);
    Packing packing = plane.packing();
    packing.unpack(plane.buffer().from(0).bytes(packing.bytes() * pixels), values);
    resources.readBuffers().give(plane.buffer());
    return values;
  }

  @Override
  public void recycle(Frame frame) {
    arrays.give(frame.depth());
    arrays.give(frame.ids());
  }

  @Override
  public void close() {
    resources.close();
  }
}
