/**
 * Opens model files within the limits on size, and reads their text and their numbers. Internal.
 */
@NullMarked
package dev.depthgauge.cases.model.file.input;

import org.jspecify.annotations.NullMarked;
