/**
 * Holds a device against the reference before an answer about a user's camera or model rests on it.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.audit;

import org.jspecify.annotations.NullMarked;
