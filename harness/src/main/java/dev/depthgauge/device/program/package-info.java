/** What the C reproductions of all APIs have in common. Internal. */
@NullMarked
package dev.depthgauge.device.program;

import org.jspecify.annotations.NullMarked;
