package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Execution;
import dev.depthgauge.runner.CaseRunner;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Records each result as it comes, shows progress, and counts towards {@code --max-fails}. */
final class RunListener implements CaseRunner.Listener {
  private final Recording recording;
  private final Progress progress;
  private final BiFunction<Case, Execution, Execution> placing;
  private final Predicate<CaseResult> isUnexpected;
  private final OptionalInt mostUnexpected;
  private final Set<String> unexpected = new HashSet<>();
  private int ran;

  /** {@code placing} gives a result its place in the run, and the command that reruns it. */
  RunListener(
      Recording recording,
      Progress progress,
      BiFunction<Case, Execution, Execution> placing,
      Predicate<CaseResult> isUnexpected,
      OptionalInt mostUnexpected) {
    this.recording = recording;
    this.progress = progress;
    this.placing = placing;
    this.isUnexpected = isUnexpected;
    this.mostUnexpected = mostUnexpected;
  }

  @Override
  public void ran(Case item, CaseOutput output) {
    recording.append(take(item, output), output.pictures());
    progress.advance(output.result());
    ran++;
  }

  @Override
  public void retried(Case item, CaseOutput output) {
    recording.amend(take(item, output), output.pictures());
  }

  private CaseResult take(Case item, CaseOutput output) {
    CaseResult result = output.result();
    if (mostUnexpected.isPresent() && isUnexpected.test(result)) {
      unexpected.add(result.id());
    }
    return result.with(placing.apply(item, result.execution()));
  }

  @Override
  public boolean hasSeenEnough() {
    return unexpected.size() >= mostUnexpected.orElse(Integer.MAX_VALUE);
  }

  /** Why the run ended before it had run so many cases; empty if it did not. */
  Optional<String> whyShortOf(int cases) {
    return ran == cases
        ? Optional.empty()
        : Optional.of(
            "--max-fails ended the run after "
                + Words.count(unexpected.size(), "unexpected finding")
                + ", with "
                + Words.count(cases - ran, "case")
                + " to go");
  }
}
