package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.ReadMarks;
import dev.depthgauge.device.vulkan.command.Readout;
import dev.depthgauge.device.vulkan.command.SceneCommands;
import dev.depthgauge.device.vulkan.context.CommandBuffers;
import dev.depthgauge.device.vulkan.context.Identity;
import dev.depthgauge.device.vulkan.context.LogicalDevice;
import dev.depthgauge.device.vulkan.resource.HostBuffer;
import dev.depthgauge.device.vulkan.resource.Resources;
import dev.depthgauge.scene.Scene;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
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
    Readout<HostBuffer> readout = ReadMarks.written(marks -> play(scene, marks)).readout;
    return () -> frame(readout);
  }

  private Downloads play(Scene scene, ReadMarks marks) {
    Downloads downloads;
    try {
      resources.startScene(SceneCommands.mostDraws(scene));
      resources.readBuffers().markWith(marks);
      downloads =
          new Downloads(
              SceneCommands.play(
                  scene, info, new CommandRecorder(resources), new TransferRecorder(resources)));
    } catch (RuntimeException e) {
      resources.device().waitIdle();
      resources.endScene();
      throw e;
    }
    resources.device().waitIdle();
    // Before anything is freed: a wait that did nothing leaves it all in use.
    resources.receipts().require(!marks.surviveIn(downloads));
    resources.endScene();
    return downloads;
  }

  /** The buffers of a frame that has not been copied out. */
  private final class Downloads implements ReadMarks.Reading {
    private final Readout<HostBuffer> readout;
    private final Map<String, Readout.Plane<HostBuffer>> planes = new LinkedHashMap<>();

    Downloads(Readout<HostBuffer> readout) {
      this.readout = readout;
      planes.put("depths", readout.depth());
      if (readout.ids() != null) {
        planes.put("ids", readout.ids());
      }
    }

    @Override
    public Map<String, ByteBuffer> buffers() {
      Map<String, ByteBuffer> buffers = new LinkedHashMap<>();
      planes.forEach((name, plane) -> buffers.put(name, texels(plane, readout.size().pixels())));
      return buffers;
    }

    @Override
    public void discard() {
      planes.values().forEach(plane -> resources.readBuffers().give(plane.buffer()));
    }
  }

  private static ByteBuffer texels(Readout.Plane<HostBuffer> plane, int pixels) {
    return plane.buffer().from(0).bytes(plane.packing().bytes() * pixels);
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
    plane.packing().unpack(texels(plane, pixels), values);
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
