/**
 * The one place that decides the GL calls of a scene: its state, its steps and its readback.
 * Nothing here loads a driver. Internal.
 */
@NullMarked
package dev.depthgauge.device.gl.command;

import org.jspecify.annotations.NullMarked;
