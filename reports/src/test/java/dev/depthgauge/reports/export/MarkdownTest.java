package dev.depthgauge.reports.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.reports.Outputs;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "- a", "+ a", "1. a", "2) a", "---", "# a", "> a", "a\\|b\\", "__a__", "```", "![a](b)",
        "&lt;"
      })
  void textIsNeverSyntax(String text, @TempDir Path folder) throws IOException {
    Table table = new Table(List.of(text), 1, List.of(List.of(Phrase.of(text))));
    Markdown markdown =
        new Markdown().paragraph(text).list(List.of(Phrase.of(text))).table(text, table, 1);
    Files.writeString(folder.resolve("a.md"), markdown.toString());

    Document page = new Outputs(folder).markdown("a.md");
    assertThat(page.select("p, li, h3, th, td").eachText())
        .containsExactly(text, text, text, text, text);
  }

  @Test
  void aLongTableIsCutAndSaysSo() {
    Table table =
        new Table(
            List.of("n"),
            0,
            IntStream.range(0, 5).mapToObj(i -> List.of(Phrase.of("row " + i))).toList());

    assertThat(new Markdown().table("Rows", table, 2).toString())
        .contains("row 1", "3 more rows")
        .doesNotContain("row 2");
  }
}
