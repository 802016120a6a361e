/** Executes GL calls on the current context, through LWJGL. Internal. */
@NullMarked
package dev.depthgauge.device.gl.player;

import org.jspecify.annotations.NullMarked;
