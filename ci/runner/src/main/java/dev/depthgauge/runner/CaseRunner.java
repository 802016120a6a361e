package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.runner.CaseQueue.Tried;
import dev.depthgauge.scene.buffer.Size;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Runs cases under a supervisor, survives their crashes, and tries each finding again. */
public final class CaseRunner {
  /** Takes the results of a run as they come. */
  public interface Listener {
    /** A case has run for the first time. These calls come in the order of the cases. */
    void ran(Case item, CaseOutput output);

    /** A finding has been tried again, and this result takes the place of its first. */
    void retried(Case item, CaseOutput output);

    /** Whether to leave out the cases that have not run yet. */
    default boolean hasSeenEnough() {
      return false;
    }
  }

  private final Supervisor supervisor;
  private final Size size;
  private final Listener listener;
  private final Retries retries;

  public CaseRunner(Supervisor supervisor, Size size, Listener listener) {
    this.supervisor = supervisor;
    this.size = size;
    this.listener = listener;
    retries = new Retries(supervisor, size, listener::retried);
  }

  /** Runs a few cases, and gives the final result of each once all have ended. */
  public static void run(
      Supervisor supervisor, Size size, List<Case> cases, BiConsumer<Case, CaseOutput> results) {
    IdentityHashMap<Case, CaseOutput> outputs = new IdentityHashMap<>();
    Listener keeper =
        new Listener() {
          @Override
          public void ran(Case item, CaseOutput output) {
            outputs.put(item, output);
          }

          @Override
          public void retried(Case item, CaseOutput output) {
            outputs.put(item, output);
          }
        };
    new CaseRunner(supervisor, size, keeper).run(cases);
    cases.forEach(item -> results.accept(item, Objects.requireNonNull(outputs.get(item))));
  }

  /** Takes a result of an interrupted run, in case it is a finding that was not yet tried again. */
  public void resume(Case item, CaseResult result) {
    retries.consider(new Tried(item, new CaseOutput(result, Map.of()), /* afterOthers= */ true));
  }

  /**
   * Runs the cases.
   *
   * @throws WorkerLostException if the driver dies or hangs whatever it is asked to draw
   * @throws NoDeviceException if the device does not come back in a new worker
   */
  public void run(List<Case> cases) {
    int done = 0;
    do {
      done += runUntilABatchIsFull(cases.subList(done, cases.size()));
      retries.run();
    } while (done < cases.size() && !listener.hasSeenEnough());
  }

  /** Returns how many cases ran. */
  private int runUntilABatchIsFull(List<Case> cases) {
    CaseQueue queue = new CaseQueue(supervisor, size, cases, /* oneAtATime= */ false);
    int done = 0;
    try {
      for (; queue.hasNext() && !listener.hasSeenEnough(); done++) {
        Tried first = queue.next();
        listener.ran(first.item(), first.output());
        retries.consider(first);
        if (retries.isFull()) {
          queue.startNoMore();
        }
      }
    } catch (WorkerLostException | NoDeviceException e) {
      // The cases that were lost are the evidence, though some before them never had their turn.
      queue.outOfTurn().forEach(tried -> listener.ran(tried.item(), tried.output()));
      throw e;
    }
    return done;
  }
}
