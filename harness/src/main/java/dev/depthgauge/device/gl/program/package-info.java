/** Prints the OpenGL or OpenGL ES calls of a scene as C. It loads no driver. Internal. */
@NullMarked
package dev.depthgauge.device.gl.program;

import org.jspecify.annotations.NullMarked;
