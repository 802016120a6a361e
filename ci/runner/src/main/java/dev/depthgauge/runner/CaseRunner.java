package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Runs cases under a supervisor, survives their crashes, and gives their results in order. */
public final class CaseRunner {
  /** After this many cases in a row have lost the worker, the driver is asked for one triangle. */
  private static final int LOSSES_BEFORE_CHECK = 3;

  private final Supervisor supervisor;
  private final Size size;
  private final List<Case> cases;
  private final TreeSet<Integer> waiting = new TreeSet<>();
  private final Map<Integer, CaseOutput> firstTries = new HashMap<>();
  private final Map<Integer, CaseOutput> finished = new HashMap<>();
  private int lossesInARow;
  private boolean modelInWork;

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

  private record DrawOneTriangle() implements Task<Boolean> {
    @Override
    public Boolean run(Device device) {
      try {
        device.render(oneTriangle());
        return true;
      } catch (DriverException e) {
        return false;
      }
    }
  }

  /** A scene that any driver can draw. */
  static Scene oneTriangle() {
    Mesh mesh =
        Mesh.builder().triangle(new Vec3(0, 0, -2), new Vec3(1, 0, -2), new Vec3(0, 1, -2)).build();
    return Scene.of(
        new Size(32, 32),
        DepthFormat.D16,
        Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 10, 1)),
        Draw.of(mesh, 1, Projection.STANDARD));
  }

  private CaseRunner(Supervisor supervisor, Size size, List<Case> cases) {
    this.supervisor = supervisor;
    this.size = size;
    this.cases = cases;
    IntStream.range(0, cases.size()).forEach(waiting::add);
  }

  /**
   * Runs the cases.
   *
   * @throws WorkerLostException if the driver dies or hangs whatever it is asked to draw
   */
  public static void run(
      Supervisor supervisor, Size size, List<Case> cases, BiConsumer<Case, CaseOutput> results) {
    CaseRunner runner = new CaseRunner(supervisor, size, cases);
    for (int next = 0; next < cases.size(); ) {
      try {
        runner.checkDriver();
      } catch (WorkerLostException e) {
        // The cases that were lost are the evidence, though some before them never had their turn.
        new TreeMap<>(runner.finished)
            .forEach((ticket, output) -> results.accept(cases.get(ticket), output));
        throw e;
      }
      runner.fill();
      runner.take(supervisor.next());
      for (; runner.finished.containsKey(next); next++) {
        results.accept(cases.get(next), Objects.requireNonNull(runner.finished.remove(next)));
      }
    }
  }

  private void checkDriver() {
    if (lossesInARow >= LOSSES_BEFORE_CHECK && supervisor.inWork() == 0) {
      try {
        supervisor.call(new DrawOneTriangle());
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
    while (!waiting.isEmpty()
        && (supervisor.inWork() == 0
            || (supervisor.hasRoom()
                && !modelInWork
                && !cases.get(waiting.first()).model().isPresent()))) {
      int ticket = waiting.first();
      waiting.remove(ticket);
      modelInWork = cases.get(ticket).model().isPresent();
      supervisor.submit(ticket, new RunCase(cases.get(ticket), size));
    }
  }

  private void take(Supervisor.Event event) {
    if (event instanceof Supervisor.Finished done) {
      lossesInARow = 0;
      settle(done.ticket(), (CaseOutput) done.value());
    } else if (event instanceof Supervisor.Lost lost) {
      waiting.addAll(lost.bystanders());
      WorkerLostException how = lost.how();
      cases.get(lost.ticket()).model().ifPresent(this::requireImportable);
      settle(
          lost.ticket(),
          CaseOutput.unfinished(
              cases.get(lost.ticket()),
              supervisor.device().api(),
              how.timedOut() ? Status.TIMEOUT : Status.CRASH,
              String.valueOf(how.getMessage()),
              how.output(),
              lost.seconds()));
      lossesInARow += finished.containsKey(lost.ticket()) ? 1 : 0;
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

  /** A finding is tried again to see whether it repeats. The worse of the two results stands. */
  private void settle(int ticket, CaseOutput output) {
    CaseOutput before = firstTries.remove(ticket);
    CaseResult now = output.result();
    if (before != null) {
      CaseResult then = before.result();
      boolean same =
          then.status() == now.status()
              && then.evidence().depthDigest().equals(now.evidence().depthDigest());
      CaseOutput kept = now.status().compareTo(then.status()) > 0 ? output : before;
      finished.put(
          ticket,
          new CaseOutput(
              kept.result().with(kept.result().execution().repeated(same)), kept.pictures()));
    } else if (now.status().isFinding(true)
        && now.status() != Status.TIMEOUT
        && !cases.get(ticket).model().isPresent()) {
      firstTries.put(ticket, output);
      waiting.add(ticket);
    } else {
      finished.put(ticket, output);
    }
  }
}
