package dev.depthgauge.scene;

/**
 * The off-screen buffers of a scene.
 *
 * @param samples samples for each pixel; 1 means no multisampling
 */
public record Target(Size size, DepthFormat format, int samples) {}
