/** The OpenGL 3.3 core device: the only package that touches OpenGL, EGL or GLFW. Internal. */
@NullMarked
package dev.depthgauge.device.gl;

import org.jspecify.annotations.NullMarked;
