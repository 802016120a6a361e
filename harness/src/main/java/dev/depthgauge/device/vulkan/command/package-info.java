/**
 * Decides which Vulkan commands a scene makes, for the back end and for reproductions in C alike.
 * It loads no driver. Internal.
 */
@NullMarked
package dev.depthgauge.device.vulkan.command;

import org.jspecify.annotations.NullMarked;
