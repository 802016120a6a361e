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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which findings go together: first those that passed a second try, then those of a {@link
 * LeadingCause}, then those that a setting explains across families, then those of a {@link
 * StepFault}, and the rest by family, by area, or all as one if most families have some.
 */
final class Grouping {
  /** Past this many groups, families of one area are joined. */
  private static final int MOST_GROUPS = 15;

  private static final int MOST_SHARED_SETTINGS = 8;
  private static final int LEAST_FAMILIES_OF_AN_AREA = 3;
  private static final int LEAST_FAMILIES_OF_A_RUN = 8;

  private static final Comparator<Trial> WORST_THAT_REPEATS =
      Comparator.comparing((Trial trial) -> trial.result.status(), Comparator.reverseOrder())
          .thenComparing(trial -> Boolean.FALSE.equals(trial.result.execution().repeatable()));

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
    List<Trial> left = new ArrayList<>(grouping.trials);
    left.removeIf(trial -> !trial.marked);
    grouping.takeThoseThatPassedOnRetry(left);
    List<FindingGroup> all = new ArrayList<>();
    for (LeadingCause cause : LeadingCause.ALL) {
      List<Trial> members = left.stream().filter(cause::explains).toList();
      if (!members.isEmpty()) {
        Trial example = grouping.example(members, trial -> false);
        all.add(group(cause.summary(members, example), example, members));
        left.removeIf(cause::explains);
      }
    }
    left.stream()
        .collect(Collectors.groupingBy(Grouping::kind, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(grouping::part);
    grouping.groups.stream()
        .sorted(
            Comparator.comparing((FindingGroup group) -> group.example().status())
                .thenComparing(group -> group.cases().size())
                .reversed())
        .forEachOrdered(all::add);
    return List.copyOf(all);
  }

  /** Which of them went wrong is chance, or follows from the order, so their settings mislead. */
  private void takeThoseThatPassedOnRetry(List<Trial> findings) {
    Predicate<Trial> passed =
        trial -> kind(trial) == Status.FAIL && trial.result.passedItsSecondTry();
    List<Trial> members = findings.stream().filter(passed).toList();
    findings.removeIf(passed);
    if (!members.isEmpty()) {
      String summary =
          "Wrong only after other cases, or at random: "
              + GroupSummary.tally(members)
              + ". Each passed in a new process";
      groups.add(group(summary, example(members, trial -> false), members));
    }
  }

  /**
   * Warnings and failures are grouped together, as they differ only in size. Crashes are kept
   * apart.
   */
  private static Status kind(Trial trial) {
    return trial.result.status() == Status.WARN ? Status.FAIL : trial.result.status();
  }

  private void part(List<Trial> findings) {
    List<StepFault> faults = new ArrayList<>(StepFault.among(findings));
    Set<Trial> traced = new HashSet<>();
    faults.forEach(fault -> traced.addAll(fault.members()));
    Map<FamilyTrials, List<Trial>> open = new LinkedHashMap<>();
    findings.stream()
        .filter(trial -> !traced.contains(trial))
        .forEach(trial -> open.computeIfAbsent(trial.family, key -> new ArrayList<>()).add(trial));
    partBySettings(open, faults);
    if (open.size() >= LEAST_FAMILIES_OF_A_RUN && 2 * open.size() > families.size()) {
      join(Stream.concat(open.values().stream(), faults.stream().map(StepFault::members)).toList());
    } else {
      faults.forEach(fault -> add(fault, open));
      partByArea(open);
    }
  }

  /** Takes what it groups out of both arguments. */
  private void partBySettings(Map<FamilyTrials, List<Trial>> open, List<StepFault> faults) {
    for (int round = 0; round < MOST_SHARED_SETTINGS; round++) {
      Optional<SharedSetting> setting = SharedSetting.strongest(open, families.values());
      if (setting.isEmpty()) {
        break;
      }
      Term term = setting.get().term();
      Set<Trial> taken = new HashSet<>(setting.get().findings());
      Predicate<StepFault> follows = fault -> fault.members().stream().allMatch(term::holds);
      faults.stream().filter(follows).forEach(fault -> taken.addAll(fault.members()));
      faults.removeIf(follows);
      add(taken, List.of(term));
      open.values().forEach(own -> own.removeIf(taken::contains));
      open.values().removeIf(List::isEmpty);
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

  private void add(Collection<Trial> findings, List<Term> known) {
    List<Trial> members = inOrder(findings);
    GroupSummary summary = summary(members, known);
    groups.add(group(summary.text(), example(members, summary::hasPassingTwin), members));
  }

  /** The open families that show the same fault join it. */
  private void add(StepFault fault, Map<FamilyTrials, List<Trial>> open) {
    for (FamilyTrials family : List.copyOf(open.keySet())) {
      if (fault.isAlsoIn(open.getOrDefault(family, List.of()))) {
        fault.members().addAll(Objects.requireNonNull(open.remove(family)));
      }
    }
    List<Trial> members = inOrder(fault.members());
    String summary =
        fault.hasRandomMembers()
            ? fault.words() + ": " + GroupSummary.tally(members) + fault.sharedFormat()
            : fault.words() + ". " + summary(members, List.of()).text();
    Trial example =
        Collections.min(
            members,
            WORST_THAT_REPEATS
                .thenComparing(trial -> StepFault.traits(trial).size())
                .thenComparing(trial -> trial.family.trials().get(0).placeInRun)
                .thenComparing(StepFault::stepNumber));
    groups.add(group(summary, example, members));
  }

  private static List<Trial> inOrder(Collection<Trial> findings) {
    return findings.stream().sorted(Comparator.comparingInt(trial -> trial.placeInRun)).toList();
  }

  private GroupSummary summary(List<Trial> members, List<Term> known) {
    Scope scope = Scope.around(members, trials);
    return new GroupSummary(members, scope, Conditions.of(members, scope, known));
  }

  private static FindingGroup group(String summary, Trial example, List<Trial> members) {
    return new FindingGroup(
        summary, example.result, members.stream().map(trial -> trial.result).toList());
  }

  /**
   * A bug report wants the worst status, a fault that repeats, and a twin that passes. The
   * catalogue lists its plainer families first; within one, settings that mostly pass bring in no
   * second fault.
   */
  private Trial example(List<Trial> members, Predicate<Trial> hasPassingTwin) {
    return Collections.min(
        members,
        WORST_THAT_REPEATS
            .thenComparing(trial -> !hasPassingTwin.test(trial))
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
