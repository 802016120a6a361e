package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No run that showed nothing is green. */
class FalseGreenTest {
  @TempDir Path folder;

  @Test
  void aWholeRunOfSkipsExitsWith3AndIsNoBaselineButAShardIsFine() {
    Cli.assumeDriver("softpipe");
    Object[] run = {
      "run",
      "multisample/depth",
      "--device",
      "softpipe",
      "--overwrite",
      "--out",
      folder,
      "--shard=1/2"
    };
    Cli.run(run).exits(0);
    Cli.run(Arrays.copyOf(run, run.length - 1)).refused(3, "no case was judged");
    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("<error message=\"no case was judged");
    Cli.run("baseline", folder, "--out", folder.resolve("b")).refused(2, "no case was judged");
    assertThat(folder.resolve("b")).doesNotExist();
  }

  @Test
  void theGateCountsSkipsAndDoesNotDecideOnThemAlone() throws IOException {
    StoredRun run = StoredRun.copyTo(folder);
    assertThat(run.gate("--baseline", run.baseline()).exits(0).out()).contains(", 1 skipped");
    run.keepOnly(StoredRun.SKIPPED);
    Cli gate = run.gate("--baseline", run.baseline(), "--partial").refused(3, "no case was judged");
    assertThat(gate.out()).doesNotContain("GREEN");
  }

  @Test
  void oldResultsDoNotGateOnceAnOverwriteHasFailedToOpenItsDevice() throws IOException {
    StoredRun run = StoredRun.copyTo(folder);
    run.gate("--baseline", run.baseline()).exits(0);
    String old = Files.readString(run.results());

    Cli.runWithoutGl("run", "--overwrite", "--out", folder).exits(3);
    run.gate("--baseline", run.baseline())
        .refused(2, "results.jsonl", "out of date", "outdated.txt");
    Cli.run("baseline", folder, "--out", run.baseline()).refused(2, "out of date");
    Cli.run("run", "--resume", "--out", folder).refused(2, "out of date");
    assertThat(folder.resolve("junit.xml")).doesNotExist();
    assertThat(run.results()).hasContent(old);

    Cli.assumeDriver("llvmpipe");
    Cli.run("run", "format/granted/d24", "--overwrite", "--out", folder).exits(0);
    Cli.run("baseline", folder, "--out", run.baseline()).exits(0);
  }

  @Test
  void theSameHoldsIfTheDeviceIsFirstOpenedToFitASoak() throws IOException {
    StoredRun run = StoredRun.copyTo(folder);
    Cli.runWithoutGl("run", "--random=1", "--fit-device", "--overwrite", "--out", folder).exits(3);
    run.gate("--baseline", run.baseline()).refused(2, "out of date");
  }

  @Test
  void badInputLeavesOldResultsAloneButAnotherDeviceOutdatesThem() throws IOException {
    Cli.assumeDriver("llvmpipe");
    StoredRun run = StoredRun.copyTo(folder);
    Object[] overwrite = {"run", "--overwrite", "--out", folder, "--baseline", run.baseline()};

    Cli.run(with(overwrite, "--device", "softpipe", "--size", "64x64")).refused(2, "made at size");
    run.gate("--baseline", run.baseline()).exits(0);

    Cli.run(with(overwrite, "--device", "llvmpipe")).refused(2, "another device");
    run.gate("--baseline", run.baseline()).refused(2, "out of date");
  }

  private static Object[] with(Object[] words, Object... more) {
    return Stream.concat(Stream.of(words), Stream.of(more)).toArray();
  }
}
