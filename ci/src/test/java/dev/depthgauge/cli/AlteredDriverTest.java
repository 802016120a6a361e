package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * llvmpipe behind an EGL that gives the answers of other drivers, which {@code altered-egl.c} has.
 */
class AlteredDriverTest {
  @TempDir static Path folder;

  private static AlteredEgl egl;

  @BeforeAll
  static void build() throws IOException {
    egl = AlteredEgl.build(folder);
  }

  private static List<String> findings(List<CaseResult> results) {
    return results.stream()
        .filter(result -> result.status().isFinding(true))
        .map(result -> Names.of(result.status()) + " " + result.id())
        .toList();
  }

  private static List<String> findings(String how) throws IOException {
    return findings(
        egl.results(
            egl.environment(how),
            "run --suite smoke format/* readback/* offset/* clear/* depth/*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"shift", "quotient"})
  void aWideningThatKeepsEveryCodeIsNoFinding(String how) throws IOException {
    assertThat(findings(how)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"product", "low"})
  void aLossyWideningIsOneWarning(String how) throws IOException {
    assertThat(findings(how)).containsExactly("warn readback/agreement/native/d24");
  }

  @Test
  void aReadbackThatDropsOneBitFails() throws IOException {
    assertThat(findings("drop")).contains("fail format/resolution/d24");
  }

  @Test
  void aDriverThatGivesJustTheVersionAskedForIsAskedForItsHighest() {
    assertThat(
            Cli.runWith(egl.environment("version"), "devices", "--device", "llvmpipe")
                .exits(0)
                .out())
        .contains("OpenGL 4.5 as asked");
  }

  @Test
  void theStrictestGlRefusesNoCall() throws IOException {
    assertThat(egl.results(egl.environment("strict"), "run --suite smoke"))
        .hasSizeGreaterThan(200)
        .allMatch(result -> result.status() == Status.PASS);
  }

  /** It refuses the probe of {@code NV_read_depth}, so depth is read by sampling, which warns. */
  @Test
  void theStrictestEsRefusesNoCallOfAScene() throws IOException {
    List<CaseResult> results =
        egl.results(egl.environment("strict"), "run --suite smoke --api gles");
    assertThat(findings(results)).containsExactly("warn readback/agreement/native/d24");
    assertThat(results)
        .filteredOn(result -> result.id().matches("(copy|target)/.*"))
        .isNotEmpty()
        .allMatch(result -> result.status() == Status.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gl", "gles"})
  void anErrorComesWithTheDriversWordsAsText(String api) throws IOException {
    assertThat(
            egl.results(
                egl.environment("strict-no-blits"), "run copy/resolve-layer/d24 --api " + api))
        .singleElement()
        .returns(Status.FAIL, CaseResult::status)
        .returns(
            "the driver reported GL_INVALID_OPERATION while drawing; it says: no blits\\x0a\\x1b[2Jtoday",
            CaseResult::message);
  }

  /** ES has {@code precise} in 3.2, by an extension in 3.1, and not at all in 3.0. */
  @ParameterizedTest
  @CsvSource({"gl,3.2,PASS", "gles,3.2,PASS", "gles,3.1,PASS", "gles,3.0,WARN"})
  void aCompilerThatMultipliesTheMatricesFirstDoesNotFail(String api, String es, Status status)
      throws IOException {
    Map<String, String> environment = egl.environment("regroup");
    environment.put("MESA_GLES_VERSION_OVERRIDE", es);
    assertThat(
            egl.results(
                environment,
                "sweep --scene far-origin --projection standard --format d24 --near 0.1 --far 1e4"
                    + " --distance 20 --world-offset 1e5 --api "
                    + api))
        .singleElement()
        .returns(status, CaseResult::status);
  }
}
