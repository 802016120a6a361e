/**
 * Finds what lies behind a finding. During a run, {@link dev.depthgauge.cases.repro.ExplainedCase}
 * makes a short search for its cause. For {@code repro}, it is shrunk, and written as a C program
 * and a bug report. The package loads no driver. Internal.
 */
@NullMarked
package dev.depthgauge.cases.repro;

import org.jspecify.annotations.NullMarked;
