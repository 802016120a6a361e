package dev.depthgauge.device.gl.call;

/** Stands for the location of a program's uniform. */
public record Uniform(GlObject program, String name) {}
