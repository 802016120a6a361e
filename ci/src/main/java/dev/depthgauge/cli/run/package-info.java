/**
 * The commands that run cases into a results folder: {@code run}, {@code sweep} and {@code check}.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cli.run;

import org.jspecify.annotations.NullMarked;
