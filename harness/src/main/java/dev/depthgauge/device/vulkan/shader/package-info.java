/** The shaders as SPIR-V, and the uniforms and vertices that they read. Internal. */
@NullMarked
package dev.depthgauge.device.vulkan.shader;

import org.jspecify.annotations.NullMarked;
