/**
 * Finds z-fighting in a user's model. The driver draws each view in both orders with an id for each
 * triangle, and is held against the two nearest triangles at each pixel, found in double. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.check;

import org.jspecify.annotations.NullMarked;
