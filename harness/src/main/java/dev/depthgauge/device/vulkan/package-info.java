/**
 * The Vulkan back end: headless, on Vulkan 1.1, with classic render passes. Internal.
 *
 * <p>{@code command} decides which commands a scene makes, in the values of {@code description} and
 * {@code shader}. These three load no driver. The commands have two players: this package records
 * them through LWJGL, with the objects of {@code context} and {@code resource}, and {@code program}
 * prints them as C.
 */
@NullMarked
package dev.depthgauge.device.vulkan;

import org.jspecify.annotations.NullMarked;
