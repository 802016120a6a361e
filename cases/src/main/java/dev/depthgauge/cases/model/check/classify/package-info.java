/**
 * Finds the pixels of one view where two surfaces fight, and groups them by part and cause.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.check.classify;

import org.jspecify.annotations.NullMarked;
