/** Results as values, and {@code results.jsonl}, from which every report is made. Internal. */
@NullMarked
package dev.depthgauge.result;

import org.jspecify.annotations.NullMarked;
