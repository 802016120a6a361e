package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.cli.FramesInC.Drawn;
import dev.depthgauge.cli.VulkanScenes.Recording;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.vulkan.program.VulkanProgram;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reproductions in C make the back end's calls, draw its frames, and are valid Vulkan. */
class VulkanProgramTest {
  @TempDir static Path layer;
  private static Recording lavapipe;

  @TempDir Path folder;

  @BeforeAll
  static void recordLavapipe() throws IOException, ClassNotFoundException {
    VulkanSetup.assumeLavapipe();
    VulkanSetup.buildLayer(layer);
    lavapipe =
        VulkanScenes.record("lavapipe", VulkanSetup.layer(layer, "calls"), layer.resolve("drawn"));
  }

  @Test
  void lavapipeGetsTheSameCallsAndDrawsTheSameFrames() throws IOException {
    assertThat(missingTraits(lavapipe)).isEmpty();
    requireSameWork("lavapipe", lavapipe, VulkanSetup.layer(layer, "calls"));
  }

  @Test
  void swiftShaderGetsTheSameCallsAndDrawsTheSameFrames()
      throws IOException, ClassNotFoundException {
    Map<String, String> environment = new HashMap<>(VulkanSetup.swiftShader());
    environment.putAll(VulkanSetup.layer(layer, "calls"));
    Recording recording = VulkanScenes.record("swiftshader", environment, folder.resolve("drawn"));
    // SwiftShader blits no depth format.
    assertThat(missingTraits(recording))
        .isSubsetOf(Copy.Method.BLIT, Copy.Method.BLIT_FLIP_X, Copy.Method.BLIT_FLIP_Y);
    requireSameWork("swiftshader", recording, environment);
  }

  /** The traits that a scene on this device could have, and that none of these has. */
  private static Set<Object> missingTraits(Recording recording) {
    DeviceInfo device = recording.device();
    Set<Object> traits = new HashSet<>();
    recording.drawn().forEach(each -> traits.addAll(VulkanScenes.traits(each.scene())));
    Set<Object> wanted = new HashSet<>();
    Stream.<Object[]>of(
            Step.class.getPermittedSubclasses(),
            Target.Kind.values(),
            Target.Colour.values(),
            Shader.values(),
            Draw.Flag.values(),
            DepthFunc.values(),
            Stencil.Op.values(),
            Blend.values(),
            Clear.Route.values(),
            Copy.Method.values(),
            EndPass.Kind.values())
        .forEach(all -> wanted.addAll(List.of(all)));
    wanted.remove(Target.Kind.WINDOW);
    Stream.of(DepthFormat.values()).filter(device::has).forEach(wanted::add);
    Map.of(
            Resolve.Mode.PLAIN, Feature.RESOLVE,
            Resolve.Mode.LEAST, Feature.RESOLVE_LEAST,
            Resolve.Mode.GREATEST, Feature.RESOLVE_GREATEST,
            Resolve.Mode.AVERAGE, Feature.RESOLVE_AVERAGE)
        .forEach(
            (mode, feature) -> {
              if (device.has(feature)) {
                wanted.add(mode);
              }
            });
    wanted.addAll(List.of(Readback.NATIVE, Readback.TEXTURE, "a later sample"));
    wanted.addAll(
        List.of(List.of(Draw.class, "multisampled"), List.of(Clear.class, "multisampled")));
    wanted.addAll(List.of("upper left", "lower left", "zero to one", "minus one to one"));
    wanted.addAll(
        List.of("sampled depth", "shadow comparison", "clip plane", "discard", "offset clamp"));
    wanted.removeAll(traits);
    return wanted;
  }

  /** Equal frames alone would not show a wrong barrier or store operation on these drivers. */
  private void requireSameWork(String driver, Recording recording, Map<String, String> environment)
      throws IOException {
    Path log = folder.resolve("errors.log");
    Map<String, String> validated = VulkanSetup.validated(environment, log);
    Cli ran =
        FramesInC.requireSameFrames(
            new VulkanProgram(recording.device(), VulkanScenes.request(driver)),
            recording.drawn(),
            folder,
            variables -> variables.putAll(validated));
    assertThat(log).content().isEmpty();
    List<String> calls = ran.err().lines().toList();
    for (int i = 0; i < Math.min(calls.size(), recording.calls().size()); i++) {
      assertThat(calls.get(i)).as("call %d", i).isEqualTo(recording.calls().get(i));
    }
    assertThat(calls.size()).isEqualTo(recording.calls().size()).isGreaterThan(1000);
  }

  private static VulkanProgram program() {
    return new VulkanProgram(lavapipe.device(), VulkanScenes.request("lavapipe"));
  }

  /** The shortest of lavapipe's scenes with a trait. */
  private static Drawn with(Object trait) {
    return lavapipe.drawn().stream()
        .filter(each -> VulkanScenes.traits(each.scene()).contains(trait))
        .min(Comparator.comparingInt(each -> each.scene().steps().size()))
        .orElseThrow();
  }

  private static String reproduction(Drawn drawn, int pixel, WrongPixel.Allowed allowed) {
    return CProgram.of(
        List.of("A test."),
        WrongPixel.at("are wrong", List.of(drawn.scene()), pixel, allowed),
        program(),
        drawn.frame().encoding(),
        60);
  }

  private static String reproduction(Drawn drawn) {
    return reproduction(drawn, 0, new WrongPixel.DepthIn(0, 1));
  }

  private Cli buildAndRun(String source, Map<String, String> environment) throws IOException {
    Files.writeString(folder.resolve("repro.c"), source);
    List<String> build = new ArrayList<>(List.of("cc", "-Wall", "-Werror", "repro.c"));
    build.addAll(program().libraries());
    Cli.finish(new ProcessBuilder(build).directory(folder.toFile())).exits(0);
    ProcessBuilder process = new ProcessBuilder(folder.resolve("a.out").toString());
    process.environment().putAll(environment);
    return Cli.finish(process);
  }

  private Cli buildAndValidate(String source) throws IOException {
    Path log = folder.resolve("errors.log");
    Cli ran = buildAndRun(source, VulkanSetup.validated(Map.of(), log));
    assertThat(log).content().isEmpty();
    return ran;
  }

  @ParameterizedTest
  @ValueSource(strings = {"discard", "a later sample", "sampled depth"})
  void aWholeProgramTellsTheStoredDepthFromAnother(String trait) throws IOException {
    Drawn drawn = with(trait);
    Frame frame = drawn.frame();
    int pixel = frame.size().height() / 2 * frame.size().width() + frame.size().width() / 3;
    double depth = frame.encoding().decode(frame.depth()[pixel]);
    buildAndValidate(reproduction(drawn, pixel, new WrongPixel.DepthIn(depth, depth))).exits(0);
    double next = frame.encoding().decode(frame.depth()[pixel] + 1);
    assertThat(
            buildAndValidate(reproduction(drawn, pixel, new WrongPixel.DepthIn(next, 2)))
                .exits(1)
                .out())
        .contains("renderer: llvmpipe", "FAIL");
  }

  @Test
  void aSceneWithNoDrawNeedsNoShader() throws IOException {
    Drawn drawn = with(Shader.PLAIN);
    Scene cleared = drawn.scene().withSteps(List.of(Clear.of(Slice.FIRST, 1))).with(Read.USUAL);
    String source =
        reproduction(new Drawn(cleared, drawn.frame()), 0, new WrongPixel.SurfaceIn(List.of(0)));
    assertThat(source).doesNotContain("Pipeline ", "GLSL");
    buildAndValidate(source).exits(0);
  }

  @Test
  void givesUpOnADeviceThatLacksTheFormat() throws IOException {
    String source = reproduction(with(DepthFormat.D24));
    assertThat(buildAndRun(source, VulkanSetup.swiftShader()).exits(2).err())
        .contains("lacks VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT for VK_FORMAT_X8_D24");
  }

  @Test
  void givesUpOnADeviceThatLacksWhatTheSceneUses() throws IOException {
    String sampled = reproduction(with("a later sample"));
    assertThat(buildAndRun(sampled, VulkanSetup.layer(layer, "loose-samples")).exits(2).err())
        .contains("lacks standardSampleLocations");
    String clipped = reproduction(with(Shader.INVARIANT));
    assertThat(buildAndRun(clipped, VulkanSetup.layer(layer, "hide")).exits(2).err())
        .contains("lacks depthClipControl");
  }

  /** A shadow comparison is valid there only if the subset's feature for it has been enabled. */
  @Test
  void aPortabilityDriverIsFoundAndItsRulesAreKept() throws IOException {
    Drawn drawn = with("shadow comparison");
    Path log = folder.resolve("errors.log");
    Map<String, String> able = VulkanSetup.portabilityDriver(layer, "portability", log);
    FramesInC.requireSameFrames(
        program(), List.of(drawn), folder, variables -> variables.putAll(able));
    assertThat(log).content().isEmpty();

    Map<String, String> unable =
        VulkanSetup.portabilityDriver(layer, "portability no-comparisons", log);
    assertThat(buildAndRun(reproduction(drawn), unable).exits(2).err())
        .contains("lacks mutableComparisonSamplers");
  }
}
