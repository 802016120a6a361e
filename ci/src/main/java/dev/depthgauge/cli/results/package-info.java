/** The commands that work on stored results, and need no device. Internal. */
@NullMarked
package dev.depthgauge.cli.results;

import org.jspecify.annotations.NullMarked;
