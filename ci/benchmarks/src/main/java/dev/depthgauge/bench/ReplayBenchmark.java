package dev.depthgauge.bench;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Whole cases on a device that gives recorded frames at no cost, as a fast GPU nearly does. */
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"})
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up methods.
public class ReplayBenchmark {
  /** What llvmpipe drew for the case. */
  @State(Scope.Benchmark)
  public static class Recorded {
    Work.Recording recording;

    @Setup
    public void record(Work work) {
      recording = work.record(Map.of());
    }
  }

  /** One thread's own copy of the frames, so that threads share no cache lines. */
  @State(Scope.Thread)
  public static class Replay {
    Case item;
    Size size;
    DeviceInfo device;
    List<Frame> frames;

    @Setup
    public void copy(Work work, Recorded recorded) {
      item = work.item();
      size = Size.parse(work.size);
      device = recorded.recording.device();
      frames =
          recorded.recording.frames().stream()
              .map(
                  frame ->
                      new Frame(
                          frame.size(),
                          frame.storage(),
                          frame.encoding(),
                          frame.depth().clone(),
                          frame.ids().clone(),
                          frame.samples(),
                          frame.readError()))
              .toList();
    }
  }

  /** JMH reports this as a rate, summed over the threads. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Counter {
    public long pixels;

    @Setup(Level.Iteration)
    public void reset() {
      pixels = 0;
    }
  }

  @Benchmark
  @Warmup(iterations = 4, time = 1)
  public CaseOutput judgedOnOne(Replay replay, Counter counter) {
    Iterator<Frame> next = replay.frames.iterator();
    CaseOutput output =
        CaseContext.run(
            replay.item, new Work.Feigned(replay.device, scene -> next.next()), replay.size);
    if (output.result().status() != Status.PASS || next.hasNext()) {
      throw new IllegalStateException("the replay went astray: " + output.result().describe());
    }
    counter.pixels += (long) replay.frames.size() * replay.size.pixels();
    return output;
  }

  @Benchmark
  @Threads(Threads.MAX)
  @Warmup(iterations = 6, time = 1)
  public CaseOutput judgedOnAll(Replay replay, Counter counter) {
    return judgedOnOne(replay, counter);
  }

  /** The limit: each depth and each id is read once. */
  @Benchmark
  public int passOnOne(Replay replay, Counter counter) {
    int sum = 0;
    for (Frame frame : replay.frames) {
      sum += sum(frame.depth(), frame.ids());
      counter.pixels += frame.depth().length;
    }
    return sum;
  }

  @Benchmark
  @Threads(Threads.MAX)
  public int passOnAll(Replay replay, Counter counter) {
    return passOnOne(replay, counter);
  }

  private static int sum(int[] depth, int[] ids) {
    int sum = 0;
    for (int i = 0; i < depth.length; i++) {
      sum += depth[i] ^ ids[i];
    }
    return sum;
  }
}
