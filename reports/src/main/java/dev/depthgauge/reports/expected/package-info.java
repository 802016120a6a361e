/** Lists of expected failures, flakes and skips, in the formats of deqp-runner. Internal. */
@NullMarked
package dev.depthgauge.reports.expected;

import org.jspecify.annotations.NullMarked;
