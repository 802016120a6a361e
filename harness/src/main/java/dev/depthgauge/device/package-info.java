/** What a renderer under test must offer, with no mention of a graphics API. Internal. */
@NullMarked
package dev.depthgauge.device;

import org.jspecify.annotations.NullMarked;
