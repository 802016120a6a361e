package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Breach;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.ReadCalibration;
import dev.depthgauge.device.SamplingNote;
import dev.depthgauge.device.gl.program.GlProgram;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Task;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The C for a scene, built and run, stores what the back end stores. */
class GlProgramTest {
  @TempDir Path folder;

  /** A scene, and the pixels that the back end read from it. */
  record Sighting(Scene scene, Encoding encoding, int[] depth, int[] ids, double readError)
      implements Serializable {}

  /** Runs the smoke suite, and keeps each scene that makes a call of a kind not seen before. */
  record Survey(Api api) implements Task<ArrayList<Sighting>> {
    @Override
    public ArrayList<Sighting> run(Device device) {
      ArrayList<Sighting> kept = new ArrayList<>();
      Set<List<Object>> seen = new HashSet<>();
      Device recorder =
          new Device() {
            @Override
            public DeviceInfo info() {
              return device.info();
            }

            @Override
            public Frame render(Scene scene) {
              Frame frame = device.render(scene);
              if (scene.draws().stream().allMatch(draw -> draw.mesh().triangles() < 2000)
                  && seen.addAll(kinds(scene))) {
                kept.add(
                    new Sighting(
                        scene, frame.encoding(), frame.depth(), frame.ids(), frame.readError()));
              }
              return frame;
            }
          };
      Catalogue.cases(Suite.SMOKE, api).stream()
          .filter(item -> !item.id().matches("(fight|precision)/.*"))
          .forEach(item -> CaseContext.run(item, recorder, new Size(48, 48)));
      return kept;
    }
  }

  private static List<List<Object>> kinds(Scene scene) {
    List<List<Object>> kinds = new ArrayList<>();
    kinds.add(List.of(scene.readback(), scene.target().samples(), scene.upperLeft()));
    kinds.add(
        List.of(scene.target().kind(), scene.target().colour(), scene.read().slice().level() > 0));
    for (Step step : scene.steps()) {
      Target target = scene.target(step.slice());
      kinds.add(List.of(step.getClass(), scene.target(step.source()).kind()));
      if (step instanceof Draw draw) {
        kinds.add(List.of(draw.shader()));
        kinds.add(
            List.of(
                draw.fragmentState().blend(),
                draw.rasterState().clipPlane() == null,
                draw.offset().clamp() == 0));
      } else if (step instanceof Clear clear) {
        kinds.add(List.of(clear.route(), clear.aspects()));
      } else if (step instanceof Copy copy) {
        kinds.add(List.of(copy.method()));
      } else if (step instanceof Upload) {
        kinds.add(List.of(target.format()));
      } else if (step instanceof Sample sample) {
        kinds.add(List.of(sample.compare() == null));
      } else if (step instanceof EndPass end) {
        kinds.add(List.of(end.kind()));
      }
    }
    return kinds;
  }

  @ParameterizedTest
  @EnumSource(names = {"GL", "GLES"})
  void everyKindOfStepAndTargetStoresWhatTheBackEndStores(Api api) throws IOException {
    Cli.assumeDriver("llvmpipe");
    Cli.assumeCommand("cc");
    DeviceRequest request = DeviceRequest.DEFAULT.with(api).withDevice("llvmpipe");
    DeviceInfo device;
    List<Sighting> sightings;
    try (Supervisor supervisor = new Supervisor(request, Workload.brief(Size.DEFAULT))) {
      device = supervisor.device();
      sightings = supervisor.call(new Survey(api));
    }
    assertThat(
            sightings.stream()
                .flatMap(each -> each.scene().steps().stream())
                .map(Object::getClass)
                .distinct())
        .hasSameSizeAs(Step.class.getPermittedSubclasses());
    assertThat(sightings.stream().map(each -> each.scene().target().kind()))
        .contains(Target.Kind.values());
    compareAll(request, device, sightings);
    if (api == Api.GLES) {
      // As on a device that has no extension for reading depth.
      compareAll(
          request,
          device.withNotes(List.of(SamplingNote.of(api.rules().formats(), "to test"))),
          sightings);
    }
  }

  /** One program renders them all, in turn, and prints a few pixels of each. */
  private void compareAll(DeviceRequest request, DeviceInfo device, List<Sighting> sightings)
      throws IOException {
    GlProgram program = new GlProgram(device, request);
    StringBuilder c = new StringBuilder(program.includes());
    c.append(
        """
        #include <math.h>
        #include <stdint.h>
        #include <stdio.h>
        #include <stdlib.h>
        static int X, Y;
        struct pixel { double depth; uint32_t id; };
        static void give_up(const char *why) { puts(why); exit(2); }
        static void driver_error(const char *what) { puts(what); exit(2); }
        static void show(struct pixel pixel) { printf("%u %a\\n", pixel.id, pixel.depth); }
        """);
    c.append(program.body(sightings.stream().map(Sighting::scene).toList()));
    c.append("int main(int argc, char **argv) {\n open_device(-1);\n int round = atoi(argv[1]);\n");
    for (int i = 0; i < sightings.size(); i++) {
      Sighting each = sightings.get(i);
      int width = each.scene().size().width();
      c.append(
          " { int at = round ? %d : %d; X = at %% %d; Y = at / %d; show(render_%d()); }\n"
              .formatted(pixel(each, 1), pixel(each, 0), width, width, i));
    }
    build(c + "}\n", program);
    for (int round = 0; round < 2; round++) {
      List<String> lines = execute(request, "" + round).exits(0).out().lines().skip(1).toList();
      for (int i = 0; i < sightings.size(); i++) {
        Sighting each = sightings.get(i);
        int at = pixel(each, round);
        // Sampling a fixed-point depth is a conversion, which the C does not undo.
        double slack = device.notes().isEmpty() ? 0 : ReadCalibration.floatError(each.encoding());
        String[] seen = lines.get(i).split(" ", -1);
        assertThat(Integer.parseUnsignedInt(seen[0]))
            .as("id in %s", each.scene())
            .isEqualTo(each.ids()[at]);
        assertThat(Math.abs(Double.parseDouble(seen[1]) - each.encoding().decode(each.depth()[at])))
            .as("depth in %s", each.scene())
            .isLessThanOrEqualTo(slack);
      }
    }
  }

  /** Near the middle, or else the last pixel that is unlike the first. */
  private static int pixel(Sighting sighting, int round) {
    Size size = sighting.scene().size();
    int[] depth = sighting.depth();
    return round == 0
        ? size.height() * 4 / 9 * size.width() + size.width() * 4 / 9
        : IntStream.range(0, depth.length).filter(i -> depth[i] != depth[0]).max().orElse(0);
  }

  @Test
  void aShrunkFindingIsShortAndItsExitCodeTellsWhetherThePixelIsAllowed() throws IOException {
    Cli.assumeDriver("llvmpipe");
    Cli.assumeCommand("cc");
    DeviceRequest request = DeviceRequest.DEFAULT.withDevice("llvmpipe");
    GlProgram program;
    try (Supervisor supervisor = new Supervisor(request, Workload.brief(Size.DEFAULT))) {
      program = new GlProgram(supervisor.device(), request);
    }
    Mesh mesh = Mesh.builder().grid(1, 2, (u, v) -> new Vec3(4 * u - 2, 4 * v - 2, -2)).build();
    Draw draw = Draw.of(mesh, 1, Projection.REVERSED);
    Scene scene =
        Scene.of(
                new Size(8, 8),
                DepthFormat.D24S8,
                Camera.atOrigin(Lens.of(Projection.REVERSED, 1, 3, 1)),
                draw)
            .multisampled(4, 1);
    List<Scene> scenes = List.of(scene, scene.then(draw.numbered(2, 1)), scene);
    for (int exit = 0; exit < 2; exit++) {
      Breach breach = new Breach("", scenes, 4, 4, new Breach.ChangeIn(exit, exit));
      String c =
          CProgram.of(Collections.nCopies(8, "A header."), breach, program, Encoding.FLOAT32, 10);
      assertThat(c.lines()).hasSizeLessThan(200);
      build(c, program);
      // Reversed depth is near (far - distance) / (distance (far - near)).
      assertThat(execute(request).exits(exit).out())
          .contains("renderer: llvmpipe", "stored depth 0.25");
    }
  }

  private void build(String c, GlProgram program) throws IOException {
    Files.writeString(folder.resolve("repro.c"), c);
    ProcessBuilder cc =
        new ProcessBuilder("cc", "-Wall", "-Werror", "repro.c").directory(folder.toFile());
    cc.command().addAll(program.libraries());
    Cli.finish(cc).exits(0);
  }

  private Cli execute(DeviceRequest request, String... arguments) {
    ProcessBuilder run = new ProcessBuilder(folder.resolve("a.out").toString());
    run.command().addAll(List.of(arguments));
    request.configure(run.environment());
    return Cli.finish(run);
  }
}
