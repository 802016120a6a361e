/** Opens a context through EGL or GLFW, and binds LWJGL to it. Internal. */
@NullMarked
package dev.depthgauge.device.gl.context;

import org.jspecify.annotations.NullMarked;
