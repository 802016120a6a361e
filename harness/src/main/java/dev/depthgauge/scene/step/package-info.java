/** The commands that a scene is a list of, one record for each kind. Internal. */
@NullMarked
package dev.depthgauge.scene.step;

import org.jspecify.annotations.NullMarked;
