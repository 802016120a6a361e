package dev.depthgauge.device.vulkan.resource;

import dev.depthgauge.device.vulkan.context.CommandBuffers;
import dev.depthgauge.device.vulkan.context.LogicalDevice;

/** All that is kept from one scene to the next. */
public record Resources(
    LogicalDevice device,
    CommandBuffers commandBuffers,
    Images images,
    HostData hostData,
    ReadBuffers readBuffers,
    Receipts receipts,
    RenderPasses renderPasses,
    Descriptors descriptors,
    Pipelines pipelines)
    implements AutoCloseable {
  public static Resources on(LogicalDevice device, CommandBuffers commandBuffers) {
    RenderPasses renderPasses = new RenderPasses(device);
    Descriptors descriptors = new Descriptors(device);
    return new Resources(
        device,
        commandBuffers,
        new Images(device),
        new HostData(device),
        new ReadBuffers(device),
        new Receipts(device, commandBuffers),
        renderPasses,
        descriptors,
        new Pipelines(device, renderPasses, descriptors.pipelineLayout()));
  }

  /**
   * Makes room for a scene of at most this many draws, or submits and downloads. The queue must be
   * idle.
   */
  public void startScene(int draws) {
    hostData.startScene();
    descriptors.startScene(draws);
    images.startScene();
    receipts.startScene(draws);
  }

  /** Drops what was not submitted, and destroys what the scene retired. The queue must be idle. */
  public void endScene() {
    commandBuffers.reset();
    device.destroyRetired();
  }

  @Override
  public void close() {
    receipts.close();
    readBuffers.close();
    commandBuffers.close();
    pipelines.close();
    descriptors.close();
    renderPasses.close();
    hostData.close();
    images.close();
    device.close();
  }
}
