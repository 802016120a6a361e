package dev.depthgauge.device.vulkan.description;

import dev.depthgauge.scene.buffer.Rect;

/**
 * A {@code VkViewport}.
 *
 * @param rect its height may be negative
 */
public record Viewport(Rect rect, float minDepth, float maxDepth) {}
