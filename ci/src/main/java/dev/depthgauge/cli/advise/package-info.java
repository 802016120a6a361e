/** The command {@code advise}. Internal. */
@NullMarked
package dev.depthgauge.cli.advise;

import org.jspecify.annotations.NullMarked;
