/**
 * The seeded families. A seed must keep its scene, so what they pick from never changes. Internal.
 */
@NullMarked
package dev.depthgauge.cases.catalogue.random;

import org.jspecify.annotations.NullMarked;
