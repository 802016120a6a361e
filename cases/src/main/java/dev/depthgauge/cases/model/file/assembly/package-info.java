/**
 * Collects the meshes that a reader finds, places them in the world, and notes what is left out.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.file.assembly;

import org.jspecify.annotations.NullMarked;
