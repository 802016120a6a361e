/**
 * Adds up how far clipping, snapping and plane set-up may move a triangle and its depth. Internal.
 */
@NullMarked
package dev.depthgauge.reference.error;

import org.jspecify.annotations.NullMarked;
