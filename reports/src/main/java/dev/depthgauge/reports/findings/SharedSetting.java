package dev.depthgauge.reports.findings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A setting, such as one format, that tells findings apart from their passing twins in several
 * families.
 *
 * @param findings those that it accounts for
 * @param evidence how many of them it parts from passing cases exactly
 */
record SharedSetting(Term.OneOf term, List<Trial> findings, int evidence) {
  private static final int MOST_VALUES = 6;
  private static final int CANDIDATES_FOR_A_PARAMETER = 8;

  /** In fewer families than this, it may be coincidence. */
  private static final int MANY_FAMILIES = 4;

  /** It must then show in one of this many families that try it. */
  private static final long RAREST = 6;

  /** In a family, the findings that speak for it must be over this many times those against. */
  private static final int MARGIN = 3;

  /** One set of twins: the values with a finding, the values that pass, and the findings. */
  private record Contrast(Set<Object> failing, Set<Object> passing, List<Trial> findings) {
    boolean partedBy(Set<Object> values) {
      return values.containsAll(failing) && Collections.disjoint(passing, values);
    }

    boolean contradicts(Set<Object> values) {
      return !values.containsAll(failing) && !Collections.disjoint(passing, values);
    }
  }

  /** The setting with the most evidence among these findings, if any has enough. */
  static Optional<SharedSetting> strongest(
      Map<FamilyTrials, List<Trial>> open, Collection<FamilyTrials> all) {
    if (open.size() < 2) {
      return Optional.empty();
    }
    List<SharedSetting> settings = new ArrayList<>();
    for (String parameter :
        open.keySet().stream().flatMap(family -> family.varied().stream()).distinct().toList()) {
      Map<FamilyTrials, List<Contrast>> contrasts = new LinkedHashMap<>();
      open.forEach((family, findings) -> contrasts.put(family, contrasts(findings, parameter)));
      for (Set<Object> values : candidates(contrasts.values())) {
        weigh(new Term.OneOf(parameter, values), open, contrasts, all).ifPresent(settings::add);
      }
    }
    return settings.stream()
        .max(
            Comparator.comparingInt(SharedSetting::evidence)
                .thenComparing(setting -> -setting.term.values().size()));
  }

  /** Of the sets of twins that hold both one of these findings and a passing case. */
  private static List<Contrast> contrasts(List<Trial> findings, String parameter) {
    IdentityHashMap<List<Trial>, Contrast> byTwins = new IdentityHashMap<>();
    List<Contrast> contrasts = new ArrayList<>();
    for (Trial finding : findings) {
      List<Trial> twins = finding.twins(parameter);
      if (twins.size() < 2) {
        continue;
      }
      Contrast contrast = byTwins.get(twins);
      if (contrast == null) {
        contrast = new Contrast(new HashSet<>(), new HashSet<>(), new ArrayList<>());
        byTwins.put(twins, contrast);
        for (Trial twin : twins) {
          if (twin.passes()) {
            contrast.passing.add(twin.value(parameter));
          }
        }
        if (!contrast.passing.isEmpty()) {
          contrasts.add(contrast);
        }
      }
      contrast.failing.add(finding.value(parameter));
      contrast.findings.add(finding);
    }
    return contrasts;
  }

  /** The sets of values that most often fail together. */
  private static List<Set<Object>> candidates(Collection<List<Contrast>> contrasts) {
    Map<Set<Object>, Integer> counts = new LinkedHashMap<>();
    contrasts.stream()
        .flatMap(List::stream)
        .filter(contrast -> contrast.failing.size() <= MOST_VALUES)
        .forEach(
            contrast -> counts.merge(contrast.failing, contrast.findings.size(), Integer::sum));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<Set<Object>, Integer>comparingByValue().reversed())
        .limit(CANDIDATES_FOR_A_PARAMETER)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Optional<SharedSetting> weigh(
      Term.OneOf term,
      Map<FamilyTrials, List<Trial>> open,
      Map<FamilyTrials, List<Contrast>> contrasts,
      Collection<FamilyTrials> all) {
    Map<FamilyTrials, List<Trial>> parted = new HashMap<>();
    contrasts.forEach(
        (family, own) -> {
          List<Trial> pro = findings(own, contrast -> contrast.partedBy(term.values()));
          List<Trial> contra = findings(own, contrast -> contrast.contradicts(term.values()));
          if (pro.size() > MARGIN * contra.size()) {
            parted.put(family, pro);
          } else if (own.isEmpty() && separates(term, family)) {
            parted.put(family, open.getOrDefault(family, List.of()));
          }
        });
    long trying = all.stream().filter(family -> tries(family, term)).count();
    if ((parted.size() < MANY_FAMILIES && RAREST * parted.size() < trying)
        || !term.values().stream().allMatch(value -> recurs(term.parameter(), value, parted))) {
      return Optional.empty();
    }
    boolean damning = failsMostly(term, all);
    Set<String> symptoms =
        parted.values().stream()
            .flatMap(List::stream)
            .map(Trial::symptom)
            .collect(Collectors.toSet());
    List<Trial> findings = new ArrayList<>();
    open.forEach(
        (family, own) -> {
          // A family that has no other setting to try needs another reason to be blamed on this
          // one.
          boolean whole =
              own.stream().allMatch(term::holds)
                  && (damning
                      || tries(family, term)
                      || (own.size() == family.trials().size()
                          && own.stream().map(Trial::symptom).allMatch(symptoms::contains)));
          findings.addAll(whole ? own : parted.getOrDefault(family, List.of()));
        });
    return Optional.of(
        new SharedSetting(term, findings, parted.values().stream().mapToInt(List::size).sum()));
  }

  private static List<Trial> findings(List<Contrast> contrasts, Predicate<Contrast> which) {
    return contrasts.stream().filter(which).flatMap(one -> one.findings.stream()).toList();
  }

  /** Whether a family has cases both with the setting and without. */
  private static boolean tries(FamilyTrials family, Term.OneOf term) {
    Set<Object> own = family.values(term.parameter());
    return !Collections.disjoint(own, term.values()) && !term.values().containsAll(own);
  }

  /** For a family with no twins, as in a small suite: just its cases with the setting fail. */
  private static boolean separates(Term.OneOf term, FamilyTrials family) {
    return tries(family, term)
        && family.trials().stream()
            .allMatch(trial -> term.holds(trial) ? trial.marked : trial.passes());
  }

  private static boolean recurs(
      String parameter, Object value, Map<FamilyTrials, List<Trial>> parted) {
    return parted.values().stream()
            .filter(own -> own.stream().anyMatch(trial -> value.equals(trial.value(parameter))))
            .count()
        > 1;
  }

  private static boolean failsMostly(Term term, Collection<FamilyTrials> all) {
    return all.stream()
            .flatMap(family -> family.trials().stream())
            .filter(term::holds)
            .mapToInt(trial -> trial.marked ? 1 : -1)
            .sum()
        > 0;
  }
}
