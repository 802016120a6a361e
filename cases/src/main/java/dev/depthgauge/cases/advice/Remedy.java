package dev.depthgauge.cases.advice;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One change of settings, and what it does.
 *
 * @param setting near, format, reversed-z, polygon-offset, camera-relative, far or separate
 * @param value a {@code Double} for near, far and separate; else text
 * @param expectedGap the resolvable gap after the change, by calculation; null for an offset
 * @param measuredGap the same on the device; null if it was not or could not be measured
 * @param cures whether the gap in question then resolves
 * @param confirmed whether a render showed that it cures; null with no render
 */
public record Remedy(
    String setting,
    Serializable value,
    String cost,
    @Nullable Double expectedGap,
    @Nullable Double measuredGap,
    boolean cures,
    @Nullable Boolean confirmed)
    implements Serializable {}
