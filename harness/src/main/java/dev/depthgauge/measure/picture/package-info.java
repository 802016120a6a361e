/** Draws the PNG pictures of a judged frame. Internal. */
@NullMarked
package dev.depthgauge.measure.picture;

import org.jspecify.annotations.NullMarked;
