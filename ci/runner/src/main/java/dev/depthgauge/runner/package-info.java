/**
 * Runs work in a worker JVM. Drivers are chosen through the environment, and they crash and hang,
 * so no driver is ever loaded into the caller's process. Internal.
 */
@NullMarked
package dev.depthgauge.runner;

import org.jspecify.annotations.NullMarked;
