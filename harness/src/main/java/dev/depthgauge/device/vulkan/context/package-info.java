/** Opens the loader and a device, and tells what the device offers. Internal. */
@NullMarked
package dev.depthgauge.device.vulkan.context;

import org.jspecify.annotations.NullMarked;
