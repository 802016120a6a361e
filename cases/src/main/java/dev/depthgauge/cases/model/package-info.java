/**
 * A user's 3D model, as its file places it. The package {@code file} reads one, and {@code check}
 * finds its z-fighting. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model;

import org.jspecify.annotations.NullMarked;
