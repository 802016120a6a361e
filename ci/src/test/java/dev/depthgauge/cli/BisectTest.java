package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.cli.common.Bisect;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.faults.PlantedLayer;
import dev.depthgauge.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BisectTest {
  private static final String CASE = "format/storage/d24";

  @TempDir Path folder;

  private Cli git(String... arguments) {
    ProcessBuilder git =
        new ProcessBuilder("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid");
    git.command().addAll(List.of(arguments));
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.environment()
        .putAll(
            Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1", "LC_ALL", "C"));
    return Cli.finish(git.directory(folder.toFile()));
  }

  /** A commit's "driver" is the environment that its file sets. */
  private void commit(String subject, String environment) throws IOException {
    Files.writeString(folder.resolve("driver.env"), environment + "\n");
    git("add", "driver.env").exits(0);
    git("commit", "--allow-empty", "-m", subject).exits(0);
  }

  private Cli bisect(Object... arguments) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    "--bisect",
                    "--size",
                    "64x64",
                    "--overwrite",
                    "--out",
                    folder.resolve("out")),
                Stream.of(arguments))
            .toArray());
  }

  @Test
  void gitFindsTheCommitThatPlantsAFaultPastOneThatCannotRun() throws IOException {
    Cli.assumeCommand("git");
    Cli.assumeDriver("llvmpipe");
    String fault = "export " + PlantedLayer.VARIABLE + "=STORAGE_BIAS=64";
    git("init").exits(0);
    commit("first", "");
    commit("harmless", "");
    commit(
        "does not load",
        "export __EGL_VENDOR_LIBRARY_FILENAMES=/dev/null DISPLAY= WAYLAND_DISPLAY=none");
    commit("loads again", "");
    commit("plants the fault", fault);
    commit("last", fault);
    List<String> step =
        Cli.process(
                Map.of(), "run", CASE, "--bisect", "--size", "64x64", "--overwrite", "--out", "out")
            .command();

    git("bisect", "start", "HEAD", "HEAD~5").exits(0);
    // Starting at the broken commit makes sure that it is met, wherever git would have begun.
    git("checkout", "HEAD^{/does not load}").exits(0);
    git("bisect", "run", "sh", "-c", ". ./driver.env && exec " + Shell.join(step)).exits(0);

    assertThat(git("bisect", "log").out())
        .containsPattern("# skip: .* does not load")
        .containsPattern("# good: .* loads again")
        .containsPattern("# first bad commit: .* plants the fault");
  }

  @Test
  void badUsageStopsTheBisection() {
    bisect("--no-such-flag").refused(128, "--no-such-flag");
    bisect("no/such/case").refused(128, "no/such/case");
    bisect(CASE, "--baseline", folder.resolve("absent")).refused(128, "absent");
    Cli.run("run", "--bisect", "--resume", "--out", folder).refused(128, "--resume and --bisect");
    Cli.run("run", "--bisect=yes").refused(128, "--bisect");
    assertThat(Bisect.exitCode(Exit.BUG)).isGreaterThanOrEqualTo(128);
  }

  @Test
  void anotherDeviceAndARunOfSkipsCannotBeTested() {
    Cli.assumeDriver("softpipe");
    bisect(CASE, "--expect-renderer", "no such GPU").refused(125, "does not match");
    bisect("multisample/depth", "--device", "softpipe").refused(125, "no case was judged");
  }

  @Test
  void withABaselineOnlyARegressionIsBad() {
    Cli.assumeDriver("softpipe");
    Cli.assumeDriver("llvmpipe");
    String known = "shader/frag-depth/d24/outside";
    Path baseline = folder.resolve("depth.baseline");
    bisect(known, CASE, "--device", "softpipe").exits(1);
    Cli.run("baseline", folder.resolve("out"), "--out", baseline).exits(0);

    bisect(known, "--device", "softpipe", "--baseline", baseline).exits(0);
    bisect(known, "--device", "llvmpipe", "--baseline", baseline).refused(125, "another device");
  }
}
