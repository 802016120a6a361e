package dev.depthgauge.device.gl.call;

/** A stencil value or mask: an integer that is best shown in hexadecimal. */
public record StencilBits(int value) {}
