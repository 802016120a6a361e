/**
 * Cameras and their matrices, in double. Matrices act on row vectors, and the camera looks down -z.
 * Internal.
 */
@NullMarked
package dev.depthgauge.projection;

import org.jspecify.annotations.NullMarked;
