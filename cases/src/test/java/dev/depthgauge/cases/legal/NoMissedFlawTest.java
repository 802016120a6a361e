package dev.depthgauge.cases.legal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The smoke suite catches each fault inside a model GPU, in the family that names the cause. */
class NoMissedFlawTest {
  @ParameterizedTest
  @EnumSource
  void theFamilyThatNamesTheCauseCatchesIt(Flaw flaw) {
    ModelGpu flawed = new ModelGpu(Choices.plain(Api.GL).with(flaw));
    Optional<Case> catching =
        Catalogue.select(Suite.SMOKE, List.of(flaw.family)).stream()
            .filter(item -> status(flawed, item).isFinding(true))
            .findFirst();
    assertThat(catching).as("a case of %s that catches %s", flaw.family, flaw).isPresent();
    assertThat(status(ModelGpu.of(Api.GL), catching.orElseThrow())).isEqualTo(Status.PASS);
  }

  private static Status status(ModelGpu gpu, Case item) {
    return CaseContext.run(item, gpu, Size.DEFAULT).result().status();
  }

  @Test
  void theDocsListEachFlaw() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("../docs/faults.md"));
    for (Flaw flaw : Flaw.values()) {
      assertThat(rows)
          .filteredOn(row -> row.contains("`" + Names.of(flaw) + "`"))
          .as("the row of %s", flaw)
          .singleElement()
          .asString()
          .startsWith("| `" + flaw.family + "` |");
    }
  }
}
