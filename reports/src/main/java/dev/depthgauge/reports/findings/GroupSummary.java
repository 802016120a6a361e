package dev.depthgauge.reports.findings;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A group in one sentence. {@code docs/reports.md} says what each of its parts claims. */
final class GroupSummary {
  private final List<Trial> members;
  private final Scope scope;
  private final List<Term> terms;
  private final List<TwinEvidence> twins;

  GroupSummary(List<Trial> members, Scope scope, List<Term> terms) {
    this.members = members;
    this.scope = scope;
    this.terms = terms;
    twins = terms.stream().map(term -> new TwinEvidence(members, term)).toList();
  }

  String text() {
    if (scope.trials().size() == 1) {
      return members.get(0).result.id() + ": " + word(members.get(0).result.status());
    }
    return subject()
        + ": "
        + Numbers.count(members.size())
        + " of "
        + Words.count(
            scope.trials().stream().filter(this::meets).count(),
            terms.isEmpty() ? "judged case" : "such case")
        + spread(members)
        + cure();
  }

  /** Such as "30 cases, in 2 families (30 fail)". */
  static String tally(List<Trial> members) {
    return Words.count(members.size(), "case") + spread(members);
  }

  private static String spread(List<Trial> members) {
    long families = members.stream().map(member -> member.family).distinct().count();
    return (families > 1 ? ", in " + Numbers.count(families) + " families" : "")
        + " ("
        + statuses(members)
        + ")";
  }

  boolean hasPassingTwin(Trial member) {
    return twins.stream().anyMatch(evidence -> evidence.hasPassingTwin(member));
  }

  private boolean meets(Trial trial) {
    return terms.stream().allMatch(term -> term.holds(trial));
  }

  private String subject() {
    String condition = terms.stream().map(Term::words).collect(Collectors.joining(" and "));
    if (scope.name().isEmpty()) {
      return terms.isEmpty() ? "Across the run" : (isOnly() ? "Only with " : "With ") + condition;
    }
    return scope.name()
        + (terms.isEmpty() ? "" : (isOnly() ? ", only with " : ", with ") + condition);
  }

  /** "Only" needs each family to have been tried without the condition, and nothing against it. */
  private boolean isOnly() {
    return twins.stream().noneMatch(TwinEvidence::anyMarked)
        && (scope.name().isEmpty()
            || scope.trials().stream().allMatch(trial -> !trial.marked || meets(trial)))
        && members.stream()
            .map(member -> member.family)
            .distinct()
            .allMatch(
                family -> family.trials().stream().anyMatch(one -> one.passes() && !meets(one)));
  }

  private static String statuses(List<Trial> members) {
    Map<Status, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    members.forEach(member -> counts.merge(member.result.status(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((status, count) -> text.add(Numbers.count(count) + " " + word(status)));
    return text.toString();
  }

  /** A case that passes is in a group only if one of its figures regressed. */
  private static String word(Status status) {
    return status == Status.PASS ? "drifted" : status.toString();
  }

  private String cure() {
    String setting = "";
    int most = 0;
    for (TwinEvidence evidence : twins) {
      Map.Entry<Object, Integer> best = evidence.bestCure().orElse(null);
      if (best != null && best.getValue() > most) {
        most = best.getValue();
        setting =
            (terms.size() > 1 ? evidence.term().parameter() + " " : "") + Term.spell(best.getKey());
      }
    }
    if (most == 0) {
      return "";
    }
    String which =
        most < members.size()
            ? Numbers.count(most) + " of them"
            : most == 1 ? "the same case" : "the same cases";
    return "; " + which + (most == 1 ? " passes" : " pass") + " with " + setting;
  }
}
