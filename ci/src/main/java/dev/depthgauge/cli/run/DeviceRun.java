package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.runner.CaseRunner;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.WorkerLostException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Takes a plan's cases through an open device into a recording, until they or the device end. */
final class DeviceRun implements CaseRunner.Listener {
  private final Console console;
  private final RunPlan plan;
  private final Recording recording;
  private final Predicate<CaseResult> isUnexpected;
  private final OptionalInt mostUnexpected;
  private final Map<String, CaseResult> doneEarlier;
  private final List<Case> left;
  private final Progress progress;
  private final Set<String> unexpected = new HashSet<>();
  private int ran;

  /**
   * How a run ended.
   *
   * @param lostTheDevice whether the device went away, and did not come back
   */
  record Ending(Results results, boolean lostTheDevice) {}

  DeviceRun(
      Console console,
      RunPlan plan,
      Recording recording,
      Predicate<CaseResult> isUnexpected,
      OptionalInt mostUnexpected) {
    this.console = console;
    this.plan = plan;
    this.recording = recording;
    this.isUnexpected = isUnexpected;
    this.mostUnexpected = mostUnexpected;
    Map<String, CaseResult> done = recording.done();
    doneEarlier = done;
    left = plan.cases().stream().filter(item -> !done.containsKey(item.id())).toList();
    progress = new Progress(console, left.size());
  }

  Ending on(Supervisor supervisor) {
    console.say(
        "Running "
            + Words.count(left.size(), "case")
            + (doneEarlier.isEmpty()
                ? ""
                : " (" + Numbers.count(doneEarlier.size()) + " already done)")
            + " on "
            + Plain.line(supervisor.device().label()));
    // A model may yet prove to be bad input, which must not cost the results that are there.
    if (left.isEmpty() || left.get(0).model().isEmpty()) {
      recording.begin();
    }
    CaseRunner runner = new CaseRunner(supervisor, plan.size(), this);
    for (Case item : plan.cases()) {
      Optional.ofNullable(doneEarlier.get(item.id())).ifPresent(old -> runner.resume(item, old));
    }
    try (progress) {
      runner.run(left);
    } catch (WorkerLostException e) {
      console.say("depthgauge: " + e.describe());
      return new Ending(stop("the run ended early, as the driver fails on everything"), false);
    } catch (NoDeviceException e) {
      console.say("depthgauge: " + e.getMessage());
      return new Ending(
          stop("the run ended early, as the device did not open in a new worker"), true);
    }
    return new Ending(ran == left.size() ? recording.begin().finish() : stopAtTheLimit(), false);
  }

  private Results stopAtTheLimit() {
    return stop(
        "--max-fails ended the run after "
            + Words.count(unexpected.size(), "unexpected finding")
            + ", with "
            + Words.count(left.size() - ran, "case")
            + " to go");
  }

  private Results stop(String why) {
    return recording.begin().stop(why);
  }

  @Override
  public void ran(Case item, CaseOutput output) {
    recording.append(plan.placed(item, output.result()), output.pictures());
    count(output.result());
    progress.advance(output.result());
    ran++;
  }

  @Override
  public void retried(Case item, CaseOutput output) {
    recording.amend(plan.placed(item, output.result()), output.pictures());
    count(output.result());
  }

  /** A resumed run counts its own findings alone, or it would end at once. */
  private void count(CaseResult result) {
    if (mostUnexpected.isPresent()
        && !doneEarlier.containsKey(result.id())
        && isUnexpected.test(result)) {
      unexpected.add(result.id());
    }
  }

  @Override
  public boolean hasSeenEnough() {
    return unexpected.size() >= mostUnexpected.orElse(Integer.MAX_VALUE);
  }
}
