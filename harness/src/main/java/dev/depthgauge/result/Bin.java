package dev.depthgauge.result;

import java.io.Serializable;

/** How many pixels had a signed error from {@code from} up to {@code to}, in steps. */
public record Bin(double from, double to, long count) implements Serializable {}
