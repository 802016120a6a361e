package dev.depthgauge.reports.gate;

import java.util.List;

/**
 * What the gate makes of one case.
 *
 * @param note the entry of a list that bears on it, with its reason; empty if there is none
 */
record CaseVerdict(List<Change> changes, Excuse excuse, String note) {
  /** Why a case that did not pass is not red for that. */
  enum Excuse {
    NONE,
    KNOWN_FAILURE,
    KNOWN_FLAKE
  }

  boolean isRed() {
    return changes.stream().anyMatch(change -> change.kind().isRed());
  }
}
