/**
 * The immutable description of a frame, which both the driver and the reference render. Internal.
 */
@NullMarked
package dev.depthgauge.scene;

import org.jspecify.annotations.NullMarked;
