package dev.depthgauge.reports.content;

import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.CaseResult;
import java.util.List;

/** What the page and the job summary both say of a run, worked out once. */
public record RunDigest(
    JudgedRun run,
    GroupedRun groups,
    FightingPairs pairs,
    List<FightGrid> grids,
    List<GapCurve> curves) {

  public static RunDigest of(JudgedRun run) {
    List<CaseResult> cases = run.results().cases();
    return new RunDigest(
        run, GroupedRun.of(run), new FightingPairs(cases), FightGrid.of(cases), GapCurve.of(cases));
  }

  /** The groups of findings to show. The check of one model has its pairs instead. */
  public List<FindingGroup> findings() {
    List<CaseResult> cases = run.results().cases();
    return cases.size() == 1 && !cases.get(0).evidence().pairs().isEmpty()
        ? List.of()
        : groups.otherFindings();
  }

  public List<Phrase> highlights() {
    return Highlights.of(this);
  }
}
