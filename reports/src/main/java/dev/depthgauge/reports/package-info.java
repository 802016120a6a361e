/**
 * What results mean. Everything here is made from {@code results.jsonl} and its images. Internal.
 */
@NullMarked
package dev.depthgauge.reports;

import org.jspecify.annotations.NullMarked;
