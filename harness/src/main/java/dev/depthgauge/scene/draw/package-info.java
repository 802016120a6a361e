/** What a draw is made of: its triangles, its shader and its fixed-function state. Internal. */
@NullMarked
package dev.depthgauge.scene.draw;

import org.jspecify.annotations.NullMarked;
