/**
 * The CPU reference: a triangle rasteriser in double that also bounds what a legal driver may
 * store. {@code docs/verdicts.md} derives the bounds. It does not shade, and never asks a driver
 * anything. Internal.
 */
@NullMarked
package dev.depthgauge.reference;

import org.jspecify.annotations.NullMarked;
