package dev.depthgauge.reports.findings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the few terms that all findings of a group meet, and that most passing cases do not. */
final class Conditions {
  private static final int MOST_TERMS = 3;
  private static final int MOST_VALUES = 4;

  private Conditions() {}

  /** The known terms, and then whichever rules out the most passing cases that are left. */
  static List<Term> of(List<Trial> members, Scope scope, List<Term> known) {
    List<Term> terms = new ArrayList<>(known);
    List<Term> candidates =
        members.get(0).result.params().keySet().stream()
            .flatMap(parameter -> metByAll(members, parameter))
            .toList();
    Map<Term, Integer> withPassingTwin = new HashMap<>();
    candidates.forEach(
        term -> withPassingTwin.put(term, new TwinEvidence(members, term).withPassingTwin()));
    while (terms.size() < MOST_TERMS) {
      List<Trial> passing =
          scope.trials().stream()
              .filter(trial -> trial.passes() && terms.stream().allMatch(term -> term.holds(trial)))
              .toList();
      Map<Term, Long> excluded = new LinkedHashMap<>();
      candidates.stream()
          .filter(
              term -> terms.stream().noneMatch(used -> used.parameter().equals(term.parameter())))
          .forEach(term -> excluded.put(term, passing.stream().filter(term::excludes).count()));
      Term best = null;
      long most = 0;
      for (Term term : excluded.keySet()) {
        long count = excluded.getOrDefault(term, 0L);
        int twins = withPassingTwin.getOrDefault(term, 0);
        // Some limit can be found for any numbers at all, so a limit needs more evidence than a
        // list of values.
        boolean telling = count * (term instanceof Term.Beyond ? 2 : 4) >= passing.size();
        // Families differ in so much that most cases need a twin. Within one, a first term may do
        // without, unless another fits as well: the cases then cannot tell which of them matters.
        boolean shown =
            scope.families() > 1
                ? 2 * twins > members.size()
                : twins > 0
                    || (terms.isEmpty()
                        && excluded.values().stream().filter(other -> other >= count).count() == 1);
        if (telling && shown && count > most) {
          best = term;
          most = count;
        }
      }
      if (best == null) {
        break;
      }
      terms.add(best);
    }
    return terms;
  }

  private static Stream<Term> metByAll(List<Trial> members, String parameter) {
    Set<Object> values = new HashSet<>();
    for (Trial member : members) {
      Object value = member.value(parameter);
      if (value == null) {
        return Stream.empty();
      }
      values.add(value);
    }
    if (values.size() <= MOST_VALUES) {
      return Stream.of(new Term.OneOf(parameter, values));
    }
    DoubleSummaryStatistics range = values.stream().mapToDouble(Term::number).summaryStatistics();
    return Double.isNaN(range.getMin())
        ? Stream.empty()
        : Stream.of(
            new Term.Beyond(parameter, range.getMin(), true),
            new Term.Beyond(parameter, range.getMax(), false));
  }
}
