package dev.depthgauge.reports.words;

import dev.depthgauge.result.Status;
import dev.depthgauge.text.Names;

/** How good a piece of news is. Reports show it by colour, and always in words too. */
public enum Tone {
  PLAIN,
  GOOD,
  MUTED,
  WARN,
  BAD;

  public static Tone of(Status status) {
    return switch (status) {
      case PASS -> GOOD;
      case SKIP -> MUTED;
      case WARN -> WARN;
      case FAIL, TIMEOUT, CRASH -> BAD;
    };
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
