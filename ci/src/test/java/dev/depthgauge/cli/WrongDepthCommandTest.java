package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.faults.PlantedLayer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code advise} and {@code check} print on a device whose depth is wrong. */
class WrongDepthCommandTest {
  private static final Map<String, String> EMPTY = Map.of(PlantedLayer.VARIABLE, "draws-nothing");

  @TempDir Path folder;

  @BeforeAll
  static void needsADriver() {
    Cli.assumeDriver("llvmpipe");
  }

  @Test
  void adviseGivesNoAnswerButACommandThatShowsTheDefect() {
    String question = "advise --near 0.1 --far 1e4 --distance 600 --gap 0.01 --json";
    Cli advise =
        Cli.runWith(EMPTY, (Object[]) question.split(" "))
            .refused(3, "the device's depth is wrong with standard and d24: nothing was drawn");
    assertThat(advise.out()).isEmpty();

    String command = advise.err().replaceFirst("(?s).*to see it: .*?depthgauge ([^\n]*).*", "$1");
    Object[] words = (command + " --out " + folder).split(" ");
    assertThat(Cli.runWith(EMPTY, words).exits(1).out()).contains("nothing was drawn");
  }

  @Test
  void checkPassesNoModel() throws IOException {
    Path model = Files.writeString(folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    Cli check =
        Cli.runWith(EMPTY, "check", model, "--max-fight-rate", 1, "--out", folder.resolve("out"));
    assertThat(check.exits(1).out())
        .contains("not checked, as the device's depth is wrong")
        .doesNotContain("no z-fighting", "remedy");
  }
}
