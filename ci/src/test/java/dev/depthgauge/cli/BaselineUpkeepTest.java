package dev.depthgauge.cli;

import static dev.depthgauge.cli.StoredRun.FAILING;
import static dev.depthgauge.cli.StoredRun.FIXTURES;
import static dev.depthgauge.cli.StoredRun.PASSING;
import static dev.depthgauge.cli.StoredRun.edit;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Partial runs, updates, folders of baselines, and what survives when a baseline is replaced. */
class BaselineUpkeepTest {
  private static final Path ORIGINAL = FIXTURES.resolve("depth.baseline");

  @TempDir Path folder;
  private StoredRun run;
  private Path baseline;

  @BeforeEach
  void copyTheRun() throws IOException {
    run = StoredRun.copyTo(folder);
    baseline = run.baseline();
  }

  private Cli accept(Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of("baseline", folder, "--out", baseline), Stream.of(flags))
            .toArray());
  }

  @Test
  void aPartialRunAnswersForItsOwnCases() throws IOException {
    run.keepOnly(PASSING);
    run.gate("--baseline", baseline).exits(1);
    assertThat(run.gate("--baseline", baseline, "--partial").exits(0).out())
        .contains("0 regressed", "7 of the baseline not run");
    run.shift(PASSING, "biasSteps", 4);
    assertThat(run.gate("--baseline", baseline, "--partial").exits(1).out())
        .contains("1 regressed", " --update --out " + baseline);
    edit(run.results(), "\"id\":\"" + PASSING, "\"id\":\"another/case");
    run.gate("--baseline", baseline, "--partial").refused(2, "none of the run's cases");
    run.gate("--partial").refused(2, "need --baseline");
  }

  @Test
  void anUpdateChangesOnlyTheLinesOfItsCases() throws IOException {
    run.keepOnly(PASSING);
    run.setStatus(PASSING, "warn");
    assertThat(accept("--update").exits(0).err()).contains("Updated 1 case", "left 7");
    List<String> changed = new ArrayList<>(Files.readAllLines(baseline));
    changed.removeAll(Files.readAllLines(ORIGINAL));
    assertThat(changed).singleElement().asString().startsWith("case " + PASSING + " warn");
    assertThat(Files.readAllLines(baseline)).hasSameSizeAs(Files.readAllLines(ORIGINAL));
    run.gate("--baseline", baseline, "--partial").exits(0);
  }

  @ParameterizedTest
  @CsvSource({
    "\"renderer\":\"softpipe,\"renderer\":\"llvmpipe,another device",
    "\"vendor\",'\"api\":\"gles\",\"vendor\"',another API",
    "256x256,64x64,size 256x256"
  })
  void anotherDeviceOrSizeCannotUpdateAndReplacesAloud(String from, String to, String words)
      throws IOException {
    edit(run.results(), from, to);
    accept("--update").refused(2, "cannot update", words);
    assertThat(baseline).hasSameBinaryContentAs(ORIGINAL);
    assertThat(accept().exits(0).err()).contains(words, baseline + ".old");
    assertThat(folder.resolve("depth.baseline.old")).hasSameBinaryContentAs(ORIGINAL);
    run.gate("--baseline", baseline).exits(0);
  }

  @Test
  void droppedCasesAreNamedAndNoOldCopyIsOverwritten() throws IOException {
    assertThat(accept().exits(0).err()).doesNotContain("old");
    run.keepOnly(PASSING, FAILING);
    assertThat(accept().exits(0).err()).contains("Dropped 6 cases", "format/storage/d16");
    run.keepOnly(PASSING);
    assertThat(accept().exits(0).err()).contains("Dropped 1 case", FAILING, ".old.2");
    assertThat(folder.resolve("depth.baseline.old")).hasSameBinaryContentAs(ORIGINAL);
    assertThat(folder.resolve("depth.baseline.old.2")).content().contains(FAILING);
  }

  @Test
  void commentsStayWithTheirLines() throws IOException {
    edit(baseline, "^", "# Above all.\n");
    edit(baseline, "renderer ", "# The lab's machine.\n$0");
    edit(baseline, "case " + PASSING, "# Noisy.\nthreshold fight/*:fightRate=0.02\n$0");
    edit(baseline, "case " + FAILING, "# Reported,\n# and not yet mended.\n$0");
    edit(baseline, "$(?!\n)", "# Below all.\n");
    String commented = Files.readString(baseline);
    accept().exits(0);
    assertThat(baseline).hasContent(commented);
    accept("--update", "--threshold", "fight/*:fightRate=0.5").exits(0);
    assertThat(baseline)
        .hasContent(
            commented.replace(
                "\nthreshold fight/*:fightRate=0.02", "\nthreshold fight/*:fightRate=0.5"));

    run.keepOnly(PASSING);
    accept().exits(0);
    String shorter = Files.readString(baseline);
    assertThat(shorter).containsSubsequence("\nend 1\n", FAILING, "# Reported,\n# and not yet");
    accept().exits(0);
    assertThat(baseline).hasContent(shorter);
    run.gate("--baseline", baseline).exits(0);
  }

  @Test
  void aFolderGivesTheOneBaselineThatFits() throws IOException {
    Path shelf = Files.createDirectory(folder.resolve("depth"));
    Files.writeString(shelf.resolve("README.md"), "Our baselines.");
    run.gate("--baseline", shelf).refused(2, "holds no baseline");

    edit(Files.copy(ORIGINAL, shelf.resolve("es.baseline")), "renderer ", "api gles\n$0");
    edit(Files.copy(ORIGINAL, shelf.resolve("other.baseline")), "softpipe", "llvmpipe");
    run.gate("--baseline", shelf)
        .refused(2, "no baseline in", "softpipe", "es.baseline", "other.baseline: llvmpipe");

    Files.copy(ORIGINAL, shelf.resolve("soft.txt"));
    Files.copy(ORIGINAL, shelf.resolve("soft.txt.old"));
    edit(Files.copy(ORIGINAL, shelf.resolve("small.baseline")), "256x256", "64x64");
    assertThat(run.gate("--baseline", shelf).exits(0).out())
        .contains("against " + shelf.resolve("soft.txt"));

    Path twin = Files.copy(ORIGINAL, shelf.resolve("twin.baseline"));
    run.gate("--baseline", shelf).refused(2, "several baselines", "soft.txt", "twin.baseline");
    edit(twin, "^", "<<<<<<< HEAD\n");
    run.gate("--baseline", shelf).refused(2, "twin.baseline:1", "merge conflict");
  }
}
