package dev.depthgauge.cases.model.file.input;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Plain;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks the words of a text model, line by line: UTF-8, UTF-16 or UTF-32, with or without a BOM,
 * any line ends. Bytes of other code pages can only be in names and comments, and are escaped.
 */
public final class TextLines {
  private final BufferedReader reader;

  /** Whether the reader gives one character for each byte, which is yet to be decoded. */
  private final boolean narrow;

  private String line = "";
  private int at;
  private int number;

  public TextLines(ByteBuffer bytes) {
    narrow = narrow(bytes);
    reader =
        new BufferedReader(
            new InputStreamReader(
                new ByteBufferBackedInputStream(bytes.duplicate()),
                narrow ? StandardCharsets.ISO_8859_1 : charset(bytes)),
            1 << 16);
  }

  /** The first kilobyte as text. */
  public static String head(ByteBuffer bytes) {
    return all(bytes.slice(0, Math.min(bytes.limit(), 1024))).stripLeading();
  }

  public static String all(ByteBuffer bytes) {
    return (narrow(bytes)
            ? LegacyText.decode(bytes)
            : charset(bytes).decode(bytes.duplicate()).toString())
        .replace("\uFEFF", "");
  }

  private static boolean narrow(ByteBuffer bytes) {
    return charset(bytes).equals(StandardCharsets.UTF_8);
  }

  /** These formats start in ASCII, so zero bytes show a wide encoding even without a BOM. */
  private static Charset charset(ByteBuffer bytes) {
    int start = bytes.limit() < 4 ? -1 : bytes.duplicate().order(ByteOrder.BIG_ENDIAN).getInt(0);
    boolean little = start >>> 16 == 0xfffe || (start & 0x00ff0000) == 0;
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    } else if (little) {
      return (start & 0xffff) == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    return start >>> 16 == 0xfeff || start >>> 24 == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** Moves to the next line that has a word; false at the end of the file. */
  public boolean next() {
    for (String read = read(); read != null; read = read()) {
      line = read;
      at = 0;
      if (hasWord()) {
        return true;
      }
    }
    return false;
  }

  /** Appends the following lines for as long as each ends in a backslash. */
  public void joinContinued() {
    if (line.endsWith("\\")) {
      StringBuilder joined = new StringBuilder(line);
      while (joined.charAt(joined.length() - 1) == '\\') {
        joined.setCharAt(joined.length() - 1, ' ');
        joined.append(Objects.requireNonNullElse(read(), ""));
      }
      line = joined.toString();
    }
  }

  private @Nullable String read() {
    try {
      String read = reader.readLine();
      number += read == null ? 0 : 1;
      return read != null && narrow ? decoded(read) : read;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String decoded(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) >= 0x80) {
        return LegacyText.decode(StandardCharsets.ISO_8859_1.encode(bytes));
      }
    }
    return bytes;
  }

  /** Whether the line has a further word before any comment. */
  public boolean hasWord() {
    while (at < line.length() && blank(line.charAt(at))) {
      at++;
    }
    return at < line.length() && line.charAt(at) != '#';
  }

  private static boolean blank(char c) {
    return c <= ' ' || c == '\u00a0' || c == '\uFEFF';
  }

  public String word() {
    if (!hasWord()) {
      throw error("the line ends too soon; is the file truncated?");
    }
    int from = at;
    while (at < line.length() && !blank(line.charAt(at))) {
      at++;
    }
    return line.substring(from, at);
  }

  public String rest() {
    return line.substring(at).strip();
  }

  public double number() {
    String word = word();
    try {
      return NumberInput.parseDouble(word, true);
    } catch (NumberFormatException e) {
      if (word.matches("(?i)[+-]?(inf.*|nan.*|1\\.#.*)")) {
        return Double.NaN;
      }
      throw error(
          quoted(word)
              + " is not a number"
              + (word.contains(",") ? "; write decimals with a point" : ""));
    }
  }

  public double coordinate() {
    int from = at;
    double value = number();
    if (!Double.isFinite(value)) {
      throw error("the coordinate " + quoted(line.substring(from, at).strip()) + " is not finite");
    }
    return value;
  }

  public int lineNumber() {
    return number;
  }

  public InputException error(String cause) {
    return new InputException("line " + number + ": " + cause);
  }

  public static String quoted(String word) {
    return "'" + Plain.line(word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
  }
}
