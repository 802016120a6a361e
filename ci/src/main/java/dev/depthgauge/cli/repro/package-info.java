/**
 * The commands that turn a case into files of its own: {@code repro} and {@code export}. Internal.
 */
@NullMarked
package dev.depthgauge.cli.repro;

import org.jspecify.annotations.NullMarked;
