package dev.depthgauge.cases.file.toml;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches what a user typed against the valid words. */
final class Nearest {
  private Nearest() {}

  /** A word in the form that is compared: no letter case, no - or _, and one spelling of colour. */
  static String bare(String word) {
    return word.toLowerCase(Locale.ROOT)
        .replace("-", "")
        .replace("_", "")
        .replace("color", "colour");
  }

  /** The valid word that is spelled most like the typed one. */
  static String of(String typed, Collection<String> valid) {
    return Collections.min(
        valid, Comparator.comparingDouble(word -> distance(bare(word), bare(typed))));
  }

  /** As a share of the longer word, so that short words are not near to everything. */
  private static double distance(String valid, String typed) {
    String start = typed.substring(0, Math.min(typed.length(), 64));
    return (double) LevenshteinDistance.getDefaultInstance().apply(valid, start)
        / Math.max(valid.length(), start.length());
  }
}
