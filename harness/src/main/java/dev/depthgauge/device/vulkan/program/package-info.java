/** Prints the Vulkan commands of a scene as C. It loads no driver. Internal. */
@NullMarked
package dev.depthgauge.device.vulkan.program;

import org.jspecify.annotations.NullMarked;
