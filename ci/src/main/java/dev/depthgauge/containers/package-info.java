/** Runs depthgauge in container images, through Testcontainers. Only {@code matrix} loads it. */
@NullMarked
package dev.depthgauge.containers;

import org.jspecify.annotations.NullMarked;
