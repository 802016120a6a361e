package dev.depthgauge.device.vulkan;

import static org.lwjgl.vulkan.VK10.VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT;

import dev.depthgauge.device.ArrayPool;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.SamplePosition;
import java.util.List;
import java.util.function.Supplier;

/** Renders scenes off screen, one at a time: the queue is idle between them. */
final class VulkanDevice implements Device {
  private final Resources resources;
  private final DeviceInfo info;
  private final ArrayPool arrays = new ArrayPool();
  private final PixelReader reader;

  VulkanDevice(LogicalDevice device, Identity identity) {
    info = device.capabilities().describe(identity);
    resources =
        Resources.on(device, new Commands(device, VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT));
    reader = new PixelReader(resources, arrays);
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public Frame render(Scene scene) {
    return begin(scene).get();
  }

  @Override
  public Supplier<Frame> begin(Scene scene) {
    List<SamplePosition> samples =
        resources.device().capabilities().samplePositions(scene.samples());
    try {
      resources.startScene(scene);
      StepRecorder recorder = new StepRecorder(scene, resources);
      PassGrouping.play(scene, recorder);
      Supplier<Frame> frame = reader.read(scene, recorder, samples);
      resources.commands().submit();
      return frame;
    } finally {
      resources.endScene();
    }
  }

  @Override
  public void recycle(Frame frame) {
    arrays.give(frame.depth());
    arrays.give(frame.ids());
  }

  @Override
  public void close() {
    reader.close();
    resources.close();
  }
}
