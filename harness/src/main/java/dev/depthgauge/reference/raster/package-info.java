/** Turns triangles into spans of pixels that are surely covered or perhaps covered. Internal. */
@NullMarked
package dev.depthgauge.reference.raster;

import org.jspecify.annotations.NullMarked;
