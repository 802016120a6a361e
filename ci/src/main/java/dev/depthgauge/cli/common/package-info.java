/**
 * What several commands share: options, the console, exit codes and the output folder. Internal.
 */
@NullMarked
package dev.depthgauge.cli.common;

import org.jspecify.annotations.NullMarked;
