/** Results for other programs: JUnit XML, Markdown and CSV. Internal. */
@NullMarked
package dev.depthgauge.reports.export;

import org.jspecify.annotations.NullMarked;
