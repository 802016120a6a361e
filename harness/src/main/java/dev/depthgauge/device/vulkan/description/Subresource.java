package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.Rect;

/** One layer of one mip level of an image, with all its aspects. */
public record Subresource(Image image, int level, int layer) {
  public Rect whole() {
    return Rect.of(image.target().sizeAt(level));
  }
}
