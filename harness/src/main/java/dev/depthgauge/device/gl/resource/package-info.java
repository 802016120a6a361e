/**
 * The calls that make, cache and delete GL objects: targets, programs, vertex buffers and samplers.
 * Nothing here loads a driver. Internal.
 */
@NullMarked
package dev.depthgauge.device.gl.resource;

import org.jspecify.annotations.NullMarked;
