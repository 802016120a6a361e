/** Pure comparisons of what a driver stored with what the reference expects. Internal. */
@NullMarked
package dev.depthgauge.measure;

import org.jspecify.annotations.NullMarked;
