package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From a finding to a C program, which is then built and run as its reader would. */
class ReproTest {
  private static final Pattern SHRUNK =
      Pattern.compile("Shrunk to (\\d+) steps?, (\\d+) triangles?,");
  private static final String CONFIRMED = "and it reproduces the fault";
  private static final String SAME_VERDICT = "scene.toml was run, and gives the same verdict";

  @TempDir Path folder;

  private Cli repro(Map<String, String> environment, String id, String device, String... more) {
    return Cli.runWith(
        environment,
        Stream.concat(
                Stream.of("repro", id, "--device", device, "--out", folder), Arrays.stream(more))
            .toArray());
  }

  private static Map<String, String> planted(String fault) {
    Cli.assumeDriver("llvmpipe");
    return Map.of(PlantedLayer.VARIABLE, fault);
  }

  private static void assertShrunk(Cli cli, int mostSteps, int mostTriangles) {
    Matcher size = SHRUNK.matcher(cli.exits(0).out());
    assertThat(size.find()).as(cli.out()).isTrue();
    assertThat(Integer.parseInt(size.group(1))).as(cli.out()).isBetween(1, mostSteps);
    assertThat(Integer.parseInt(size.group(2))).as(cli.out()).isBetween(0, mostTriangles);
  }

  private String issue() throws IOException {
    return Files.readString(folder.resolve("issue.md"));
  }

  /** The text under a heading of the issue; empty if there is no such heading. */
  private String section(String heading) throws IOException {
    Matcher text = Pattern.compile("(?s)\n## " + heading + "\n(.*?)(\n## |$)").matcher(issue());
    return text.find() ? text.group(1).strip() : "";
  }

  private String variants() throws IOException {
    return section("What makes it pass");
  }

  private Cli runScene(String device) {
    return Cli.run(
        "run",
        folder.resolve("scene.toml"),
        "--device",
        device,
        "--out",
        folder.resolve("on-" + device));
  }

  /** Runs a line as its reader would: in the folder, in a shell that has none of our variables. */
  private Cli paste(String line) {
    ProcessBuilder shell =
        new ProcessBuilder(
            "sh",
            "-c",
            line.replace("depthgauge ", Shell.join(Cli.process(Map.of()).command()) + " "));
    return Cli.finish(shell.directory(folder.toFile()));
  }

  private void build(String... libraries) {
    Cli.finish(
            new ProcessBuilder(
                    Stream.concat(
                            Stream.of("cc", "-Wall", "-Werror", "repro.c", "-o", "repro", "-lm"),
                            Arrays.stream(libraries))
                        .toList())
                .directory(folder.toFile()))
        .exits(0);
  }

  private Cli program(Map<String, String> environment) {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("repro").toString());
    builder.environment().putAll(environment);
    return Cli.finish(builder);
  }

  private static Map<String, String> mesa(String driver) {
    return Map.of("LIBGL_ALWAYS_SOFTWARE", "1", "GALLIUM_DRIVER", driver);
  }

  @ParameterizedTest
  @CsvSource({
    "depth/slope-x/standard/d16,1,wrong depth after a draw (d16),with d24 in place of d16",
    "clip/depth-clamp/zero-to-one/d24/n1-f10/r0-1,1,wrong depth after a draw with depth clamp,without depth clamp",
    "shader/frag-depth/d24/outside,1,wrong depth after a draw with a shader that writes depth,with a shader that leaves depth alone",
    "coverage/shared-edges/standard/d24/jitter0,2,pixels are covered twice,",
    "hierarchy/sky/zero-to-one/d24,1,the wrong surface shows after a draw with the depth function lequal,with d16 in place of d24"
  })
  void softpipesDefectsShowThereAndNotOnLlvmpipe(
      String id, int triangles, String symptom, String passes) throws IOException {
    Cli.assumeDriver("softpipe");
    Cli.assumeCommand("cc");
    Cli cli = repro(Map.of(), id, "softpipe", "--budget", "600");
    assertShrunk(cli, 2, triangles);
    assertThat(cli.out()).contains(CONFIRMED);
    assertThat(cli.err()).contains("Shrinking from", "trial ");
    assertThat(Files.readAllLines(folder.resolve("repro.c"))).hasSizeLessThan(200);
    assertThat(issue())
        .startsWith("# softpipe, OpenGL: " + symptom)
        .contains("Device: softpipe", "Mesa ", " §", "stored ", "allowed ", CONFIRMED, SAME_VERDICT)
        .contains(Files.readString(folder.resolve("scene.toml")), "vertices = [");
    assertThat(variants()).startsWith(passes == null ? "" : "The same scene passes " + passes);
    assertThat(variants().isEmpty()).isEqualTo(passes == null);
    runScene("softpipe").exits(1);
    assertThat(runScene("llvmpipe").exits(0).out()).contains("1 pass");
    build("-lEGL", "-lOpenGL");
    assertThat(program(mesa("softpipe")).exits(1).out()).contains("stored ", "allowed ", "FAIL");
    assertThat(program(mesa("llvmpipe")).exits(0).out()).contains("renderer: llvmpipe", "pass");
  }

  @ParameterizedTest
  @CsvSource({
    "multisample/depth/standard/d32f/x4",
    "offset/exponent/orthographic/d32f",
    "offset/exponent/orthographic-zero-to-one/d32f"
  })
  void swiftShadersDefectsShowThereAndNotOnLavapipe(String id) {
    VulkanSetup.assumeLavapipe();
    VulkanSetup.assumeCompiler();
    Cli cli = repro(VulkanSetup.swiftShader(), id, "swiftshader", "--api", "vulkan");
    assertShrunk(cli, 2, 1);
    assertThat(cli.out()).contains(CONFIRMED);
    build("-lvulkan");
    assertThat(program(VulkanSetup.swiftShader()).exits(1).out()).contains("SwiftShader", "FAIL");
    assertThat(program(Map.of("VK_LOADER_DRIVERS_SELECT", "lvp_*")).exits(0).out())
        .contains("llvmpipe");
  }

  @Test
  void everyCommandOfAnIssueAndOfAReportReachesTheSameDriver() throws IOException {
    VulkanSetup.assumeCompiler();
    String id = "multisample/depth/standard/d32f/x4";
    Map<String, String> chosen = VulkanSetup.swiftShader();
    Cli.runWith(chosen, "repro", id, "--api", "vulkan", "--out", folder).exits(0);
    List<String> commands =
        issue().lines().filter(line -> line.matches(" {4}(cc|.*depthgauge run) .*")).toList();
    assertThat(commands).hasSize(3);
    commands.forEach(
        line -> assertThat(paste(line).exits(1).out()).as(line).contains("SwiftShader"));

    Path out = folder.resolve("run");
    Cli.runWith(chosen, "run", id, "--api", "vulkan", "--out", out).exits(1);
    CaseResult result = ResultsReader.read(out).cases().get(0);
    assertThat(paste(result.execution().rerun()).exits(1).out()).contains("SwiftShader");
    assertThat(paste(ReproCommand.of(result).orElseThrow()).exits(0).out())
        .contains("SwiftShader", CONFIRMED);
  }

  @ParameterizedTest
  @CsvSource({
    "copy/blit-aspect/d24s8/stencil,wrong depth after a blit of stencil alone,Image Copies With Scaling",
    "copy/resolve-layer/d24,wrong depth after a depth resolve into layer 1,Multisample Resolve",
    "copy/resolve/standard/d24/average/x4,wrong depth after a depth resolve in the mode 'average',Multisample Resolve",
    "random/sequence/seed0-44,wrong stencil after a blit of depth alone,Image Copies With Scaling"
  })
  void anIssueNamesTheStepAtFaultAndCitesItsRule(String id, String symptom, String heading)
      throws IOException {
    VulkanSetup.assumeLavapipe();
    assertThat(repro(Map.of(), id, "lavapipe", "--api", "vulkan").exits(0).out())
        .contains(SAME_VERDICT);
    assertThat(issue().lines().findFirst().orElseThrow()).contains(symptom).doesNotContain("seed");
    assertThat(section("The rules?")).contains(heading).doesNotContain("Depth Test");
    assertThat(variants()).isNotEmpty().doesNotContain("with d24 in", "without step");
  }

  @Test
  void aSceneFileIsShrunkTooAndItsIssueHoldsTheStencilMasks() throws IOException {
    Cli.assumeDriver("zink");
    repro(Map.of(), "../docs/examples/bugs/zink-masked-clear.toml", "zink").exits(0);
    assertThat(issue())
        .contains(
            "wrong stencil after a clear under a write mask",
            "first shows after step 2",
            "stencil-mask = 0x3c",
            "stencil.read-mask = 0xff",
            SAME_VERDICT);
  }

  /**
   * The fault is in the worker and not in the driver, so the program must not be said to show it.
   */
  @ParameterizedTest
  @CsvSource({
    "clear-grows-to-blocks,clear/scissored/d24/off-blocks/load,3,a partial clear",
    "flush-loses-depth,survive/flush/d24/flush/157x93,4,a draw that follows the end of a pass",
    "turn-loses-depth,hierarchy/direction/standard/d24/greater,4,a draw with the depth function",
    "blit-misses-last-draw,copy/blit/d24/whole,5,a blit",
    "sampler-keeps-first-map,sample/redrawn/d32f/draw,6,a draw",
    "sampler-reads-layer-0,sample/slices/d24s8/75x41,5,sampling a depth texture"
  })
  void aFaultOfManySteps(String fault, String id, int steps, String cause) throws IOException {
    Cli.assumeCommand("cc");
    Cli cli = repro(planted(fault), id, "llvmpipe");
    assertShrunk(cli, steps, 3);
    assertThat(cli.out()).contains("does NOT reproduce").doesNotContain(CONFIRMED);
    assertThat(issue().lines().findFirst().orElseThrow()).contains(" after " + cause);
    assertThat(cli.out()).contains(SAME_VERDICT);
  }

  @Test
  void aCrashIsShrunkUntilTheBudgetEnds() {
    Cli cli =
        repro(planted("crash=d16"), "depth/slope-x/standard/d16", "llvmpipe", "--budget", "0");
    assertThat(cli.exits(0).err()).contains("CRASH depth/slope-x/standard/d16");
    assertThat(cli.out()).contains("time budget of 0 s ended the search");
    assertThat(folder.resolve("issue.md")).content().contains("ran out of time");
    assertThat(folder.resolve("repro.c")).content().contains("SIGSEGV");
  }

  @Test
  void aCrashShrinksToTheLeastThatCausesIt() {
    Cli cli = repro(planted("crash=d16"), "depth/slope-x/standard/d16", "llvmpipe");
    assertShrunk(cli, 1, 0);
    assertThat(cli.out())
        .contains("crash after a clear (d16)", "It passes with d24 in place of d16", SAME_VERDICT);
  }

  @Test
  void withoutACompilerItClaimsNothing() {
    Cli.assumeDriver("softpipe");
    Cli cli = repro(Map.of("PATH", folder.toString()), "shader/frag-depth/d24/outside", "softpipe");
    assertThat(cli.exits(0).out()).contains("no C compiler").doesNotContain(CONFIRMED);
    repro(Map.of(), "shader/frag-depth/d24/outside", "softpipe").refused(2, "--overwrite");
  }

  @Test
  void aDriversNameStaysText() {
    Cli.assumeDriver("softpipe");
    Cli.assumeCommand("cc");
    Map<String, String> named = Map.of("force_gl_renderer", "softpipe */ <b>[x](y)</b> `z` \\");
    repro(named, "shader/frag-depth/d24/outside", "softpipe").exits(0);
    assertThat(folder.resolve("issue.md"))
        .content()
        .contains("Device: softpipe \\*/ &lt;b&gt;\\[x\\](y)&lt;/b&gt; \\`z\\` \\\\");
    build("-lEGL", "-lOpenGL");
  }

  @Test
  void aCaseThatPassesGetsAMessageAndNoFiles() {
    Cli.assumeDriver("llvmpipe");
    Path out = folder.resolve("bug");
    Cli.run("repro", "depth/slope-x/standard/d16", "--device", "llvmpipe", "--out", out)
        .refused(2, "passes on llvmpipe", "nothing to reproduce");
    Cli.run("repro", "depth/slope-x", "--out", out).refused(2, "takes one case");
    Cli.run("repro", "depth/slope-x/standard/d16", "--budget", "-1", "--out", out)
        .refused(2, "--budget");
    assertThat(out).doesNotExist();
  }
}
