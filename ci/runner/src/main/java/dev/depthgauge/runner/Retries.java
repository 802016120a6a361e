package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.repro.ExplainedCase;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.CaseQueue.Tried;
import dev.depthgauge.scene.buffer.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Runs findings again in a new worker, to tell a defect of the driver from a fault of one process.
 * The worse of the two results stands.
 *
 * <p>A worker for each finding would be slow, so a batch shares one. It runs in reverse, so that a
 * case which spoils its process comes after those that it spoilt. Once any result of a batch
 * differs, company is known to matter, and a finding counts as repeatable only when it was alone.
 */
final class Retries {
  /** A spoilt process is replaced after about this many findings. */
  private static final int SMALLEST_BATCH = 16;

  /** Batches double, up to this size, while all their findings repeat. */
  private static final int LARGEST_BATCH = 128;

  private final Supervisor supervisor;
  private final Size size;
  private final BiConsumer<Case, CaseOutput> results;
  private final List<Tried> waiting = new ArrayList<>();
  private int batchSize = SMALLEST_BATCH;

  Retries(Supervisor supervisor, Size size, BiConsumer<Case, CaseOutput> results) {
    this.supervisor = supervisor;
    this.size = size;
    this.results = results;
  }

  /** Keeps a case for the next batch, if it is a finding. Timeouts and models take too long. */
  void consider(Tried first) {
    CaseResult result = first.output().result();
    if (result.status().isFinding(true)
        && result.status() != Status.TIMEOUT
        && result.execution().repeatable() == null
        && first.item().model().isEmpty()) {
      waiting.add(first);
    }
  }

  boolean isFull() {
    return waiting.size() >= batchSize;
  }

  /** Runs the batch. Work that is still in the worker is given up. */
  void run() {
    List<Tried> drawn = new ArrayList<>();
    for (Tried first : waiting) {
      if (first.output().result().status() == Status.CRASH) {
        // If it repeats it costs a worker anyway.
        retryAlone(first);
      } else {
        drawn.add(0, first);
      }
    }
    waiting.clear();
    if (!drawn.isEmpty()) {
      boolean allRepeat = retryTogether(drawn);
      batchSize = allRepeat ? Math.min(2 * batchSize, LARGEST_BATCH) : SMALLEST_BATCH;
      if (!allRepeat) {
        // One of these may spoil its process, so the run does not go on in this one.
        supervisor.replaceWorker();
      }
    }
  }

  /** Returns whether all of them repeated. */
  private boolean retryTogether(List<Tried> batch) {
    List<Tried> repeating = settleThoseThatDiffer(batch);
    if (repeating.size() == batch.size()) {
      repeating.forEach(first -> settle(first, first.output()));
      return true;
    }
    for (int before = batch.size(); repeating.size() > 1 && repeating.size() < before; ) {
      before = repeating.size();
      repeating = settleThoseThatDiffer(repeating);
    }
    repeating.forEach(this::retryAlone);
    return false;
  }

  /** Runs cases in one new worker, and returns those that gave the same as at first. */
  private List<Tried> settleThoseThatDiffer(List<Tried> batch) {
    CaseQueue queue = inNewWorker(batch);
    List<Tried> repeating = new ArrayList<>();
    for (Tried first : batch) {
      CaseOutput second = queue.next().output();
      if (areAlike(first.output().result(), second.result())) {
        repeating.add(first);
      } else {
        settle(first, second);
      }
    }
    return repeating;
  }

  private void retryAlone(Tried first) {
    settle(first, inNewWorker(List.of(first)).next().output());
  }

  private CaseQueue inNewWorker(List<Tried> batch) {
    supervisor.replaceWorker();
    return new CaseQueue(
        supervisor,
        size,
        batch.stream().map(Retries::withoutSearch).toList(),
        /* oneAtATime= */ true);
  }

  /** The first try has looked for the finding's cause, which takes many frames. */
  private static Case withoutSearch(Tried first) {
    return first.item() instanceof ExplainedCase explained ? explained.inner() : first.item();
  }

  private static boolean areAlike(CaseResult one, CaseResult other) {
    return one.status() == other.status()
        && one.evidence().depthDigest().equals(other.evidence().depthDigest());
  }

  private void settle(Tried first, CaseOutput second) {
    CaseResult then = first.output().result();
    CaseResult now = second.result();
    CaseOutput worse = now.status().compareTo(then.status()) > 0 ? second : first.output();
    CaseResult kept = worse.result();
    results.accept(
        first.item(),
        new CaseOutput(
            areAlike(then, now)
                ? kept.with(kept.execution().repeated(true))
                : kept.unlikeItsSecondTry(now.status(), difference(first, now.status())),
            worse.pictures()));
  }

  private static String difference(Tried first, Status now) {
    Status then = first.output().result().status();
    if (now == Status.PASS) {
      String goesWrong = then == Status.CRASH ? "crashes" : then + "s";
      return first.afterOthers()
          ? "It passed in a new process, so it "
              + goesWrong
              + " only after other cases, or at random."
          : "It passed in a new process, and was alone in the first, so it "
              + goesWrong
              + " at random.";
    }
    return now == then
        ? "In a new process it went wrong too, but with other depth values."
        : "It was a " + then + " at first, and a " + now + " in a new process.";
  }
}
