/** The command {@code matrix}, which runs cases in containers. Internal. */
@NullMarked
package dev.depthgauge.cli.matrix;

import org.jspecify.annotations.NullMarked;
