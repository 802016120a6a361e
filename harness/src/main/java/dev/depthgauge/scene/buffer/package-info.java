/**
 * What a scene draws into: targets, their formats, and the slices and rectangles of them. Internal.
 */
@NullMarked
package dev.depthgauge.scene.buffer;

import org.jspecify.annotations.NullMarked;
