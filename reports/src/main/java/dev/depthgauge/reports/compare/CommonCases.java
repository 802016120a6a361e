package dev.depthgauge.reports.compare;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs, and the cases that can be compared: those that every run has, with the same parameters
 * and at the same size.
 */
record CommonCases(List<ComparedRun> runs, List<Shared> shared) {

  /**
   * One case in all runs.
   *
   * @param results in the order of the runs
   * @param sameSteps whether all were granted the same encoding, without which steps differ in size
   * @param biasedAcrossApis whether it uses polygon offset and the runs' APIs differ. Each API has
   *     its own unit, so only the verdicts compare.
   */
  record Shared(List<CaseResult> results, boolean sameSteps, boolean biasedAcrossApis) {
    CaseResult first() {
      return results.get(0);
    }

    boolean allHave(Metric metric) {
      return results.stream().allMatch(result -> result.metric(metric).isPresent());
    }
  }

  static CommonCases of(List<ComparedRun> runs) {
    requireOneSize(runs);
    List<Shared> shared = new ArrayList<>();
    for (CaseResult first : runs.get(0).results().cases()) {
      List<CaseResult> results = new ArrayList<>();
      Set<String> encodings = new HashSet<>();
      for (ComparedRun run : runs) {
        CaseResult result = run.byId().get(first.id());
        if (result != null && result.params().equals(first.params())) {
          results.add(result);
          encodings.add(run.encoding(result));
        }
      }
      if (results.size() == runs.size()) {
        encodings.remove("");
        boolean biased = results.stream().anyMatch(CommonCases::isBiased);
        shared.add(new Shared(results, encodings.size() <= 1, biased && mixesApis(runs)));
      }
    }
    if (shared.isEmpty()) {
      throw new InputException(
          "no case is in every run, so there is nothing to compare: "
              + runs.stream()
                  .map(run -> run.label() + " has " + Words.count(run.byId().size(), "case"))
                  .collect(Collectors.joining(", "))
              + "; give each device the same selection, and merge shards first");
    }
    return new CommonCases(runs, shared);
  }

  /** The fact comes from judged frames alone, and the first release did not record it. */
  private static boolean isBiased(CaseResult result) {
    return result.evidence().facts().containsKey("depthBias")
        || result.family().startsWith("offset/")
        || result.params().containsKey("offsetUnits");
  }

  private static boolean mixesApis(List<ComparedRun> runs) {
    return runs.stream().map(ComparedRun::api).distinct().count() > 1;
  }

  boolean mixesApis() {
    return mixesApis(runs);
  }

  /** The shared cases whose figures may be compared. */
  List<Shared> measured() {
    return shared.stream().filter(one -> !one.biasedAcrossApis).toList();
  }

  /** A run's label, with its API where they differ: one rasteriser has one name under all. */
  String heading(ComparedRun run) {
    return mixesApis() ? run.label() + " (" + run.api().title() + ")" : run.label();
  }

  private static void requireOneSize(List<ComparedRun> runs) {
    Map<String, String> labelsBySize = new LinkedHashMap<>();
    runs.forEach(
        run -> labelsBySize.putIfAbsent(run.results().header().selection().size(), run.label()));
    labelsBySize.remove("");
    if (labelsBySize.size() > 1) {
      throw new InputException(
          "runs of different sizes cannot be compared: "
              + labelsBySize.entrySet().stream()
                  .map(entry -> entry.getValue() + " is " + entry.getKey())
                  .collect(Collectors.joining(", "))
              + "; run them with the same --size");
    }
  }

  /** One run's results of some shared cases. */
  static List<CaseResult> column(List<Shared> cases, int run) {
    return cases.stream().map(one -> one.results.get(run)).toList();
  }

  /** A table with a column for each run, after the named ones. */
  Table table(List<String> leading, int textColumns, List<List<Phrase>> rows) {
    return new Table(
        Stream.concat(leading.stream(), runs.stream().map(this::heading)).toList(),
        textColumns,
        rows);
  }

  /** A row with a cell for each run, by its place, after the given ones. */
  List<Phrase> row(List<Phrase> leading, IntFunction<Phrase> cell) {
    return Stream.concat(leading.stream(), IntStream.range(0, runs.size()).mapToObj(cell)).toList();
  }
}
