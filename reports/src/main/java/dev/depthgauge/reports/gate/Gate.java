package dev.depthgauge.reports.gate;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Change.Kind;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds runs against a baseline, lists of what to expect, or both.
 *
 * @param partial whether a run may lack cases of the baseline
 */
public record Gate(@Nullable Baselines baselines, Expectations lists, boolean partial) {
  /** Whether a run on this device could be judged, at some size. */
  public boolean acceptsDevice(DeviceInfo device) {
    return baselines == null || baselines.acceptDevice(device);
  }

  /**
   * Tells, while a run goes on, which of its cases will turn the gate red.
   *
   * @param ids the cases that it is to run
   * @throws InputException if the run cannot be compared with the baseline
   */
  public Predicate<CaseResult> watch(RunHeader header, Stream<String> ids) {
    CaseJudge judge = judgeFor(header, ids);
    return result -> judge.judge(result).isRed();
  }

  private CaseJudge judgeFor(RunHeader header, Stream<String> ids) {
    BaselineCheck baseline =
        baselines == null ? null : baselines.choose(header.device(), header.selection().size());
    if (baseline != null && partial && header.selection().shard().count() == 1) {
      List<String> all = ids.toList();
      if (!all.isEmpty() && all.stream().noneMatch(baseline::holds)) {
        throw new InputException(
            baseline.file() + " holds none of the run's cases, so there is nothing to compare");
      }
    }
    return new CaseJudge(baseline, lists, header.strict());
  }

  /** Judges the run that is in a folder. A shard answers for its own cases alone. */
  public Verdict judge(Results results, Path folder) {
    CaseJudge judge = judgeFor(results.header(), results.cases().stream().map(CaseResult::id));
    BaselineCheck baseline = judge.baseline();
    List<Change> changes = new ArrayList<>();
    Map<String, CaseVerdict> cases = new LinkedHashMap<>();
    for (CaseResult result : results.cases()) {
      CaseVerdict verdict = judge.judge(result);
      changes.addAll(verdict.changes());
      if (verdict.excuse() != CaseVerdict.Excuse.NONE || !verdict.note().isEmpty()) {
        cases.put(result.id(), verdict);
      }
    }
    List<Change> gone = baseline == null ? List.of() : baseline.goneFrom(results);
    boolean mayLackCases = partial || results.unfinished() != null;
    if (!mayLackCases) {
      gone.stream().filter(change -> lists.skip(change.id()).isEmpty()).forEach(changes::add);
    }
    if (results.unfinished() != null) {
      changes.add(ofTheRun("finished", "unfinished (" + results.unfinished() + ")"));
    }
    changes.sort(
        Comparator.comparing(Change::kind)
            .thenComparing(Comparator.comparingDouble(Change::severity).reversed()));
    return new Verdict(
        against(baseline),
        changes,
        Verdict.Listed.of(cases, lists.usesIn(results)),
        extent(results, mayLackCases ? gone.size() : 0),
        notes(results, baseline),
        baseline == null ? "" : accept(results, folder, baseline));
  }

  private static Change ofTheRun(String before, String after) {
    return new Change(Kind.REGRESSION, "run", "status", before, after, Double.POSITIVE_INFINITY);
  }

  private Verdict.Extent extent(Results results, int notRun) {
    int skipped =
        (int)
            results.cases().stream()
                .filter(one -> one.status() == Status.SKIP || lists.skip(one.id()).isPresent())
                .count();
    return new Verdict.Extent(
        skipped, notRun, results.isWhole() && skipped == results.cases().size());
  }

  private String against(@Nullable BaselineCheck baseline) {
    return Words.list(
        Stream.concat(Stream.ofNullable(baseline).map(BaselineCheck::file), lists.files().stream())
            .map(Path::toString)
            .distinct()
            .toList(),
        6);
  }

  private String accept(Results results, Path folder, BaselineCheck baseline) {
    boolean shard = results.header().selection().shard().count() > 1;
    return "depthgauge baseline "
        + Shell.quote(shard ? "MERGED_DIR" : folder.toString())
        + (partial ? " --update" : "")
        + " --out "
        + Shell.quote(baseline.file().toString());
  }

  private List<String> notes(Results results, @Nullable BaselineCheck baseline) {
    List<String> notes =
        new ArrayList<>(baseline == null ? List.of() : baseline.notes(results.device()));
    Shard shard = results.header().selection().shard();
    if (shard.count() > 1) {
      notes.add("Only shard " + shard + " is judged; `depthgauge merge` joins the shards.");
    }
    lists.aboutIgnoredLines().ifPresent(notes::add);
    return notes;
  }
}
