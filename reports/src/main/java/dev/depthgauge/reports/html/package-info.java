/**
 * The self-contained HTML pages. Every verdict and table is in the markup, since Jenkins serves
 * pages without their scripts and styles; the scripts add charts, filters and the view of a case.
 * Internal: what is public here is so for the templates.
 */
@NullMarked
package dev.depthgauge.reports.html;

import org.jspecify.annotations.NullMarked;
