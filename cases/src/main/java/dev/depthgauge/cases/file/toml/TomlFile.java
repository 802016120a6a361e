package dev.depthgauge.cases.file.toml;

import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML, and says in plain words why a text is none. */
public final class TomlFile {
  private static final Pattern PASTED = Pattern.compile("[\\xa0\\x{2010}-\\x{201f}\\x{2212}]");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("=\\s*-?[\\d.]+,\\d|\\d,0\\d");
  private static final Pattern BARE_PERCENTAGE = Pattern.compile("=\\s*[\\d.]+\\s*%");

  private TomlFile() {}

  /** The top table of a text. Errors call the text by the file's name. */
  public static Section parse(Path file, String text) {
    try {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        TomlParseError error = toml.errors().get(0);
        String line =
            text.lines().skip(error.position().line() - 1L).findFirst().orElse("").strip();
        throw new InputException(
            file
                + ":"
                + error.position().line()
                + ":"
                + error.position().column()
                + ": "
                + cause(line, error));
      }
      return new Section(file, 1, toml);
    } catch (StackOverflowError e) {
      throw new InputException(file + ": lists or tables are nested too deeply");
    }
  }

  private static String cause(String line, TomlParseError error) {
    if (ResultsReader.isConflictMarker(line)) {
      return "a merge conflict is not resolved";
    }
    return "not valid TOML: "
        + error.getMessage()
        + hint(line)
        + "\n  "
        + line.substring(0, Math.min(line.length(), 100));
  }

  private static String hint(String line) {
    if (line.startsWith("```")) {
      return "; this line is the fence of a Markdown block, so take it out";
    } else if (PASTED.matcher(line).find()) {
      return "; the line holds a no-break space or a typographic quote or dash, as pasted text often does";
    } else if (COMMA_IN_NUMBER.matcher(line).find()) {
      return "; " + Numbers.NO_COMMA + "; a list needs brackets";
    }
    return BARE_PERCENTAGE.matcher(line).find() ? "; a percentage needs quotes, as in \"1%\"" : "";
  }
}
