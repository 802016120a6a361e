package dev.depthgauge.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.junit.platform.testkit.engine.Events;

/** Runs test classes as a user would write them, and looks at what JUnit reports. */
class DepthDeviceTest {
  private static final DepthCamera CAMERA = DepthCamera.of(1, 1000);
  private static final Set<Long> WORKERS_SEEN = new HashSet<>();

  @BeforeEach
  void needsDriver() {
    Llvmpipe.assumePresent();
  }

  private static String caseOn(String projection) {
    return "fight/parallel/" + projection + "/d24/n0.1-f1e4";
  }

  private static List<Long> workers() {
    return ProcessHandle.current().children().map(ProcessHandle::pid).toList();
  }

  private static Events run(Class<?> tests) {
    WORKERS_SEEN.clear();
    return EngineTestKit.engine("junit-jupiter")
        .selectors(selectClass(tests))
        .execute()
        .allEvents();
  }

  private static String message(Events one) {
    assertThat(one.count()).isEqualTo(1);
    return one.list()
        .get(0)
        .getRequiredPayload(TestExecutionResult.class)
        .getThrowable()
        .orElseThrow()
        .getMessage();
  }

  private static List<String> passed(Events events) {
    return events.succeeded().stream()
        .map(Event::getTestDescriptor)
        .filter(test -> test.isTest())
        .map(test -> test.getDisplayName())
        .toList();
  }

  static class Faults {
    @RegisterExtension
    static final DepthDevice GPU = DepthDevice.builder().device("llvmpipe").build();

    @TestFactory
    Stream<DynamicTest> cases() {
      return Stream.of("reversed-gl", "zero-to-one", "standard")
          .flatMap(projection -> GPU.suite("full", caseOn(projection)));
    }
  }

  @Test
  void aCrashFailsOneTestAndASkipAbortsOne() {
    Events events = run(Faults.class);
    assertThat(message(events.failed()))
        .contains(
            "CRASH " + caseOn("reversed-gl"),
            "segmentation fault",
            "| planted fault",
            "rerun: depthgauge run " + caseOn("reversed-gl") + " --device llvmpipe");
    assertThat(message(events.aborted())).isEqualTo("needs the planted feature");
    assertThat(passed(events)).containsExactly(caseOn("standard"));
  }

  abstract static class TwoTests {
    abstract DepthDevice gpu();

    void use() {
      gpu().probe(CAMERA, 10).assertResolves(0.01);
      WORKERS_SEEN.addAll(workers());
    }

    @Test
    void first() {
      use();
    }

    @Nested
    class Inner {
      @Test
      void second() {
        use();
      }
    }
  }

  static class StaticField extends TwoTests {
    @RegisterExtension static final DepthDevice GPU = DepthDevice.builder().build();

    @Override
    DepthDevice gpu() {
      return GPU;
    }
  }

  static class InstanceField extends TwoTests {
    @RegisterExtension final DepthDevice device = DepthDevice.builder().build();

    @Override
    DepthDevice gpu() {
      return device;
    }
  }

  @Test
  void aClassSharesOneWorkerThatEndsWithIt() {
    assertThat(passed(run(StaticField.class))).hasSize(2);
    assertThat(WORKERS_SEEN).hasSize(1);
    assertThat(workers()).isEmpty();
  }

  @Test
  void anInstanceFieldEndsItsWorkerAfterEachTest() {
    assertThat(passed(run(InstanceField.class))).hasSize(2);
    assertThat(WORKERS_SEEN).hasSize(2);
    assertThat(workers()).isEmpty();
  }

  @Test
  void noDeviceIsAClearFailure() {
    assertThatThrownBy(() -> DepthDevice.builder().device("no such gpu").build().suite("smoke"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("no usable device", "no such gpu");
    assertThatThrownBy(
            () ->
                DepthDevice.builder()
                    .device("llvmpipe")
                    .requireHardware(true)
                    .build()
                    .suite("smoke"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("hardware is required", "llvmpipe");
    assertThat(workers()).isEmpty();
  }

  @Test
  void aSelectionOfNothingIsRefused() {
    assertThatThrownBy(() -> DepthDevice.builder().build().suite("smoke", "no/such/*"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("matches 'no/such/*'");
  }
}
