/**
 * Measurements and exact rules that need more than a frame held against the reference. Internal.
 */
@NullMarked
package dev.depthgauge.cases.catalogue.probes;

import org.jspecify.annotations.NullMarked;
