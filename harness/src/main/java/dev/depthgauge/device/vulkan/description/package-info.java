/**
 * Vulkan's constants and objects as plain values, made from a scene's. It loads no driver.
 * Internal.
 */
@NullMarked
package dev.depthgauge.device.vulkan.description;

import org.jspecify.annotations.NullMarked;
