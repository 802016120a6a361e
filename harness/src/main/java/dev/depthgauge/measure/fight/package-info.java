/** Counts where two surfaces fight in a frame, and says why. Internal. */
@NullMarked
package dev.depthgauge.measure.fight;

import org.jspecify.annotations.NullMarked;
