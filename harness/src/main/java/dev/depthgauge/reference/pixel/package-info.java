/** What each pixel of a slice may hold, as runs of depth planes with their intervals. Internal. */
@NullMarked
package dev.depthgauge.reference.pixel;

import org.jspecify.annotations.NullMarked;
