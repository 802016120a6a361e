/**
 * GL calls as data, and the description of the context that they are meant for. Nothing here loads
 * a driver. Internal.
 */
@NullMarked
package dev.depthgauge.device.gl.call;

import org.jspecify.annotations.NullMarked;
