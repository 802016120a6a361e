package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GPU resets under GL and ES, as {@code reset.h} feigns them, and reads that write nothing. */
class LostContextTest {
  @TempDir static Path library;
  private static AlteredEgl egl;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    egl = AlteredEgl.build(library);
  }

  /** The cases that did not pass, of a run whose context is lost once. */
  private List<CaseResult> notPassed(String api, String how, String call) throws IOException {
    Map<String, String> environment = egl.environment("reset-" + how);
    environment.put("RESET_AT", call);
    environment.put("RESET_ONCE", folder.resolve("reset").toString());
    List<CaseResult> results = egl.results(environment, "run --suite smoke depth/* --api " + api);
    assertThat(folder.resolve("reset")).exists();
    assertThat(results).hasSizeGreaterThan(10);
    return results.stream().filter(result -> result.status() != Status.PASS).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "gl, guilty, glDrawArrays 5, this context is guilty",
    "gles, innocent, glGetShaderiv 3, this context is innocent",
    "gl, unknown, glDrawArrays 5, for an unknown cause",
    "gles, error, glCheckFramebufferStatus 24, GL_CONTEXT_LOST",
    "gl, silent, glCheckFramebufferStatus 9, never written",
    "gles, silent, glDrawArrays 5, never written",
    "gl, zeros, glGetShaderiv 3, never written",
    "gles, old, glDrawArrays 5, never written",
    "gl, passing, glDrawArrays 5, the next one was"
  })
  void aResetIsOneCrash(String api, String how, String call, String cause) throws IOException {
    assertThat(notPassed(api, how, call))
        .singleElement()
        .returns(Status.CRASH, CaseResult::status)
        .extracting(CaseResult::message)
        .asString()
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"gl, guilty, glCheckFramebufferStatus 2", "gles, silent, glReadPixels 1"})
  void aResetWhileTheDeviceIsOpenedCostsNoCase(String api, String how, String call)
      throws IOException {
    assertThat(notPassed(api, how, call)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"gl, depths", "gles, ids"})
  void aLiveDriverWhoseReadWritesNothingFails(String api, String what) throws IOException {
    assertThat(egl.results(egl.environment("unread-" + what), "run format/storage --api " + api))
        .isNotEmpty()
        .allMatch(result -> result.status() == Status.FAIL)
        .allMatch(result -> result.message().contains("wrote no " + what));
  }
}
