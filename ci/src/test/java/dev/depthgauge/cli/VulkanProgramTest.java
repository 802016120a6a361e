package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Breach;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.open.Devices;
import dev.depthgauge.device.vulkan.program.VulkanProgram;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Step;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reproductions in C store what the back end stores, and are valid Vulkan. */
class VulkanProgramTest {
  private static final DeviceRequest REQUEST =
      DeviceRequest.DEFAULT.with(Api.VULKAN).withDevice("lavapipe");

  /** What stands before a body, but with a pixel that can change from scene to scene. */
  private static final String PRELUDE =
      """
      #include <stdio.h>
      #include <stdlib.h>
      #include <string.h>
      static unsigned X, Y;
      struct pixel { double depth; uint32_t id; };
      static void give_up(const char *why) { puts(why); exit(2); }
      static void driver_error(const char *what) { puts(what); exit(2); }
      """;

  /** The last scene of one smoke case in each family of steps and state, and of all on targets. */
  private static final Map<String, Rendered> RENDERED = new LinkedHashMap<>();

  private static DeviceInfo info;

  @TempDir Path folder;

  /** A scene with one pixel, which shows a surface if any does. */
  private record Rendered(Scene scene, Frame frame, int pixel) {
    static Rendered of(Scene scene, Frame frame) {
      int[] order = new Random(1).ints(200, 0, frame.ids().length).toArray();
      return new Rendered(
          scene,
          frame,
          Arrays.stream(order).filter(i -> frame.ids()[i] != 0).findFirst().orElse(order[0]));
    }

    double depth() {
      return frame.encoding().decode(frame.depth()[pixel]);
    }

    int id() {
      return frame.ids()[pixel];
    }
  }

  @BeforeAll
  static void render() {
    VulkanSetup.assumeLavapipe();
    VulkanSetup.assumeCompiler();
    try (Device device = Devices.open(REQUEST)) {
      info = device.info();
      Set<String> families = new HashSet<>();
      for (Case item : Catalogue.cases(Suite.SMOKE, Api.VULKAN)) {
        String family = item.id().replaceFirst("([^/]*/[^/]*).*", "$1");
        if (family.startsWith("target/")
            || (!family.matches("(fight|precision|depth|coverage|hierarchy)/.*")
                && families.add(family))) {
          CaseContext.run(item, recording(device, item.id()), new Size(32, 32));
        }
      }
    }
    RENDERED
        .values()
        .removeIf(
            each ->
                each.scene.draws().stream().mapToInt(draw -> draw.mesh().triangles()).sum() > 3000);
  }

  private static Device recording(Device device, String id) {
    return new Device() {
      @Override
      public DeviceInfo info() {
        return device.info();
      }

      @Override
      public Frame render(Scene scene) {
        Frame frame = device.render(scene);
        RENDERED.put(id, Rendered.of(scene, frame));
        return frame;
      }
    };
  }

  private Cli buildAndRun(String source, Map<String, String> environment) throws IOException {
    Files.writeString(folder.resolve("repro.c"), source);
    List<String> build = new ArrayList<>(List.of("cc", "-Wall", "-Werror", "repro.c"));
    build.addAll(new VulkanProgram(info, REQUEST).libraries());
    Cli.finish(new ProcessBuilder(build).directory(folder.toFile())).exits(0);
    Path log = folder.resolve("errors.log");
    ProcessBuilder program = new ProcessBuilder(folder.resolve("a.out").toString());
    program.environment().putAll(VulkanSetup.validated(environment, log));
    Cli ran = Cli.finish(program);
    assertThat(log).content().isEmpty();
    return ran;
  }

  private static String program(Rendered rendered, Breach.Allowed allowed) {
    return CProgram.of(
        List.of("A test."),
        Breach.at("are wrong", List.of(rendered.scene), rendered.pixel, allowed),
        new VulkanProgram(info, REQUEST),
        rendered.frame.encoding(),
        60);
  }

  private static Rendered first(String idPattern) {
    return RENDERED.entrySet().stream()
        .filter(each -> each.getKey().matches(idPattern))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  @Test
  void everyKindOfStepAndTargetGivesTheBackEndsPixel() throws IOException {
    List<Rendered> all = List.copyOf(RENDERED.values());
    List<Scene> scenes = all.stream().map(Rendered::scene).toList();
    assertThat(
            scenes.stream()
                .flatMap(scene -> scene.steps().stream())
                .<Class<?>>map(Step::getClass)
                .distinct())
        .contains(Step.class.getPermittedSubclasses());
    assertThat(scenes.stream().flatMap(scene -> scene.targets().stream()).map(Target::kind))
        .containsAll(EnumSet.complementOf(EnumSet.of(Target.Kind.WINDOW)));
    VulkanProgram api = new VulkanProgram(info, REQUEST);
    StringBuilder source = new StringBuilder(api.includes() + PRELUDE + api.body(scenes));
    source.append("int main(void) {\n  struct pixel got;\n  open_device(-1);\n");
    for (int i = 0; i < all.size(); i++) {
      int width = scenes.get(i).size().width();
      int pixel = all.get(i).pixel;
      source.append(
          "  X = " + pixel % width + ", Y = " + pixel / width + ", got = render_" + i + "();\n");
      source.append("  printf(\"%a %d\\n\", got.depth, (int)got.id);\n");
    }
    List<String> lines =
        buildAndRun(source + "}\n", Map.of()).exits(0).out().lines().skip(1).toList();
    List<String> ids = List.copyOf(RENDERED.keySet());
    assertThat(lines).hasSameSizeAs(all);
    for (int i = 0; i < all.size(); i++) {
      String[] words = lines.get(i).split(" ", -1);
      assertThat(Double.parseDouble(words[0])).as(ids.get(i)).isEqualTo(all.get(i).depth());
      assertThat(Integer.parseInt(words[1])).as(ids.get(i)).isEqualTo(all.get(i).id());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"clear/.*", "copy/resolve/.*", "multisample/.*"})
  void aWholeProgramTellsTheStoredDepthFromAnother(String idPattern) throws IOException {
    Rendered rendered = first(idPattern);
    double depth = rendered.depth();
    buildAndRun(program(rendered, new Breach.DepthIn(depth, depth)), Map.of()).exits(0);
    double next = rendered.frame.encoding().decode(rendered.frame.depth()[rendered.pixel] + 1);
    assertThat(buildAndRun(program(rendered, new Breach.DepthIn(next, 2)), Map.of()).exits(1).out())
        .contains("renderer: llvmpipe", "FAIL");
  }

  @Test
  void aSceneWithNoDrawNeedsNoShader() throws IOException {
    Rendered drawn = first("clear/.*");
    Rendered cleared =
        new Rendered(drawn.scene.withSteps(List.of(Clear.of(Slice.FIRST, 1))), drawn.frame, 0);
    String source = program(cleared, new Breach.SurfaceIn(List.of(0)));
    assertThat(source).doesNotContain("Pipeline ", "GLSL");
    buildAndRun(source, Map.of()).exits(0);
  }

  @Test
  void givesUpOnADeviceThatLacksTheFormat() throws IOException {
    String source = program(first(".*/d24(/.*)?"), new Breach.DepthIn(0, 1));
    assertThat(buildAndRun(source, VulkanSetup.swiftShader()).exits(2).err())
        .contains("lacks a format");
  }
}
