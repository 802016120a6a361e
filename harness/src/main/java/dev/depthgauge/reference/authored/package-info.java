/**
 * Surfaces as their author gave them, before float32. Z-fighting is measured against these.
 * Internal.
 */
@NullMarked
package dev.depthgauge.reference.authored;

import org.jspecify.annotations.NullMarked;
