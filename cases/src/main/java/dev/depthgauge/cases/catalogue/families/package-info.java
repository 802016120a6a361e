/** The families of built-in cases, in one file for each subject. Internal. */
@NullMarked
package dev.depthgauge.cases.catalogue.families;

import org.jspecify.annotations.NullMarked;
