package dev.depthgauge.bench;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.vulkan.BareVulkan;
import dev.depthgauge.result.Status;
import dev.depthgauge.runner.CaseRunner;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * What a whole case costs, beside the bare calls that draw and read its frames. The two take turns,
 * since a shared machine's speed drifts by more than they differ.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 10)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"})
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up methods.
@State(Scope.Thread)
public class WholeCaseBenchmark {
  private static final int BATCH = 48;
  private static final long WARM_UP_NANOS = TimeUnit.SECONDS.toNanos(14);

  @Param({"GL", "VULKAN"})
  public Api api;

  /** A worker on llvmpipe or lavapipe, as {@code run} has. */
  @State(Scope.Thread)
  public static class Worker {
    Supervisor supervisor;
    Size size;
    List<Case> batch;

    @Setup
    public void open(WholeCaseBenchmark chosen, Work work) {
      size = Size.parse(work.size);
      supervisor =
          new Supervisor(
              new DeviceRequest("llvmpipe", DeviceRequest.Context.AUTO).with(chosen.api),
              new Workload(size, Workload.DEFAULT_TIMEOUT, false));
      batch = Collections.nCopies(BATCH, work.item());
      for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
        runBatch();
      }
    }

    /** Scene, draw, readback, reference, intervals, metrics, and the way back from the worker. */
    void runBatch() {
      CaseRunner.run(
          supervisor,
          size,
          batch,
          (item, output) -> {
            if (output.result().status() != Status.PASS) {
              throw new IllegalStateException(output.result().describe());
            }
          });
    }

    @TearDown
    public void close() {
      supervisor.close();
    }
  }

  /** All frames of the case, on the same driver with all its threads. */
  @State(Scope.Thread)
  public static class Bare {
    IntSupplier drawAndRead;

    @Setup
    public void open(WholeCaseBenchmark chosen, Work work) {
      List<Scene> scenes = work.record(Map.of()).scenes();
      drawAndRead =
          chosen.api == Api.VULKAN
              ? new BareVulkan(scenes)::drawAndRead
              : new BareGl(scenes)::drawAndRead;
    }
  }

  /** JMH reports these as they are. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Totals {
    public long cases;
    public long wholeNanos;
    public long bareNanos;
  }

  @Benchmark
  public void inTurns(Worker worker, Bare driver, Totals totals, Blackhole ids) {
    long start = System.nanoTime();
    worker.runBatch();
    long between = System.nanoTime();
    for (int i = 0; i < BATCH; i++) {
      ids.consume(driver.drawAndRead.getAsInt());
    }
    totals.bareNanos += System.nanoTime() - between;
    totals.wholeNanos += between - start;
    totals.cases += BATCH;
  }
}
