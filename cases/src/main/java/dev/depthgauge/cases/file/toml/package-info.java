/**
 * Reads TOML with errors that name the line, and writes it with numbers that survive exactly.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.file.toml;

import org.jspecify.annotations.NullMarked;
