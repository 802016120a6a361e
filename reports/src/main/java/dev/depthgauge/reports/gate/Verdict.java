package dev.depthgauge.reports.gate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the gate found.
 *
 * @param baseline the baseline's file, as the user named it
 * @param changes the worst first
 * @param knownFailures the cases that fail, and did so in the baseline
 * @param notes such as a change of driver version
 * @param accept the command that makes this run the baseline
 */
public record Verdict(
    String baseline,
    List<Change> changes,
    Set<String> knownFailures,
    List<String> notes,
    String accept) {
  public boolean green() {
    return of(Change.Kind.REGRESSION).isEmpty();
  }

  public List<Change> of(Change.Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** The changes of one kind by case, the worst case first. */
  public Map<String, List<Change>> byCase(Change.Kind kind) {
    return of(kind).stream()
        .collect(Collectors.groupingBy(Change::id, LinkedHashMap::new, Collectors.toList()));
  }

  /** Such as "2 regressed, 0 improved, 1 new, 3 known failures", counting cases. */
  public String tally() {
    return byCase(Change.Kind.REGRESSION).size()
        + " regressed, "
        + byCase(Change.Kind.IMPROVEMENT).size()
        + " improved, "
        + byCase(Change.Kind.NEW).size()
        + " new, "
        + knownFailures.size()
        + (knownFailures.size() == 1 ? " known failure" : " known failures");
  }
}
