/** Runs side by side: profiles, conformance, error, gaps and bit-identity. Internal. */
@NullMarked
package dev.depthgauge.reports.compare;

import org.jspecify.annotations.NullMarked;
