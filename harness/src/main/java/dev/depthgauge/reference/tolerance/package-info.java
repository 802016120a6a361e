/**
 * How far one operation of a driver may be off, in the strict grade and in that of the spec.
 * Internal.
 */
@NullMarked
package dev.depthgauge.reference.tolerance;

import org.jspecify.annotations.NullMarked;
