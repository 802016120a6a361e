package dev.depthgauge.reports.terminal;

import dev.depthgauge.reports.content.FightGrid;
import dev.depthgauge.reports.content.IntervalUse;
import dev.depthgauge.reports.content.Portability;
import dev.depthgauge.reports.content.Unrepeated;
import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a run prints when it ends: the groups of findings, the near × far tables and the tally. */
public final class RunSummary {
  private static final int MOST_GRIDS = 24;
  private static final int MOST_REASONS = 10;

  private final StringBuilder text = new StringBuilder();

  private RunSummary() {}

  public static String of(Results results) {
    RunSummary summary = new RunSummary();
    summary
        .text
        .append("Device: ")
        .append(Plain.line(results.device().label() + ", " + results.device().driver()))
        .append('\n');
    summary.findings(results);
    Unrepeated.of(results.cases()).ifPresent(summary::remark);
    IntervalUse.of(results.cases()).ifPresent(summary::remark);
    summary.grids(results);
    // PairSummary gives the warnings of models.
    Portability.of(
            results.cases().stream()
                .filter(one -> one.metric(Metric.FIGHTING_PAIRS).isEmpty())
                .toList())
        .forEach(summary::remark);
    summary.text.append(skips(results));
    if (soakLacksMuch(results)) {
      summary.text.append(
          "Add --fit-device to soak only the formats and features that this device has.\n");
    }
    summary.text.append('\n').append(results.tally()).append('\n');
    if (results.unfinished() != null) {
      summary.text.append("UNFINISHED: ").append(results.unfinished()).append('\n');
    }
    return Plain.text(summary.text.toString());
  }

  private static boolean soakLacksMuch(Results results) {
    long lacking =
        results.cases().stream()
            .filter(one -> one.status() == Status.SKIP && one.message().startsWith("needs "))
            .filter(one -> one.family().equals("random/sequence"))
            .count();
    String selection = results.header().selection().description();
    return selection.contains(" --random ")
        && !selection.contains(" --fit-device")
        && 10 * lacking > results.cases().size();
  }

  private void remark(Phrase phrase) {
    text.append('\n').append(phrase.oneLine()).append('\n');
  }

  private void grids(Results results) {
    List<FightGrid> all = FightGrid.of(results.cases());
    boolean wholeSuite =
        results.cases().stream().anyMatch(result -> result.param("scene").isEmpty());
    List<FightGrid> shown =
        wholeSuite ? all.stream().filter(RunSummary::isHeadline).toList() : List.of();
    shown = shown.isEmpty() ? all.stream().limit(wholeSuite ? 2 : MOST_GRIDS).toList() : shown;
    for (FightGrid grid : shown) {
      text.append("\nZ-fighting: ").append(grid.title()).append('\n');
      table(
          grid,
          "fight rate (ideal buffer), largest depth error in steps / in world units",
          cell ->
              figure(cell, Metric.FIGHT_RATE, Numbers::percent)
                  + " ("
                  + figure(cell, Metric.IDEAL_FIGHT_RATE, Numbers::percent)
                  + ") "
                  + figure(cell, Metric.MAX_ERROR_STEPS, RunSummary::steps)
                  + " / "
                  + figure(cell, Metric.MAX_ERROR_WORLD, Numbers::brief));
      if (grid.cells().stream().anyMatch(cell -> cell.metric(Metric.MEASURED_GAP).isPresent())) {
        table(
            grid,
            "resolvable gap (ideal buffer), flicker",
            cell ->
                figure(cell, Metric.MEASURED_GAP, Numbers::brief)
                    + " ("
                    + figure(cell, Metric.IDEAL_GAP, Numbers::brief)
                    + ") "
                    + figure(cell, flicker(cell), Numbers::percent));
      }
    }
    if (!shown.isEmpty()) {
      text.append('\n').append(FightGrid.IDEAL_KEY.replace(". ", ".\n")).append('\n');
    }
    if (shown.size() < all.size()) {
      text.append("\nThe report has ")
          .append(all.size() - shown.size())
          .append(" more of these tables.\n");
    }
  }

  /** The measure whose camera moves span a whole depth step, where a case has it. */
  private static Metric flicker(CaseResult cell) {
    return cell.metric(Metric.STEP_FLICKER_RATE).isPresent()
        ? Metric.STEP_FLICKER_RATE
        : Metric.FLICKER_RATE;
  }

  /** What most applications use, and the usual cure. */
  private static boolean isHeadline(FightGrid grid) {
    return grid.get("scene").equals("parallel")
        && grid.get("size").isEmpty()
        && Set.of("standard d24", "reversed d32f")
            .contains(grid.get("projection") + " " + grid.get("format"));
  }

  private void table(FightGrid grid, String legend, Function<CaseResult, String> cell) {
    TextTable table = new TextTable(1);
    table.row(
        Stream.concat(Stream.of("near \\ far"), grid.fars().stream().map(Numbers::exact)).toList());
    for (double near : grid.nears()) {
      table.row(
          Stream.concat(
                  Stream.of(Numbers.exact(near)),
                  grid.fars().stream()
                      .map(
                          far ->
                              grid.at(near, far)
                                  .map(
                                      result ->
                                          result.metric(Metric.FIGHT_RATE).isEmpty()
                                              ? result.status().toString()
                                              : cell.apply(result))
                                  .orElse("-")))
              .toList());
    }
    text.append("  each cell: ").append(legend).append('\n').append(table);
  }

  private static String figure(CaseResult result, Metric metric, DoubleFunction<String> format) {
    OptionalDouble value = result.metric(metric);
    return value.isPresent() ? format.apply(value.getAsDouble()) : "none";
  }

  private static String steps(double steps) {
    return steps < 100 ? String.format(Locale.ROOT, "%.1f", steps) : Numbers.brief(steps);
  }

  private void findings(Results results) {
    List<FindingGroup> groups = FindingGroup.ofFindings(results.cases());
    if (results.cases().size() == 1 && !groups.isEmpty()) {
      text.append('\n').append(ReproCommand.describe(results.cases().get(0))).append('\n');
    } else {
      text.append(GroupList.of(groups, "finding", ReproCommand::describe));
    }
  }

  /** The reasons for which cases were skipped; empty if none was. */
  static String skips(Results results) {
    return ListSummary.section(
        "Skipped",
        counts(
                results.cases().stream()
                    .filter(result -> result.status() == Status.SKIP)
                    .map(result -> result.message().replaceAll(" \\(.*", "")))
            .toList(),
        MOST_REASONS,
        line -> line);
  }

  private static Stream<String> counts(Stream<String> names) {
    return names
        .collect(Collectors.groupingBy(name -> name, LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(entry -> entry.getKey() + " (" + Numbers.count(entry.getValue()) + ")");
  }
}
