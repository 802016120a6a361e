package dev.depthgauge.reports.findings;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A judged case as evidence. Its identity is its own, as a result is slow to hash.
 *
 * <p>A trial is marked if it is among those to be grouped. One may be neither marked nor passing: a
 * known failure, when regressions are grouped.
 */
final class Trial {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d,.]*");

  final CaseResult result;
  final FamilyTrials family;
  final int placeInRun;
  final int placeInFamily;
  final boolean marked;

  Trial(CaseResult result, FamilyTrials family, int placeInRun, boolean marked) {
    this.result = result;
    this.family = family;
    this.placeInRun = placeInRun;
    this.marked = marked;
    placeInFamily = family.trials().size();
  }

  boolean passes() {
    return !marked && result.status() == Status.PASS;
  }

  /** The first line of its message, less the numbers. */
  String symptom() {
    return NUMBER.matcher(Words.firstLine(result.message())).replaceAll("");
  }

  /** Empty if the case recorded none of that name. */
  String fact(String name) {
    return result.evidence().facts().getOrDefault(name, "");
  }

  @Nullable Object value(String parameter) {
    return result.params().get(parameter);
  }

  /** The trials of its family that differ from it in this parameter at most, itself among them. */
  List<Trial> twins(String parameter) {
    return family.twinsOf(this, parameter);
  }
}
