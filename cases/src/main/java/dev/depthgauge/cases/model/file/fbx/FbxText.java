package dev.depthgauge.cases.model.file.fbx;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Splits a text FBX into its records: {@code Name: value, value { records }}. */
final class FbxText {
  private final String text;
  private int at;

  private FbxText(String text) {
    this.text = text;
  }

  static FbxRecord parse(String text) {
    return new FbxRecord("", List.of(), new FbxText(text).records(0));
  }

  private List<FbxRecord> records(int depth) {
    FbxRecord.requireShallow(depth);
    List<FbxRecord> records = new ArrayList<>();
    while (more() && text.charAt(at) != '}') {
      records.add(record(depth));
    }
    if (more() != (depth > 0)) {
      throw error(
          depth > 0 ? "the file is truncated: a brace is still open" : "a brace closes nothing");
    }
    at++;
    return records;
  }

  private FbxRecord record(int depth) {
    String name = word();
    if (!name.endsWith(":")) {
      throw error(
          more()
              ? TextLines.quoted(name) + " is not the name of a record"
              : "the file is truncated");
    }
    List<Object> values = new ArrayList<>();
    DoubleStream.Builder array = name.equals("a:") ? DoubleStream.builder() : null;
    while (more() && text.charAt(at) != '{' && text.charAt(at) != '}') {
      int start = at;
      String word = word();
      if (word.endsWith(":")) {
        at = start;
        break;
      } else if (array != null) {
        array.add(number(word));
      } else {
        values.add(value(word));
      }
    }
    if (array != null) {
      double[] numbers = array.build().toArray();
      values.add((Supplier<double[]>) () -> numbers);
    }
    boolean opens = more() && text.charAt(at) == '{';
    at += opens ? 1 : 0;
    return new FbxRecord(
        name.substring(0, name.length() - 1), values, opens ? records(depth + 1) : List.of());
  }

  private static Object value(String word) {
    if (word.startsWith("\"")) {
      return word.substring(1, word.length() - 1).replace("&quot;", "\"");
    }
    try {
      // An object's id has more digits than a double holds.
      return Long.valueOf(word);
    } catch (NumberFormatException e) {
      return number(word);
    }
  }

  /** NaN for what is no number, as the flags Y and T and the length of an array are not. */
  private static double number(String word) {
    try {
      return NumberInput.parseDouble(word, true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Passes spaces, commas and comments; false at the end of the file. */
  private boolean more() {
    for (boolean comment = false; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == ';' || (comment && c != '\n' && c != '\r');
      if (!comment && c > ' ' && c != ',') {
        return true;
      }
    }
    return false;
  }

  /** A string with its quotes, a name with its colon, or a number. */
  private String word() {
    int start = at++;
    if (text.charAt(start) == '"') {
      at = text.indexOf('"', at) + 1;
      if (at == 0) {
        at = start;
        throw error("the file is truncated: a string is still open");
      }
    } else {
      while (at < text.length()
          && text.charAt(at - 1) != ':'
          && text.charAt(at) > ' '
          && ",;{}\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
    }
    return text.substring(start, at);
  }

  private InputException error(String cause) {
    return new InputException(
        "line " + Math.max(1, text.substring(0, at).lines().count()) + ": " + cause);
  }
}
