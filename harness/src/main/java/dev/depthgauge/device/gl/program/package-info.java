/** Prints GL calls as a C program. Internal. */
@NullMarked
package dev.depthgauge.device.gl.program;

import org.jspecify.annotations.NullMarked;
