package dev.depthgauge.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "0.1,0.1",
    "600,600",
    "1000,1000",
    "10000,1e4",
    "0.0002,0.0002",
    "0.000001,1e-6",
    "-100000,-1e5",
    "12345,12345",
    "2e23,2e23",
    "INF,inf"
  })
  void printsNumbersInTheirShortestForm(String typed, String printed) {
    assertThat(Numbers.exact(Numbers.parse(typed))).isEqualTo(printed);
  }

  @Property(seed = "4", tries = 200)
  void exactNumbersParseBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(new Random(bits).nextLong());
    if (Double.isFinite(value)) {
      assertThat(Numbers.parse(Numbers.exact(value))).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "", "0,1", "1f", "0x10", "1e999"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> Numbers.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'" + text + "'");
  }

  @Test
  void onlyTheEndsPrintAsNoneAndAll() {
    assertThat(DoubleStream.of(0, 1e-5, 0.42, 0.99999, 1).mapToObj(Numbers::percent))
        .containsExactly("0%", "<0.1%", "42.0%", ">99.9%", "100%");
  }

  @ParameterizedTest
  @CsvSource({
    "a/b,a/b/c,true",
    "a/b,a/bc,false",
    "*/c,a/b/c,true",
    "a/?,a/b,true",
    "a/*/d,a/b/c,false",
    "a.b,axb,false",
    "a/,a/b,true"
  })
  void globsSelectIds(String glob, String id, boolean matches) {
    assertThat(new Glob(glob).matches(id)).isEqualTo(matches);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true"
  })
  void readsTextAsPeopleSaveIt(String charset, boolean bom, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.write(
            folder.resolve("a"),
            ((bom ? "\uFEFF" : "") + "aé\r\nb\r").getBytes(Charset.forName(charset)));
    assertThat(TextFile.read(file, 1)).isEqualTo("aé\nb\n");
  }

  @Test
  void namesTheLineOfALegacyEncoding(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(folder.resolve("a"), "one\ncafé!\n".getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> TextFile.read(file, 1)).hasMessageContaining("a:2: not valid UTF-8");
  }

  @Test
  void keepsTextFromActing() {
    assertThat(Shell.join(List.of("run", "it's $HOME"))).isEqualTo("run 'it'\\''s $HOME'");
    assertThat(Plain.line("a\033[2J\nb")).isEqualTo("a\\x1b[2J\\x0ab");
  }

  @Test
  void aCommandIsFoundAfterAnyVariables() {
    String prefix =
        Shell.assignments(new TreeMap<>(Map.of("A", "it's x=1 y", "B", "", "C", "/a:/b")));
    assertThat(prefix).isEqualTo("A='it'\\''s x=1 y' B='' C=/a:/b ");
    assertThat(Shell.afterAssignments(prefix + "depthgauge run a=b c")).isEqualTo(prefix.length());
    assertThat(Shell.afterAssignments("depthgauge run a=b c")).isZero();
  }
}
