package dev.depthgauge.bench;

import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.Comparison;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the reference takes for a case's first frame, beside llvmpipe, both on one thread. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"})
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and calls the set-up methods.
@State(Scope.Thread)
public class ReferenceBenchmark {
  private Scene scene;
  private Frame frame;
  private Tolerance tolerance;
  private BareGl gl;

  @Setup
  public void render(Work work) {
    Work.Recording recording = work.record(Map.of("LP_NUM_THREADS", "0"));
    scene = recording.scenes().get(0);
    frame = recording.frames().get(0);
    tolerance = Tolerance.strict(recording.device().claims());
    gl = new BareGl(List.of(scene));
  }

  @Benchmark
  @Warmup(iterations = 1, time = 200, timeUnit = TimeUnit.MILLISECONDS)
  public void driver() {
    gl.drawOnly();
  }

  @Benchmark
  public Expectation reference() {
    return Expectation.of(scene, tolerance, frame.storage(), List.of());
  }

  /** The reference holds runs of pixels; this also evaluates and compares each pixel. */
  @Benchmark
  public Comparison compared() {
    return new Comparison(scene, frame, tolerance);
  }
}
