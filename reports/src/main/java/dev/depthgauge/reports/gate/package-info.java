/** Baselines, and the gate that holds a run against one. Internal. */
@NullMarked
package dev.depthgauge.reports.gate;

import org.jspecify.annotations.NullMarked;
