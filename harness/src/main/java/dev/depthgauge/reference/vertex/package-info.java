/**
 * Takes vertices to clip space, exactly and with the error that a float32 shader may make.
 * Internal.
 */
@NullMarked
package dev.depthgauge.reference.vertex;

import org.jspecify.annotations.NullMarked;
