package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.device.Device;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Runs each of some cases once, and gives their results in order. A case that takes the worker down
 * is a crash or a timeout, and the others go on in a new worker.
 */
final class CaseQueue {
  /** After this many cases in a row have lost the worker, the driver is asked for one triangle. */
  private static final int LOSSES_BEFORE_CHECK = 3;

  private final Supervisor supervisor;
  private final Size size;
  private final List<Case> cases;
  private final boolean oneAtATime;

  /** Cases that were in a worker when another case took it down. A ticket is a place in cases. */
  private final TreeSet<Integer> interrupted = new TreeSet<>();

  private final TreeMap<Integer, Tried> finished = new TreeMap<>();
  private int nextToStart;
  private int nextToGive;
  private int end;
  private int lossesInARow;
  private boolean modelInWork;

  /**
   * One run of a case.
   *
   * @param afterOthers whether its worker had been given any other work before it ended
   */
  record Tried(Case item, CaseOutput output, boolean afterOthers) {}

  record RunCase(Case item, Size size) implements Task<CaseOutput> {
    @Override
    public CaseOutput run(Device device) {
      return CaseContext.run(item, device, size);
    }
  }

  private record ImportOnly(String model) implements Task<Integer> {
    @Override
    public Integer run(Device device) {
      return ModelFile.read(Path.of(model)).mesh().triangles();
    }
  }

  CaseQueue(Supervisor supervisor, Size size, List<Case> cases, boolean oneAtATime) {
    this.oneAtATime = oneAtATime;
    this.supervisor = supervisor;
    this.size = size;
    this.cases = cases;
    end = cases.size();
  }

  boolean hasNext() {
    return nextToGive < end;
  }

  /** Ends the queue after the cases that have been started. */
  void startNoMore() {
    end = nextToStart;
  }

  /**
   * Waits for the next case.
   *
   * @throws WorkerLostException if the driver dies or hangs whatever it is asked to draw
   */
  Tried next() {
    while (!finished.containsKey(nextToGive)) {
      checkDriver();
      fill();
      take(supervisor.next());
    }
    return Objects.requireNonNull(finished.remove(nextToGive++));
  }

  /** The cases that have ended, but wait for earlier ones. */
  List<Tried> outOfTurn() {
    return List.copyOf(finished.values());
  }

  private void checkDriver() {
    if (lossesInARow >= LOSSES_BEFORE_CHECK && supervisor.inWork() == 0) {
      try {
        supervisor.call(new OneTriangle());
      } catch (WorkerLostException e) {
        throw new WorkerLostException(
            "the driver "
                + (e.timedOut() ? "hangs" : "dies")
                + " every time, even on a single triangle, so the run ends early: "
                + e.getMessage(),
            e.timedOut(),
            e.output());
      }
      lossesInARow = 0;
    }
  }

  private void fill() {
    while (!interrupted.isEmpty() || nextToStart < end) {
      int ticket = interrupted.isEmpty() ? nextToStart : interrupted.first();
      boolean model = cases.get(ticket).model().isPresent();
      if (supervisor.inWork() > 0
          && (oneAtATime || model || modelInWork || !supervisor.hasRoom())) {
        return;
      }
      if (!interrupted.remove(ticket)) {
        nextToStart++;
      }
      modelInWork = model;
      supervisor.submit(ticket, new RunCase(cases.get(ticket), size));
    }
  }

  private void take(Supervisor.Event event) {
    if (event instanceof Supervisor.Finished done) {
      lossesInARow = 0;
      finished.put(
          done.ticket(),
          new Tried(cases.get(done.ticket()), (CaseOutput) done.value(), done.afterOthers()));
    } else if (event instanceof Supervisor.Lost lost) {
      lossesInARow++;
      interrupted.addAll(lost.bystanders());
      Case item = cases.get(lost.ticket());
      item.model().ifPresent(this::requireImportable);
      WorkerLostException how = lost.how();
      CaseOutput output =
          CaseOutput.unfinished(
              item,
              supervisor.device().api(),
              how.timedOut() ? Status.TIMEOUT : Status.CRASH,
              String.valueOf(how.getMessage()),
              how.output(),
              lost.seconds());
      finished.put(lost.ticket(), new Tried(item, output, lost.afterOthers()));
    }
  }

  /** A model that takes a worker down with no driver at work is bad input, and not a crash. */
  private void requireImportable(Path model) {
    try {
      supervisor.call(new ImportOnly(model.toString()));
    } catch (WorkerLostException e) {
      throw new InputException(
          model
              + (e.timedOut()
                  ? ": importing it takes too long: "
                  : ": it crashes the importer, and is probably damaged: ")
              + e.getMessage());
    }
  }
}
