package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Vulkan back end as layers see it, and on a lavapipe that a layer has changed. */
class VulkanLayerTest {
  @TempDir static Path layer;
  @TempDir Path folder;

  @BeforeAll
  static void buildLayer() throws IOException {
    VulkanSetup.assumeLavapipe();
    VulkanSetup.buildLayer(layer);
  }

  private Results run(int exit, Map<String, String> environment, String... more) {
    return VulkanSetup.run(exit, environment, "lavapipe", folder.resolve("out"), more);
  }

  /** Small, as validation is slow. The only findings may be lavapipe's own defects. */
  private Results smoke(Map<String, String> environment) {
    Results results = run(1, environment, "--suite", "smoke", "--size", "64x64");
    assertThat(VulkanSetup.unexplainedOnLavapipe(results)).isEmpty();
    return results;
  }

  @Test
  void validationFindsNoErrorInTheSmokeSuite() throws IOException {
    Path log = folder.resolve("errors.log");
    Results results = smoke(VulkanSetup.validated(Map.of(), log));
    assertThat(results.cases())
        .filteredOn(result -> result.status() == Status.PASS)
        .hasSizeGreaterThan(100);
    // The layer makes the file, so this also shows that it ran.
    assertThat(log).content().isEmpty();
  }

  @Test
  void validationWouldFindAMissingDependency() throws IOException {
    Path log = folder.resolve("errors.log");
    run(
        0,
        VulkanSetup.validated(VulkanSetup.layer(layer, "weak-barriers"), log),
        "format/storage/d16");
    assertThat(log).content().contains("SYNC-HAZARD");
  }

  @ParameterizedTest
  @CsvSource({"lose-in-submit,vkQueueSubmit", "lose-in-wait,vkQueueWaitIdle"})
  void aLostDeviceIsACrashAndTheRunGoesOn(String mode, String command) {
    Results results = run(1, VulkanSetup.layer(layer, mode), "format/storage");
    assertThat(results.unfinished()).isNull();
    assertThat(results.cases())
        .filteredOn(result -> result.status().isFinding(true))
        .singleElement()
        .returns("format/storage/d24s8", CaseResult::id)
        .returns(Status.CRASH, CaseResult::status)
        .returns(
            "the device was lost: " + command + " returned VK_ERROR_DEVICE_LOST",
            CaseResult::message);
    assertThat(results.cases()).last().returns(Status.PASS, CaseResult::status);
  }

  /** The first submit of the second case is not its last, so its frame is written. */
  @ParameterizedTest
  @CsvSource({
    "drop-submits,format/storage/d24s8,lost: a frame was never written",
    "drop-one-submit,survive/flush/d24s8/flush/13x7,lost: part of a frame was never written"
  })
  void aSubmitThatSilentlyDoesNothingIsACrash(String mode, String id, String cause) {
    Results results =
        run(1, VulkanSetup.layer(layer, mode), id, "target/mip-levels/d16/128x128/levels4");
    assertThat(results.cases())
        .hasSizeGreaterThan(1)
        .filteredOn(result -> result.status() != Status.PASS)
        .singleElement()
        .returns(id, CaseResult::id)
        .returns(Status.CRASH, CaseResult::status)
        .extracting(CaseResult::message)
        .asString()
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"no-downloads,1,FAIL,wrote no depths", "no-fills,0,PASS,''"})
  void oneCommandThatDoesNothingIsNoLostDevice(
      String mode, int exit, Status status, String message) {
    assertThat(run(exit, VulkanSetup.layer(layer, mode), "format/storage/d16").cases())
        .singleElement()
        .returns(status, CaseResult::status)
        .extracting(CaseResult::message)
        .asString()
        .contains(message);
  }

  @Test
  void withoutExtensionsTheShaderRemapsDepth() throws IOException {
    Path log = folder.resolve("errors.log");
    Results results = smoke(VulkanSetup.validated(VulkanSetup.layer(layer, "hide"), log));
    assertThat(results.header().device().lacks())
        .containsEntry(Feature.MINUS_ONE_TO_ONE, "VK_EXT_depth_clip_control")
        .containsKey(Feature.RESOLVE);
    assertThat(results.cases())
        .filteredOn(result -> result.id().matches("(depth|clip)/.*/standard/(d24|d32f)/.*"))
        .isNotEmpty()
        .allMatch(result -> result.status() == Status.PASS)
        .allMatch(
            result -> result.evidence().facts().toString().contains("VK_EXT_depth_clip_control"));
    assertThat(log).content().isEmpty();
  }

  @Test
  void samplesAreNotJudgedWithoutStandardLocations() {
    Results results =
        run(
            0,
            VulkanSetup.layer(layer, "loose-samples"),
            "format/storage/d16",
            "multisample/depth/standard/d16/x4");
    assertThat(results.cases())
        .filteredOn(result -> result.status() == Status.SKIP)
        .extracting(CaseResult::message)
        .containsExactly("needs standardSampleLocations");
  }

  @ParameterizedTest
  @CsvSource({"portability,PASS", "portability no-comparisons,SKIP"})
  void aPortabilityDriverIsFoundAndItsRulesAreKept(String mode, Status comparison)
      throws IOException {
    Path log = folder.resolve("errors.log");
    Results results =
        run(
            0,
            VulkanSetup.portabilityDriver(layer, mode, log),
            "format/storage/d16",
            "sample/compare/less/d16");
    assertThat(results.cases())
        .extracting(CaseResult::status)
        .containsExactly(Status.PASS, comparison);
    assertThat(log).content().isEmpty();
  }

  /** The right pixels do not show whether a step took the route that it names. */
  @Test
  void eachStepTakesItsOwnRoute() throws IOException {
    Path log = folder.resolve("errors.log");
    Map<String, String> traced = VulkanSetup.validated(VulkanSetup.layer(layer, "trace"), log);
    assertThat(VulkanSetup.runMain(Routes.class, traced).err().replace(" \n", "\n").lines())
        .containsSequence(
            "pass(32x32,clear/store,clear/store) bind draw bind clear-attachments bind draw submit wait",
            "clear-image pass(5x3,clear/store,load/store) pass(32x32,load/store,load/store) bind draw submit wait",
            "pass(32x32,clear/store,clear/drop) bind draw pass(32x32,load/drop,load/drop) bind draw submit wait",
            "pass(32x32,clear/store,clear/store) submit pass(32x32,load/store,load/store) bind draw submit wait submit wait");
    // Unlike a worker, it closes the device, which is when the layer reports leaks.
    assertThat(log).content().isEmpty();
  }

  /** Renders scenes, with a line of the layer's trace for each. */
  static final class Routes {
    private Routes() {}

    public static void main(String[] arguments) {
      Slice slice = Slice.FIRST;
      Mesh mesh =
          Mesh.builder()
              .triangle(new Vec3(0, 0, -2), new Vec3(1, 0, -2), new Vec3(0, 1, -2))
              .build();
      Draw draw = Draw.of(mesh, 1, Projection.STANDARD);
      Clear clear = Clear.of(slice, 1);
      Clear part = clear.within(new Rect(1, 2, 5, 3)).only(Aspect.DEPTH);
      Invalidate stencil = new Invalidate(slice, Aspect.STENCIL);
      Scene empty =
          Scene.of(
              new Size(32, 32),
              DepthFormat.D32FS8,
              Camera.atOrigin(Lens.of(Projection.STANDARD, 1, 10, 1)));
      try (Device device =
          Devices.open(DeviceRequest.DEFAULT.with(Api.VULKAN).withDevice("lavapipe"))) {
        for (List<Step> steps :
            List.<List<Step>>of(
                List.of(clear, draw, part.with(Clear.Route.ATTACHMENTS), draw),
                List.of(clear.with(Clear.Route.IMAGE), part, draw),
                List.of(clear, draw, stencil, draw, stencil, new Invalidate(slice, Aspect.DEPTH)),
                List.of(
                    clear,
                    new EndPass(slice, EndPass.Kind.FLUSH),
                    draw,
                    new EndPass(slice, EndPass.Kind.FINISH)))) {
          device.render(empty.withSteps(steps));
          System.err.println();
        }
      }
    }
  }
}
