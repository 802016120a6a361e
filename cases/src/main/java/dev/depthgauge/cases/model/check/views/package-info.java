/**
 * Chooses where a model is seen from, with which planes, and in which order it is drawn. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.check.views;

import org.jspecify.annotations.NullMarked;
