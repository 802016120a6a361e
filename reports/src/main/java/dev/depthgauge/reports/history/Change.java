package dev.depthgauge.reports.history;

import dev.depthgauge.reports.words.Tone;
import org.jspecify.annotations.Nullable;

/**
 * One thing about a case that differs from what earlier runs had.
 *
 * @param run the place of the first run that differs
 * @param metric {@code status}, {@code depthDigest} or the key of a figure
 * @param before a status, a checksum or a number
 * @param after null for a figure that can no longer be measured
 */
record Change(String id, int run, Kind kind, String metric, Object before, @Nullable Object after) {
  /** The gravest first. */
  enum Kind {
    VERDICT("Verdict changed", Tone.BAD),
    FIGURE("Figure drifted", Tone.WARN),
    BITS("Bits changed", Tone.PLAIN);

    final String title;
    final Tone tone;

    Kind(String title, Tone tone) {
      this.title = title;
      this.tone = tone;
    }
  }
}
