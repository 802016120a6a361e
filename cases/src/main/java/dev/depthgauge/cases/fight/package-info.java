/** Z-fighting: the built-in scenes, their measurement, and sweeps over settings. Internal. */
@NullMarked
package dev.depthgauge.cases.fight;

import org.jspecify.annotations.NullMarked;
