package dev.depthgauge.result;

import dev.depthgauge.text.Names;

/** The verdict on a case, from best to worst. */
public enum Status {
  /** Inside the strict interval. */
  PASS,
  /** Not judged; the message names what is missing. */
  SKIP,
  /** Outside the strict interval but inside the spec's: legal but poor. */
  WARN,
  /** Outside what the spec allows, or past a limit that the user set. */
  FAIL,
  TIMEOUT,
  CRASH;

  public Status worse(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether this makes a run exit with 1. */
  public boolean isFinding(boolean strict) {
    return compareTo(strict ? WARN : FAIL) >= 0;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
