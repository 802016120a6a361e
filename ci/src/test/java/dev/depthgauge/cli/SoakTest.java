package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reports.findings.FindingGroup;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Soaks on real drivers, as the commands give them. */
class SoakTest {
  @TempDir Path folder;

  @Test
  void aSoakThatSkipsMuchNamesTheFlagThatFitsIt(@TempDir Path out) {
    Cli.assumeDriver("softpipe");
    Map<String, String> lacking = Map.of("MESA_EXTENSION_OVERRIDE", "-GL_ARB_clip_control");
    assertThat(Cli.runWith(lacking, "run", "--random=12", "--device=softpipe", "--out", out).out())
        .contains("Add --fit-device");
  }

  @Test
  void lavapipesTwoDefectsAreTwoGroups() {
    Stream<String> sequences = Stream.of(1, 2, 46, 66, 89).map(n -> "random/sequence/seed1-" + n);
    String[] cases =
        Stream.concat(sequences, Stream.of("copy/resolve-layer/d24")).toArray(String[]::new);

    List<CaseResult> results = VulkanSetup.run(1, Map.of(), "lavapipe", folder, cases).cases();

    assertThat(FindingGroup.ofFindings(results))
        .extracting(group -> group.summary() + ": " + group.example().id())
        .containsExactly(
            "A depth resolve into a layer or level other than the first leaves wrong depth:"
                + " 3 cases, in 2 families (3 fail): copy/resolve-layer/d24",
            "A blit of one aspect alone leaves wrong depth or wrong stencil:"
                + " 2 cases (2 fail): random/sequence/seed1-66");
  }

  @Test
  void aSoakThatIsFittedToSwiftShaderSkipsNothingAndCanBeListed() {
    Cli run =
        Cli.runWith(
                VulkanSetup.swiftShader(),
                "run",
                "--api=vulkan",
                "--random=10",
                "--seed=2",
                "--fit-device",
                "--out",
                folder)
            .exits(0);

    List<CaseResult> cases = ResultsReader.read(folder).cases();
    assertThat(cases).hasSize(10).allMatch(one -> one.status() == Status.PASS);
    assertThat(run.err()).contains("--without d24,d24s8,blit" + System.lineSeparator());
    assertThat(Cli.run("list", "--random=10", "--seed=2", "--without=d24,d24s8,blit").out().lines())
        .containsExactlyElementsOf(cases.stream().map(CaseResult::id).toList());
  }

  @Test
  void mistakesAreRefusedBeforeADeviceIsOpened() {
    Cli.run("run", "--fit-device").refused(2, "--fit-device needs --random COUNT");
    Cli.run("list", "--random=1", "--fit-device").refused(2, "list opens no device", "--without");
    Cli.run("run", "--random=1", "--fit-device", "--device=none-such", "--without=d25")
        .refused(2, "--without takes d16, d24, ", "not 'd25'");
    Cli.run("list", "--random=1", "--without=d16,d24,d24s8,d32f,d32fs8")
        .refused(2, "a soak needs a depth format");
  }
}
