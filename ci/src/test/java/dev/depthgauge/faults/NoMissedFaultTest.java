package dev.depthgauge.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.api.Claims;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.device.Device;
import dev.depthgauge.reference.Expectation;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The smoke suite catches each fault on Mesa's llvmpipe, under each API, in the family that names
 * the cause.
 */
class NoMissedFaultTest {
  /** Lavapipe 22.3 has these itself, so there the family has its finding with nothing planted. */
  private static final Set<String> IN_LAVAPIPE =
      Set.of(
          "depth-blit-takes-stencil",
          "stencil-blit-takes-depth",
          "resolve-goes-to-layer-0",
          "average-resolves-to-sample-zero");

  @TestFactory
  Stream<DynamicTest> underOpenGl() {
    return faultsOn(Api.GL);
  }

  @TestFactory
  Stream<DynamicTest> underOpenGlEs() {
    return faultsOn(Api.GLES);
  }

  @TestFactory
  Stream<DynamicTest> underVulkan() {
    return faultsOn(Api.VULKAN);
  }

  /** JUnit closes the stream, and so the device, after the last test. */
  private static Stream<DynamicTest> faultsOn(Api api) {
    Device device = Llvmpipe.open(api);
    Map<String, String> unplanted = new HashMap<>();
    return DynamicTest.stream(
            Fault.all().stream().filter(fault -> fault.applies().test(device.info())),
            Fault::name,
            fault -> {
              // Downward until the fault goes unseen, so that it is caught at larger sizes too.
              double smallest = Double.NaN;
              double size = 16 * fault.smallest();
              for (; size != smallest && caught(device, fault, size, unplanted); size /= 2) {
                smallest = size;
                if (api != Api.GL) {
                  return;
                }
              }
              assertThat(smallest)
                  .as("the smallest %s that %s catches", fault, fault.family())
                  .isEqualTo(fault.smallest());
            })
        .onClose(device::close);
  }

  /**
   * Whether a case has a finding with the fault that it does not have without.
   *
   * @param unplanted the findings with no fault, by id, as far as they are known
   */
  private static boolean caught(
      Device device, Fault fault, double size, Map<String, String> unplanted) {
    Api api = device.info().api();
    Device faulty = fault.plant(device, size);
    boolean own = api == Api.VULKAN && IN_LAVAPIPE.contains(fault.name());
    for (Case item : Catalogue.select(Suite.SMOKE, api, List.of(fault.family()))) {
      String finding = finding(faulty, item);
      if (!finding.isEmpty()
          && (own
              || !finding.equals(
                  unplanted.computeIfAbsent(item.id(), id -> finding(device, item))))) {
        return true;
      }
    }
    return false;
  }

  /** Empty if there is none. The scenes are the same under every API, so one runs them in full. */
  private static String finding(Device device, Case item) {
    Size size = device.info().api() == Api.GL ? Size.DEFAULT : new Size(128, 128);
    CaseResult result = CaseContext.run(item, device, size).result();
    return result.status().isFinding(true) ? result.describe() : "";
  }

  @Test
  void theDocsListEachFault() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../docs/faults.md"));
    for (Fault fault : Fault.all()) {
      double smallest = fault.smallest();
      String size = smallest < 1 ? "1/" + Math.round(1 / smallest) : Numbers.exact(smallest);
      assertThat(rows)
          .filteredOn(row -> row.startsWith("|") && row.contains("`" + fault + "`"))
          .as("the row of %s", fault)
          .singleElement()
          .asString()
          .contains("| `" + fault.family() + "` |" + (smallest == 0 ? "" : " " + size + " "));
    }
  }

  @Test
  void aWrongPixelIsCaughtWhereverItLies() {
    BitSet judged = new BitSet();
    try (Device device = Llvmpipe.open(Api.GL)) {
      Layer watching =
          Layer.frames(
              (scene, frame) -> {
                Expectation expected =
                    Expectation.of(
                        scene, Tolerance.strict(Claims.gl(8)), frame.storage(), List.of());
                IntStream.range(0, frame.ids().length)
                    .filter(
                        i ->
                            expected.at(i % 256, i / 256) instanceof DepthPlane plane
                                && !plane.cleared()
                                && plane.radius() < 12 * 0x1p-24)
                    .forEach(judged::set);
                return frame;
              });
      assertThat(Catalogue.select(Suite.SMOKE, List.of("depth/facing/*/d24/*")))
          .allMatch(item -> finding(watching.over(device), item).isEmpty());
    }
    assertThat(judged.cardinality()).isEqualTo(Size.DEFAULT.pixels());
  }
}
