/** Results as plain text. Internal. */
@NullMarked
package dev.depthgauge.reports.terminal;

import org.jspecify.annotations.NullMarked;
