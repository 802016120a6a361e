/** Chooses among the devices of a machine, in the same way for every API. Internal. */
@NullMarked
package dev.depthgauge.device.choice;

import org.jspecify.annotations.NullMarked;
