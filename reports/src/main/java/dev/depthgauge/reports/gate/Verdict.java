package dev.depthgauge.reports.gate;

import dev.depthgauge.reports.expected.Listing;
import dev.depthgauge.reports.expected.ListingUse;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the gate found.
 *
 * @param against the baseline and the lists, as the user named them
 * @param changes the worst first
 * @param notes such as a change of driver version
 * @param accept the command that makes this run the baseline; empty if there is no baseline
 */
public record Verdict(
    String against,
    List<Change> changes,
    Listed listed,
    Extent extent,
    List<String> notes,
    String accept) {

  /**
   * What was foreseen.
   *
   * @param knownFailures the cases that fail as the baseline or a list says
   * @param knownFlakes the cases that would be red, but are listed as flakes
   * @param reasons by case, the entry that bears on it and its reason
   * @param entries every entry of the lists
   */
  public record Listed(
      Set<String> knownFailures,
      Set<String> knownFlakes,
      Map<String, String> reasons,
      List<ListingUse> entries) {
    static Listed of(Map<String, CaseVerdict> cases, List<ListingUse> entries) {
      Listed listed =
          new Listed(new LinkedHashSet<>(), new LinkedHashSet<>(), new HashMap<>(), entries);
      cases.forEach(
          (id, verdict) -> {
            switch (verdict.excuse()) {
              case KNOWN_FAILURE -> listed.knownFailures.add(id);
              case KNOWN_FLAKE -> listed.knownFlakes.add(id);
              case NONE -> {}
            }
            if (!verdict.note().isEmpty()) {
              listed.reasons.put(id, verdict.note());
            }
          });
      return listed;
    }

    /** The entries that match no case of the run. */
    public List<Listing> unmatched() {
      return entries.stream()
          .filter(use -> use.cases().isEmpty())
          .map(ListingUse::listing)
          .toList();
    }
  }

  /**
   * What the gate did not look at.
   *
   * @param skipped by the device, or by a list
   * @param notRun the cases of the baseline that a partial or unfinished run lacks
   * @param nothingJudged whether this is a whole run of which every case was skipped
   */
  public record Extent(int skipped, int notRun, boolean nothingJudged) {}

  public boolean hasBaseline() {
    return !accept.isEmpty();
  }

  public boolean green() {
    return !extent.nothingJudged && changes.stream().noneMatch(change -> change.kind().isRed());
  }

  /** What a case that is worse than expected is called. */
  public String regressionNoun() {
    return hasBaseline() ? "regression" : "unexpected finding";
  }

  /** What a change is called, such as "unexpected improvement". */
  public String words(Change.Kind kind) {
    return kind == Change.Kind.REGRESSION ? regressionNoun() : Names.of(kind).replace('-', ' ');
  }

  public List<Change> of(Change.Kind kind) {
    return changes.stream().filter(change -> change.kind() == kind).toList();
  }

  /** The changes of one kind by case, the worst case first. */
  public Map<String, List<Change>> byCase(Change.Kind kind) {
    return of(kind).stream()
        .collect(Collectors.groupingBy(Change::id, LinkedHashMap::new, Collectors.toList()));
  }

  /** Such as "2 regressed, 0 improved, 1 new, 3 known failures, 5 skipped", counting cases. */
  public String tally() {
    List<String> parts = new ArrayList<>();
    int regressed = byCase(Change.Kind.REGRESSION).size();
    if (hasBaseline()) {
      parts.add(regressed + " regressed");
      parts.add(byCase(Change.Kind.IMPROVEMENT).size() + " improved");
      parts.add(byCase(Change.Kind.NEW).size() + " new");
    } else {
      boolean unfinished = changes.stream().anyMatch(change -> change.id().equals("run"));
      parts.add(Words.count(regressed - (unfinished ? 1 : 0), regressionNoun()));
    }
    int outdated = byCase(Change.Kind.UNEXPECTED_IMPROVEMENT).size();
    if (outdated > 0) {
      parts.add(Words.count(outdated, words(Change.Kind.UNEXPECTED_IMPROVEMENT)));
    }
    parts.add(Words.count(listed.knownFailures.size(), "known failure"));
    if (!listed.knownFlakes.isEmpty()) {
      parts.add(Words.count(listed.knownFlakes.size(), "known flake"));
    }
    parts.add(Numbers.count(extent.skipped) + " skipped");
    if (extent.notRun > 0) {
      parts.add(Numbers.count(extent.notRun) + " of the baseline not run");
    }
    return String.join(", ", parts);
  }
}
