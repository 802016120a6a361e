/** What the reports say, as sentences and tables that know nothing of a file format. Internal. */
@NullMarked
package dev.depthgauge.reports.content;

import org.jspecify.annotations.NullMarked;
