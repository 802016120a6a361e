/**
 * What families are written with: their parameters, and scenes made from window coordinates.
 * Internal.
 */
@NullMarked
package dev.depthgauge.cases.catalogue.builder;

import org.jspecify.annotations.NullMarked;
