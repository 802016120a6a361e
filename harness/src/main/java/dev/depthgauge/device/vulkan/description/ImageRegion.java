package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.Rect;

/**
 * The texels that a transfer reads or writes.
 *
 * @param layout the one that the subresource is in
 * @param rect its width or height is negative where a blit flips
 */
public record ImageRegion(Subresource subresource, Vk layout, Flags aspects, Rect rect) {
  public int texels() {
    return rect.size().pixels();
  }
}
