package dev.depthgauge.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.TestAbortedException;

class DepthProbeTest {
  @RegisterExtension
  static final DepthDevice GPU = DepthDevice.builder().device("llvmpipe").build();

  private static final DepthCamera USUAL = DepthCamera.of(0.1, 1e4);
  private static final DepthCamera REVERSED = USUAL.projection("reversed").format("d32f");

  @BeforeEach
  void needsDriver() {
    Llvmpipe.assumePresent();
  }

  @Test
  void aGapThatFightsFailsWithTheFigures() {
    assertThatThrownBy(() -> GPU.probe(USUAL, 500).assertResolves(0.01))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "a gap of 0.01 fights at distance 500",
            "standard d24, near 0.1, far 1e4",
            "llvmpipe",
            "one depth step: 0.149",
            "depthgauge sweep --scene=parallel",
            "--gap=0.01");
    GPU.probe(REVERSED, 500).assertResolves(0.01);
  }

  @Test
  void noMethodAnswersFromWrongDepth() {
    DepthProbe probe = GPU.probe(USUAL.projection("orthographic-reversed-gl"), 500);
    for (ThrowingCallable call :
        List.<ThrowingCallable>of(
            () -> probe.assertResolves(100), probe::resolvableGap, probe::isPortable)) {
      assertThatThrownBy(call)
          .isInstanceOf(AssertionError.class)
          .hasMessageContainingAll(
              "the device's depth is wrong with orthographic-reversed-gl and d24",
              "nothing was drawn",
              "depthgauge sweep --scene=ladder",
              "--device llvmpipe");
    }
    GPU.probe(USUAL, 500).assertResolves(100);
  }

  @Test
  void theResolvableGapIsAFewStepsAndResolves() {
    double step = 500 * 500 / 0.1 / (1 << 24);
    DepthProbe probe = GPU.probe(USUAL, 500);
    double gap = probe.resolvableGap();
    assertThat(gap).isBetween(step * 0.9, step * 6);
    probe.assertResolves(gap);
  }

  @Test
  void farFromTheOriginOnlyCameraRelativeVerticesKeepAMillimetre() {
    assertThat(GPU.probe(REVERSED, 100).worldOffset(1e5).resolvableGap()).isGreaterThan(0.001);
    GPU.probe(REVERSED.transform("camera-relative"), 100).worldOffset(1e5).assertResolves(0.001);
  }

  @Test
  void aPolygonOffsetPartsCoplanarSurfaces() {
    assertThatThrownBy(() -> GPU.probe(USUAL, 50).tilt(45).assertResolves(0))
        .hasMessageContaining("--tilt=45");
    GPU.probe(USUAL.polygonOffset(-1, -4), 50).tilt(45).assertResolves(0);
  }

  @Test
  void aCrashFailsTheAssertionAndTheNextOneRuns() {
    assertThatThrownBy(() -> GPU.probe(USUAL.projection("reversed-gl"), 5).assertResolves(1))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("the driver crashed", "planted fault");
    GPU.probe(USUAL, 5).assertResolves(1);
  }

  @Test
  void anInterruptLeavesNoStaleAnswerForTheNextTest() {
    GPU.probe(USUAL, 5).assertResolves(1);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> GPU.probe(USUAL, 500).assertResolves(0.01))
        .hasMessageContaining("interrupted");
    assertThat(Thread.interrupted()).isTrue();
    GPU.probe(USUAL, 5).assertResolves(1);
  }

  @Test
  void aHangFailsTheAssertion() {
    DepthDevice hasty = DepthDevice.builder().timeout(Duration.ofMillis(200)).build();
    assertThatThrownBy(() -> hasty.probe(USUAL.projection("log"), 5).assertResolves(1))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the driver hung");
  }

  @Test
  void aMissingFeatureAbortsTheTest() {
    assertThatThrownBy(() -> GPU.probe(USUAL.projection("zero-to-one"), 5).resolvableGap())
        .isInstanceOf(TestAbortedException.class)
        .hasMessage("needs the planted feature");
  }

  @Test
  void badArgumentsAreNamed() {
    Map<String, Runnable> mistakes =
        Map.of(
            "near must be above 0", () -> DepthCamera.of(0, 1),
            "valid: d16, d24", () -> USUAL.format("d25"),
            "field of view", () -> USUAL.fov(180),
            "is not between near", () -> GPU.probe(USUAL, 2e4).resolvableGap(),
            "needs a finite far",
                () ->
                    GPU.probe(DepthCamera.orthographic(-1, Double.POSITIVE_INFINITY), 5)
                        .resolvableGap(),
            "the gap must be 0 or more", () -> GPU.probe(USUAL, 5).assertResolves(Double.NaN),
            "too small", () -> DepthDevice.builder().size(1, 1),
            "timeout must be above 0", () -> DepthDevice.builder().timeout(Duration.ZERO));
    mistakes.forEach(
        (message, mistake) ->
            assertThatThrownBy(mistake::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
  }

  @Test
  void anAnswerThatRestsOnAFinerBufferComesWithAWarning() {
    DepthProbe finer = GPU.probe(REVERSED.format("GL_DEPTH_COMPONENT32"), 5000);
    assertThat(finer.isPortable()).isFalse();
    assertThat(GPU.probe(USUAL.projection("reversed-z"), 5000).isPortable()).isTrue();
    PrintStream err = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
    try {
      finer.assertResolves(1);
      assertThat(said.size()).as("a gap that any d32 resolves").isZero();
      finer.assertResolves(0.01);
    } finally {
      System.setErr(err);
    }
    assertThat(said.toString(StandardCharsets.UTF_8))
        .contains("tests d32 as float32", "a gap of 0.0582 or more");
  }

  @Test
  void anOrthographicCameraKeepsItsHeight() {
    DepthCamera camera = DepthCamera.orthographic(0, 1000).height(40);
    assertThatThrownBy(() -> GPU.probe(camera, 500).assertResolves(1e-6))
        .hasMessageContaining("--height=40");
    assertThatThrownBy(() -> USUAL.height(5)).isInstanceOf(IllegalArgumentException.class);
  }
}
