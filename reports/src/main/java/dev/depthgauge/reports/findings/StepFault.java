package dev.depthgauge.reports.findings;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Findings that went wrong at the same kind of step. The parameters of a random sequence or a scene
 * file say little of what its steps do, so each records the step at fault, and the traits of that
 * step without which it goes right.
 *
 * @param members in no order; a caller may add to them
 */
record StepFault(List<Trial> members) {
  private static final String KIND = "faultyStep";
  private static final String RANDOM_FAMILY = "random/sequence";

  /** A wrong surface can be seen only through the depth test, whatever its cause. */
  private static final String WEAK_TRAIT = "with a depth test";

  /** Fewer findings than this may share a trait, or a format, by chance. */
  private static final int LEAST_TELLING = 3;

  /** A trait may be chance if this many times as many findings need none. */
  private static final int CHANCE = 8;

  /** The faults of those findings that only their steps can tell apart. */
  static List<StepFault> among(List<Trial> findings) {
    return findings.stream()
        .filter(StepFault::namesAStep)
        .filter(one -> isRandom(one) || one.value(CaseResult.STEPS_PARAMETER) != null)
        .collect(Collectors.groupingBy(one -> one.fact(KIND), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(ofKind -> split(ofKind).stream())
        .map(part -> new StepFault(new ArrayList<>(part)))
        .toList();
  }

  /** Where a finding does not repeat, the search for its step has followed chance. */
  private static boolean namesAStep(Trial finding) {
    return !finding.fact(KIND).isEmpty()
        && !Boolean.FALSE.equals(finding.result.execution().repeatable());
  }

  private static boolean isRandom(Trial finding) {
    return finding.family.name().equals(RANDOM_FAMILY);
  }

  static List<String> traits(Trial finding) {
    String traits = finding.fact("faultyStepTraits");
    return traits.isEmpty() ? List.of() : List.of(traits.split("; ", -1));
  }

  /** Which step of its scene went wrong, from 1; 0 if that is not known. */
  static int stepNumber(Trial finding) {
    String number = finding.fact("faultyStepNumber");
    return number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
  }

  /**
   * Parts findings by the trait that most of them need, and the rest in the same way. A trait can
   * be needed by chance, as a scissor is that keeps a wrong pixel in view. So findings that already
   * share a trait stay together, unless each needs one more, and those sort them into large parts.
   */
  private static List<List<Trial>> split(List<Trial> findings) {
    List<String> shared = sharedTraits(findings);
    List<List<Trial>> parts = new ArrayList<>();
    List<Trial> rest = new ArrayList<>(findings);
    for (List<Trial> part = mostAlike(rest, shared);
        !part.isEmpty();
        part = mostAlike(rest, shared)) {
      parts.add(part);
      rest.removeAll(Set.copyOf(part));
    }
    if (!strong(shared).isEmpty()
        && (!rest.isEmpty() || parts.stream().anyMatch(part -> part.size() < LEAST_TELLING))) {
      return List.of(findings);
    }
    List<List<Trial>> all = new ArrayList<>();
    List<Trial> byChance = new ArrayList<>();
    for (List<Trial> part : parts) {
      if (differsByChance(part, rest)) {
        byChance.addAll(part);
      } else {
        all.addAll(split(part));
      }
    }
    rest.addAll(byChance);
    if (!rest.isEmpty()) {
      all.add(rest);
    }
    return all;
  }

  /**
   * Whether a few findings that need a trait belong with many that need none. If the many have one
   * format, that tells. Otherwise only a lone finding does, as two may be a defect of their own.
   */
  private static boolean differsByChance(List<Trial> few, List<Trial> many) {
    return many.size() >= CHANCE * few.size()
        && (formats(many).size() == 1 ? formats(few).equals(formats(many)) : few.size() == 1);
  }

  private static List<String> formats(List<Trial> findings) {
    return findings.stream().map(one -> one.result.param("format")).distinct().toList();
  }

  /** Those with the trait that is needed most often, apart from some; none if there is no other. */
  private static List<Trial> mostAlike(List<Trial> findings, List<String> apartFrom) {
    Map<String, List<Trial>> byTrait = new TreeMap<>();
    for (Trial finding : findings) {
      for (String trait : strong(traits(finding))) {
        byTrait.computeIfAbsent(trait, key -> new ArrayList<>()).add(finding);
      }
    }
    apartFrom.forEach(byTrait::remove);
    return byTrait.values().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
  }

  private static List<String> sharedTraits(List<Trial> findings) {
    return traits(findings.get(0)).stream()
        .filter(trait -> findings.stream().allMatch(one -> traits(one).contains(trait)))
        .toList();
  }

  private static Set<String> strong(List<String> traits) {
    return traits.stream().filter(trait -> !trait.equals(WEAK_TRAIT)).collect(Collectors.toSet());
  }

  /**
   * Whether all findings of a family went wrong at such a step, with the same traits. Nearly every
   * case clears and draws, so a plain step of those kinds is no link.
   */
  boolean isAlsoIn(List<Trial> ofFamily) {
    String kind = members.get(0).fact(KIND);
    Set<String> traits = strong(sharedTraits(members));
    return !(traits.isEmpty() && Set.of("a draw", "a clear").contains(kind))
        && ofFamily.stream().allMatch(one -> namesAStep(one) && one.fact(KIND).equals(kind))
        && strong(sharedTraits(ofFamily)).equals(traits);
  }

  /** Each random sequence is another scene, so that none is a true twin of another. */
  boolean hasRandomMembers() {
    return members.stream().anyMatch(StepFault::isRandom);
  }

  /** Such as "A blit of one aspect alone leaves wrong depth or wrong stencil". */
  String words() {
    StringBuilder step = new StringBuilder(members.get(0).fact(KIND));
    List<String> traits = sharedTraits(members);
    traits.stream().filter(trait -> !trait.startsWith("with ")).forEach(t -> step.append(" " + t));
    List<String> state =
        traits.stream()
            .filter(trait -> trait.startsWith("with "))
            .map(trait -> trait.substring("with ".length()))
            .toList();
    step.append(state.isEmpty() ? "" : " with " + Words.list(state, state.size()));
    return step.substring(0, 1).toUpperCase(Locale.ROOT)
        + step.substring(1)
        + " leaves "
        + symptoms();
  }

  private String symptoms() {
    List<String> all =
        members.stream()
            .map(one -> one.fact("symptom"))
            .distinct()
            .sorted(Comparator.comparing(String::length))
            .toList();
    int last = all.size() - 1;
    return (last == 0 ? "" : String.join(", ", all.subList(0, last)) + " or ") + all.get(last);
  }

  /** Such as "; all have format d16", if that is so of more than a few. */
  String sharedFormat() {
    List<String> formats = formats(members);
    return members.size() >= LEAST_TELLING && formats.size() == 1 && !formats.get(0).isEmpty()
        ? "; all have format " + formats.get(0)
        : "";
  }
}
