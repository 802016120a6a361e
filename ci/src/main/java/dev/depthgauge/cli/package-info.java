/** The command line. Its commands, flags and exit codes are public; its classes are not. */
@NullMarked
package dev.depthgauge.cli;

import org.jspecify.annotations.NullMarked;
