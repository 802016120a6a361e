package dev.depthgauge.reports.content;

import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The groups that every account of a run leads with.
 *
 * @param regressions of the cases that regressed; empty without a baseline
 * @param findings of all findings, whatever a baseline says of them
 */
public record GroupedRun(List<FindingGroup> regressions, List<FindingGroup> findings) {
  public static GroupedRun of(JudgedRun run) {
    List<CaseResult> cases = run.results().cases();
    return new GroupedRun(
        FindingGroup.ofRegressions(cases, run.regressions().keySet()),
        FindingGroup.ofFindings(cases));
  }

  /** The groups of findings, less those that a group of regressions already is. */
  public List<FindingGroup> otherFindings() {
    return findings.stream()
        .filter(group -> regressions.stream().noneMatch(one -> one.cases().equals(group.cases())))
        .toList();
  }

  /** Such as "127 findings in 5 groups". */
  public static String title(List<FindingGroup> groups, String noun) {
    return Words.count(groups.stream().mapToLong(group -> group.cases().size()).sum(), noun)
        + (groups.size() > 1 ? " in " + Words.count(groups.size(), "group") : "");
  }

  /** What is wrong with a group's example: how it changed, or else its message's first line. */
  public static String trouble(FindingGroup group, Map<String, String> gateNotes) {
    CaseResult example = group.example();
    return Stream.of(gateNotes.getOrDefault(example.id(), ""), Words.firstLine(example.message()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
