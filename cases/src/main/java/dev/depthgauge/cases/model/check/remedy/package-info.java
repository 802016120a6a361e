/** Tries other settings on the fights that were found, and says which of them cure. Internal. */
@NullMarked
package dev.depthgauge.cases.model.check.remedy;

import org.jspecify.annotations.NullMarked;
