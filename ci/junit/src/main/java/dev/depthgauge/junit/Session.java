package dev.depthgauge.junit;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverVariables;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.runner.CaseRunner;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.WorkerLostException;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Plain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;

/** One worker for many tests, which take turns. It starts on first use, and again after a close. */
final class Session {
  private final DeviceRequest request;
  private final Size size;
  private final Duration timeout;
  private final boolean requireHardware;
  private @Nullable Supervisor supervisor;

  Session(DeviceRequest request, Size size, Duration timeout, boolean requireHardware) {
    this.request = request;
    this.size = size;
    this.timeout = timeout;
    this.requireHardware = requireHardware;
  }

  Size size() {
    return size;
  }

  Api api() {
    return request.api();
  }

  String label() {
    return use(worker -> Plain.line(worker.device().label()));
  }

  /**
   * Does some work with the worker. No device, wrong depth, a crash or a hang fails the calling
   * test.
   */
  synchronized <T> T use(Function<Supervisor, T> work) {
    try {
      return work.apply(opened());
    } catch (NoDeviceException e) {
      close();
      return Assertions.fail(
          "depthgauge has no usable device: " + Plain.text(String.valueOf(e.getMessage())));
    } catch (WrongDepthException e) {
      return Assertions.fail("nothing was measured, as " + e.evidence().describe(request));
    } catch (WorkerLostException e) {
      return Assertions.fail(
          "the driver " + (e.timedOut() ? "hung: " : "crashed: ") + Plain.text(e.describe()));
    } catch (RuntimeException e) {
      // After an interrupt the worker still owes an answer, which the next test must not get.
      close();
      throw e;
    }
  }

  private Supervisor opened() {
    if (supervisor == null) {
      supervisor = new Supervisor(request, new Workload(size, timeout, false));
    }
    DeviceInfo device = supervisor.device();
    if (requireHardware && device.software()) {
      throw new NoDeviceException("hardware is required, but the device is " + device.label());
    }
    return supervisor;
  }

  CaseResult run(Case item) {
    return use(
        worker -> {
          List<CaseResult> results = new ArrayList<>();
          CaseRunner.run(
              worker, size, List.of(item), (done, output) -> results.add(output.result()));
          return results.get(0).with(results.get(0).execution().placed(0, rerun(item)));
        });
  }

  /** The command that runs a case as this session does. */
  String rerun(Case item) {
    List<String> words = new ArrayList<>(item.command());
    words.addAll(request.arguments());
    if (!size.equals(Size.DEFAULT)) {
      words.addAll(List.of("--size", size.toString()));
    }
    return DriverVariables.depthgaugeCommand(request, words);
  }

  synchronized void close() {
    if (supervisor != null) {
      supervisor.close();
      supervisor = null;
    }
  }
}
