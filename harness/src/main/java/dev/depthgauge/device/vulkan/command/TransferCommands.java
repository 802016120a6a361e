package dev.depthgauge.device.vulkan.command;

import dev.depthgauge.device.vulkan.description.ClearValue;
import dev.depthgauge.device.vulkan.description.ImageRegion;
import dev.depthgauge.device.vulkan.description.Subresource;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.step.Upload;

/**
 * The part of a player that works on images outside any pass. See {@link Commands}.
 *
 * @param <B> what the player knows a buffer of the host by
 */
public interface TransferCommands<B> {
  void clearDepthStencilImage(Subresource subresource, Vk layout, ClearValue value);

  /** Clears it to 0. */
  void clearColourImage(Subresource subresource, Vk layout);

  /** Copies the step's ramp from a buffer, as the nearest codes of the image's format. */
  void uploadDepth(ImageRegion to, Upload ramp);

  /** Copies from a buffer that is filled with one value. */
  void uploadStencil(ImageRegion to, int value);

  void copyImage(ImageRegion from, ImageRegion to);

  void blitImage(ImageRegion from, ImageRegion to, Vk filter);

  /** Copies to a buffer, which the host will read once the queue is idle. */
  B download(ImageRegion from);

  /** Copies to a buffer that nothing will read. */
  void downloadAndDrop(ImageRegion from);
}
