package dev.depthgauge.reports.findings;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Decides which findings go together: first those that a setting explains across families, then the
 * rest by family, by area, or all as one if most families have some.
 */
final class Grouping {
  /** Past this many groups, families of one area are joined. */
  private static final int MOST_GROUPS = 15;

  private static final int MOST_SHARED_SETTINGS = 8;
  private static final int LEAST_FAMILIES_OF_AN_AREA = 3;
  private static final int LEAST_FAMILIES_OF_A_RUN = 8;

  private final Map<String, FamilyTrials> families = new LinkedHashMap<>();
  private final List<Trial> trials = new ArrayList<>();
  private final List<FindingGroup> groups = new ArrayList<>();
  private final Map<Map.Entry<String, Object>, Integer> passesBySetting = new HashMap<>();

  private Grouping() {}

  static List<FindingGroup> of(List<CaseResult> cases, Predicate<CaseResult> marked) {
    if (cases.stream().noneMatch(marked)) {
      return List.of();
    }
    Grouping grouping = new Grouping();
    for (CaseResult result : cases) {
      if (result.status() != Status.SKIP || marked.test(result)) {
        FamilyTrials family = grouping.families.computeIfAbsent(result.family(), FamilyTrials::new);
        grouping.trials.add(family.add(result, grouping.trials.size(), marked.test(result)));
      }
    }
    grouping.trials.stream()
        .filter(Trial::passes)
        .flatMap(trial -> trial.result.params().entrySet().stream())
        .forEach(setting -> grouping.passesBySetting.merge(setting, 1, Integer::sum));
    grouping.trials.stream()
        .filter(trial -> trial.marked)
        .collect(Collectors.groupingBy(Grouping::kind, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(grouping::part);
    return grouping.groups.stream()
        .sorted(
            Comparator.comparing((FindingGroup group) -> group.example().status())
                .thenComparing(group -> group.cases().size())
                .reversed())
        .toList();
  }

  /**
   * Warnings and failures are grouped together, as they differ only in size. Crashes are kept
   * apart.
   */
  private static Status kind(Trial trial) {
    return trial.result.status() == Status.WARN ? Status.FAIL : trial.result.status();
  }

  private void part(List<Trial> findings) {
    Map<FamilyTrials, List<Trial>> open = new LinkedHashMap<>();
    findings.forEach(
        trial -> open.computeIfAbsent(trial.family, key -> new ArrayList<>()).add(trial));
    for (int round = 0; round < MOST_SHARED_SETTINGS; round++) {
      Optional<SharedSetting> setting = SharedSetting.strongest(open, families.values());
      if (setting.isEmpty()) {
        break;
      }
      add(setting.get().findings(), List.of(setting.get().term()));
      Set<Trial> taken = new HashSet<>(setting.get().findings());
      open.values().forEach(own -> own.removeIf(taken::contains));
      open.values().removeIf(List::isEmpty);
    }
    if (open.size() >= LEAST_FAMILIES_OF_A_RUN && 2 * open.size() > families.size()) {
      join(open.values());
    } else {
      partByArea(open);
    }
  }

  private void partByArea(Map<FamilyTrials, List<Trial>> open) {
    Map<String, List<List<Trial>>> areas = new LinkedHashMap<>();
    open.forEach(
        (family, own) -> areas.computeIfAbsent(family.area(), key -> new ArrayList<>()).add(own));
    List<String> widestFirst = new ArrayList<>(areas.keySet());
    widestFirst.sort(Comparator.comparing(area -> -areas.getOrDefault(area, List.of()).size()));
    int left = open.size();
    for (String area : widestFirst) {
      List<List<Trial>> troubled = areas.getOrDefault(area, List.of());
      long all = families.values().stream().filter(family -> family.area().equals(area)).count();
      if (groups.size() + left > MOST_GROUPS
          || (troubled.size() >= LEAST_FAMILIES_OF_AN_AREA && 2L * troubled.size() > all)) {
        join(troubled);
      } else {
        troubled.forEach(own -> add(own, List.of()));
      }
      left -= troubled.size();
    }
  }

  private void join(Collection<List<Trial>> parts) {
    add(parts.stream().flatMap(List::stream).toList(), List.of());
  }

  private void add(List<Trial> findings, List<Term> known) {
    List<Trial> members =
        findings.stream().sorted(Comparator.comparingInt(trial -> trial.placeInRun)).toList();
    Scope scope = Scope.around(members, trials);
    GroupSummary summary = new GroupSummary(members, scope, Conditions.of(members, scope, known));
    groups.add(
        new FindingGroup(
            summary.text(),
            example(members, summary).result,
            members.stream().map(trial -> trial.result).toList()));
  }

  /**
   * A bug report wants the worst status, a fault that repeats, and a twin that passes. The
   * catalogue lists its plainer families first; within one, settings that mostly pass bring in no
   * second fault.
   */
  private Trial example(List<Trial> members, GroupSummary summary) {
    return Collections.min(
        members,
        Comparator.comparing((Trial trial) -> trial.result.status(), Comparator.reverseOrder())
            .thenComparing(trial -> Boolean.FALSE.equals(trial.result.execution().repeatable()))
            .thenComparing(trial -> !summary.hasPassingTwin(trial))
            .thenComparing(trial -> trial.family.trials().get(0).placeInRun)
            .thenComparing(trial -> trial.result.params().size())
            .thenComparing(trial -> -usualness(trial))
            .thenComparing(trial -> trial.result.id().length()));
  }

  /** How many passing cases share each of its settings, summed. */
  private int usualness(Trial trial) {
    return trial.result.params().entrySet().stream()
        .mapToInt(setting -> passesBySetting.getOrDefault(setting, 0))
        .sum();
  }
}
