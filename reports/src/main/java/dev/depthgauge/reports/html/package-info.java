/** Self-contained HTML pages, from escaping templates. Internal. */
@NullMarked
package dev.depthgauge.reports.html;

import org.jspecify.annotations.NullMarked;
