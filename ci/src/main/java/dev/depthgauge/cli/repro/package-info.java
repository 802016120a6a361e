/** The command {@code repro}, and the bug report that it writes. Internal. */
@NullMarked
package dev.depthgauge.cli.repro;

import org.jspecify.annotations.NullMarked;
