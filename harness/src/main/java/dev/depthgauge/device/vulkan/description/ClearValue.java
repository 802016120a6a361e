package dev.depthgauge.device.vulkan.description;

/** What a clear puts in depth and stencil. Colour is always cleared to 0. */
public record ClearValue(float depth, int stencil) {}
