/** Phrases, figures and tables, before any format is chosen for them. Internal. */
@NullMarked
package dev.depthgauge.reports.words;

import org.jspecify.annotations.NullMarked;
