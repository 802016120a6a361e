/**
 * Makes the driver's objects from their descriptions, and keeps them for later scenes. Internal.
 */
@NullMarked
package dev.depthgauge.device.vulkan.resource;

import org.jspecify.annotations.NullMarked;
