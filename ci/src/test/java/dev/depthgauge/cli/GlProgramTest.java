package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.repro.CProgram;
import dev.depthgauge.cli.GlRecorder.Recording;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.SamplingNote;
import dev.depthgauge.device.gl.call.GlFunction;
import dev.depthgauge.device.gl.program.GlProgram;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Task;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C for a scene, built and run, draws the back end's whole frame, bit for bit. */
class GlProgramTest {
  private static final DeviceRequest GL = DeviceRequest.DEFAULT.withDevice("llvmpipe");
  private static final DeviceRequest ES = GL.with(Api.GLES);
  private static final Size SIZE = new Size(48, 48);
  private static final long SEED = 19;
  private static final int SEQUENCES = 40;

  private static DeviceInfo llvmpipe;
  private static Scenes scenes;

  @TempDir Path folder;

  /**
   * What is drawn.
   *
   * @param varied each scene of the smoke suite, or combination, that has a trait which no earlier
   *     one has
   * @param random seeded sequences of steps
   */
  record Scenes(List<Scene> varied, List<Scene> random) implements Serializable {
    List<Scene> all() {
      return Stream.concat(varied.stream(), random.stream()).toList();
    }
  }

  /** Runs cases to learn their scenes, as some depend on what earlier frames showed. */
  record CollectScenes() implements Task<Scenes> {
    @Override
    public Scenes run(Device device) {
      List<Scene> rendered = new ArrayList<>();
      Device spy =
          new Device() {
            @Override
            public DeviceInfo info() {
              return device.info();
            }

            @Override
            public Frame render(Scene scene) {
              rendered.add(scene);
              return device.render(scene);
            }
          };
      Catalogue.soak(SEED, SEQUENCES).forEach(item -> CaseContext.run(item, spy, SIZE));
      List<Scene> random = rendered.stream().map(GlProgramTest::clearedFirst).toList();
      rendered.clear();
      Catalogue.cases(Suite.SMOKE, Api.GL).stream()
          .filter(item -> !item.id().matches("(fight|precision)/.*"))
          .forEach(item -> CaseContext.run(item, spy, SIZE));
      rendered.addAll(combinations());
      Set<Object> seen = new HashSet<>();
      List<Scene> varied = new ArrayList<>();
      for (Scene scene : rendered) {
        if (scene.draws().stream().allMatch(draw -> draw.mesh().triangles() < 5000)
            && seen.addAll(traits(scene))) {
          varied.add(clearedFirst(scene));
        }
      }
      return new Scenes(varied, random);
    }
  }

  /** Each shader, and each format with each way in and out; the smoke suite has only some. */
  private static List<Scene> combinations() {
    List<Scene> all = new ArrayList<>();
    for (Shader shader : Shader.values()) {
      all.add(sheet().eachDraw(draw -> draw.with(shader)));
    }
    for (DepthFormat format : DepthFormat.values()) {
      Scene filled =
          Scene.of(SIZE, format, sheet().camera())
              .then(
                  Clear.of(Slice.FIRST, 0.7).with(Clear.Route.IMAGE),
                  new Upload(Slice.FIRST, new Rect(1, 2, 45, 43), 0.001, 0.0003, 0.023, 0x3c));
      for (Readback path : Readback.values()) {
        if (path != Readback.PACKED || format.hasStencil()) {
          all.add(filled.with(path));
        }
      }
    }
    return all;
  }

  /** A pixel that no step defines holds what its memory held, which differs between processes. */
  private static Scene clearedFirst(Scene scene) {
    List<Step> clears = new ArrayList<>();
    for (int index = 0; index < scene.targets().size(); index++) {
      Target target = scene.targets().get(index);
      for (int level = 0; level < target.levels(); level++) {
        for (int layer = 0; layer < target.layers(); layer++) {
          clears.add(Clear.of(new Slice(index, layer, level), 0.375));
        }
      }
    }
    return scene.withSteps(clears).then(scene.steps());
  }

  /** What makes the calls of scenes differ in kind. A list is a combination that matters. */
  private static Set<Object> traits(Scene scene) {
    Target read = scene.target();
    Set<Object> traits = new HashSet<>();
    Collections.addAll(traits, scene.readback(), read.kind(), read.colour(), read.format());
    traits.add(List.of("multisampled", read.samples() > 1));
    traits.add(List.of("upper left", scene.upperLeft()));
    traits.add(List.of(read.kind(), read.colour(), scene.read().slice().level() > 0));
    for (Step step : scene.steps()) {
      Target target = scene.target(step.slice());
      traits.add(step.getClass());
      traits.add(List.of(step.getClass(), scene.target(step.source()).kind()));
      if (step instanceof Draw draw) {
        Collections.addAll(traits, draw.shader(), draw.fragmentState().blend());
        traits.addAll(draw.flags());
        traits.add(List.of("clip plane", draw.rasterState().clipPlane() != null));
        traits.add(List.of("offset clamp", draw.offset().clamp() != 0));
        traits.add(List.of("numbered", draw.idStep() != 0));
      } else if (step instanceof Clear clear) {
        traits.add(clear.route());
        traits.add(List.of(clear.route(), clear.aspects()));
        traits.add(List.of(clear.route(), target.format()));
      } else if (step instanceof Copy copy) {
        traits.add(copy.method());
      } else if (step instanceof Upload) {
        traits.add(List.of(Upload.class, target.format(), scene.readback()));
      } else if (step instanceof Sample sample) {
        traits.add(List.of("compared", sample.compare() != null));
      } else if (step instanceof EndPass end) {
        traits.add(end.kind());
      }
    }
    return traits;
  }

  private static Set<Object> traits(Recording recording) {
    return recording.scenes().stream()
        .flatMap(scene -> traits(scene).stream())
        .collect(Collectors.toSet());
  }

  @BeforeAll
  static void collectScenes() {
    Cli.assumeDriver("llvmpipe");
    Cli.assumeCommand("cc");
    try (Supervisor supervisor = new Supervisor(GL, Workload.brief(Size.DEFAULT))) {
      llvmpipe = supervisor.device();
      scenes = supervisor.call(new CollectScenes());
    }
  }

  /** Renders with the back end and then with its C, in the same environment, and compares. */
  private Recording requireSameFrames(
      DeviceRequest request, Map<String, String> environment, List<Scene> wanted)
      throws IOException {
    Recording recording = GlRecorder.record(request, environment, wanted, folder);
    FramesInC.requireSameFrames(
        new GlProgram(recording.device(), request),
        recording.drawn(),
        folder,
        variables -> {
          variables.putAll(environment);
          request.configure(variables);
        });
    return recording;
  }

  /** The functions that the program which was last compared calls. */
  private Set<String> called() throws IOException {
    return Pattern.compile("\\b(\\w+)\\(")
        .matcher(Files.readString(folder.resolve("frames.c")))
        .results()
        .map(call -> call.group(1))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @EnumSource(names = {"GL", "GLES"})
  void everyKindOfSceneGivesTheBackEndsFrame(Api api) throws IOException {
    Recording recording = requireSameFrames(GL.with(api), Map.of(), scenes.all());
    assertThat(recording.drawn()).hasSizeGreaterThan(scenes.all().size() * 2 / 3);
    Set<Object> wanted = new HashSet<>(api.rules().readbacks());
    wanted.addAll(api.rules().formats());
    Stream.<Object[]>of(
            Step.class.getPermittedSubclasses(),
            Target.Kind.values(),
            Target.Colour.values(),
            Shader.values(),
            Blend.values(),
            Clear.Route.values(),
            Copy.Method.values(),
            EndPass.Kind.values())
        .forEach(kinds -> Collections.addAll(wanted, kinds));
    Stream.of("multisampled", "upper left", "clip plane", "numbered", "compared")
        .forEach(trait -> Collections.addAll(wanted, List.of(trait, true), List.of(trait, false)));
    if (api == Api.GLES) {
      // Mesa has no conservative depth under ES.
      wanted.removeIf(trait -> trait instanceof Shader shader && shader.conservative());
    }
    assertThat(traits(recording)).containsAll(wanted);
    if (api == Api.GL) {
      // Every function is tried, but for the few that only ES is given.
      assertThat(called())
          .containsAll(
              Stream.of(GlFunction.values())
                  .map(GlFunction::name)
                  .filter(name -> !name.matches("glTexStorage.*|glDepthRangef|glClearDepthf"))
                  .toList());
    }
  }

  /** ES 3.1 with no way to read depth but in a shader, and with raw copies from an extension. */
  @Test
  void esWithOtherExtensionsGivesTheBackEndsFrame() throws IOException {
    Recording recording =
        requireSameFrames(
            ES,
            Map.of(
                "MESA_GLES_VERSION_OVERRIDE", "3.1",
                "MESA_EXTENSION_OVERRIDE", "-GL_NV_read_depth"),
            scenes.varied());
    assertThat(Api.GLES.rules().formats())
        .allMatch(format -> SamplingNote.covers(recording.device(), format));
    assertThat(traits(recording))
        .containsAll(List.of(Target.Kind.values()))
        .containsAll(Api.GLES.rules().formats());
    assertThat(called()).contains("to_words", "glCopyImageSubDataOES");
  }

  @Test
  void angleGivesTheBackEndsFrame() throws IOException {
    Path loader = Path.of("/usr/lib/x86_64-linux-gnu/libvulkan.so.1");
    assumeTrue(Files.exists(loader), "the artifact's ANGLE is for x86-64, and needs " + loader);
    Path angle = Files.createDirectory(folder.resolve("angle"));
    Files.createSymbolicLink(angle.resolve("libvulkan.so.1"), loader);
    copyResource("/linux64/libEGL.so", angle);
    copyResource("/linux64/libGLESv2.so", angle);
    DeviceRequest request =
        new DeviceRequest(Api.GLES, null, DeviceRequest.Context.AUTO, angle.toString());
    Recording recording = requireSameFrames(request, Map.of(), scenes.varied());
    assertThat(recording.device().renderer()).contains("ANGLE");
    // Mesa has this function from OES_copy_image.
    assertThat(called()).contains("glCopyImageSubDataEXT");
  }

  /** Each is a way of {@code altered-egl.c} to widen a d24 code; the last has no name. */
  @ParameterizedTest
  @ValueSource(strings = {"shift", "quotient", "product", "low"})
  void codesAreRecoveredAsTheBackEndRecoversThem(String widening) throws IOException {
    AlteredEgl.copySources(folder);
    // The program links to glReadPixels, where the back end asks EGL for it.
    Files.writeString(
        folder.resolve("both.c"),
        """
        #include "altered-egl.c"
        void glReadPixels(GLint x, GLint y, GLsizei w, GLsizei h, GLenum f, GLenum t, void *p) {
          read_pixels(x, y, w, h, f, t, p);
        }
        """);
    Path library = folder.resolve("altered.so");
    compile("-shared", "-fPIC", "both.c", "-o", "altered.so", "-Wl,--no-as-needed", "-lEGL");
    Upload ramp = new Upload(Slice.FIRST, Rect.of(SIZE), 0, 1 / 2303.0, 48 / 2303.001, 0);
    Scene scene = Scene.of(SIZE, DepthFormat.D24, sheet().camera()).then(ramp);
    requireSameFrames(
        GL,
        Map.of(
            "ALTERED",
            widening,
            "JAVA_TOOL_OPTIONS",
            "-Dorg.lwjgl.egl.libname=" + library,
            "LD_PRELOAD",
            library.toString()),
        List.of(scene));
  }

  /** Four triangles that cover the view, at a reversed depth of 0.25. */
  private static Scene sheet() {
    Mesh mesh = Mesh.builder().grid(1, 2, (u, v) -> new Vec3(4 * u - 2, 4 * v - 2, -2)).build();
    return Scene.of(
        new Size(8, 8),
        DepthFormat.D24S8,
        Camera.atOrigin(Lens.of(Projection.REVERSED, 1, 3, 1)),
        Draw.of(mesh, 1, Projection.REVERSED));
  }

  @Test
  void aShrunkFindingIsShortAndItsExitCodeTellsWhetherThePixelIsAllowed() throws IOException {
    GlProgram program = new GlProgram(llvmpipe, GL);
    Scene scene = sheet().multisampled(4, 1);
    List<Scene> frames = List.of(scene, scene.then(scene.draws().get(0).numbered(2, 1)), scene);
    for (int exit = 0; exit < 2; exit++) {
      WrongPixel wrongPixel = new WrongPixel("", frames, 4, 4, new WrongPixel.ChangeIn(exit, exit));
      String c =
          CProgram.of(
              Collections.nCopies(8, "A header."), wrongPixel, program, Encoding.FLOAT32, 10);
      assertThat(c.lines().count()).isLessThan(200);
      Files.writeString(folder.resolve("repro.c"), c);
      compile(
          Stream.concat(Stream.of("-Wall", "-Werror", "repro.c"), program.libraries().stream())
              .toArray(String[]::new));
      ProcessBuilder run = new ProcessBuilder(folder.resolve("a.out").toString());
      GL.configure(run.environment());
      // Reversed depth is near (far - distance) / (distance (far - near)).
      assertThat(Cli.finish(run).exits(exit).out())
          .contains("renderer: llvmpipe", "stored depth 0.25");
    }
  }

  private void compile(String... arguments) {
    ProcessBuilder cc = new ProcessBuilder("cc").directory(folder.toFile());
    cc.command().addAll(List.of(arguments));
    Cli.finish(cc).exits(0);
  }

  private static void copyResource(String name, Path into) throws IOException {
    try (InputStream resource = GlProgramTest.class.getResourceAsStream(name)) {
      Files.copy(resource, into.resolve(Path.of(name).getFileName()));
    }
  }
}
