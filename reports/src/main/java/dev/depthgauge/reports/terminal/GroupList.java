package dev.depthgauge.reports.terminal;

import dev.depthgauge.reports.content.GroupedRun;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Groups as a terminal shows them: each one's summary, and then its example in full. */
final class GroupList {
  private static final int MOST_GROUPS = 15;
  private static final int MOST_FAMILIES = 6;

  /** Up to this many cases in all are each shown in full. */
  private static final int FEW_CASES = 10;

  private GroupList() {}

  /** Empty if there is no group. {@code noun} names one of their cases. */
  static String of(List<FindingGroup> groups, String noun, Function<CaseResult, String> describe) {
    int cases = groups.stream().mapToInt(group -> group.cases().size()).sum();
    if (cases == 0) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + GroupedRun.title(groups, noun));
    text.append(cases > FEW_CASES ? ", with the simplest example of each:\n" : ":\n");
    for (int i = 0; i < Math.min(groups.size(), MOST_GROUPS); i++) {
      FindingGroup group = groups.get(i);
      text.append('\n').append(i + 1).append(". ").append(Plain.line(group.summary())).append('\n');
      text.append(cases > FEW_CASES ? families(group) : "");
      text.append(describe.apply(group.example())).append('\n');
      if (cases <= FEW_CASES) {
        group.cases().stream()
            .filter(other -> !other.id().equals(group.example().id()))
            .forEach(other -> text.append(describe.apply(other)).append('\n'));
      }
    }
    return text + more(groups);
  }

  /** The summaries alone, under a title. */
  static String brief(List<FindingGroup> groups, String title) {
    if (groups.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n" + title + ":\n");
    for (FindingGroup group : groups.subList(0, Math.min(groups.size(), MOST_GROUPS))) {
      text.append("  ").append(Plain.line(group.summary())).append('\n');
      if (!group.command().isEmpty()) {
        text.append("    ").append(Plain.line(group.command())).append('\n');
      }
    }
    return text + more(groups);
  }

  private static String more(List<FindingGroup> groups) {
    int more = groups.size() - MOST_GROUPS;
    return more > 0 ? "\nThe report has " + Words.count(more, "more group") + ".\n" : "";
  }

  private static String families(FindingGroup group) {
    List<String> counts =
        RunTables.byFamily(group.cases()).values().stream()
            .sorted(Comparator.comparing(family -> -family.size()))
            .map(family -> family.get(0).family() + " (" + Numbers.count(family.size()) + ")")
            .toList();
    return counts.size() < 2 ? "" : "   in " + Plain.line(Words.list(counts, MOST_FAMILIES)) + "\n";
  }
}
