package dev.depthgauge.cases.file.toml;

import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes TOML a line at a time. Each number is the shortest that reads back as the same bits. A
 * method that takes a usual value writes nothing for that one.
 */
public final class TomlText {
  private final StringBuilder text = new StringBuilder();

  /**
   * Starts a table, such as {@code [[case.step]]}, with a comment beside it unless that is empty.
   */
  public TomlText table(String header, String comment) {
    text.append(text.isEmpty() ? "" : "\n").append(header);
    text.append(comment.isEmpty() ? "" : " # " + Plain.line(comment)).append('\n');
    return this;
  }

  public TomlText comment(String line) {
    text.append("# ").append(Plain.line(line)).append('\n');
    return this;
  }

  private TomlText put(String key, String literal) {
    text.append(key).append(" = ").append(literal).append('\n');
    return this;
  }

  public TomlText text(String key, String value) {
    // The library's own escaping writes an apostrophe in a way that other readers of TOML refuse.
    return put(key, "\"" + Plain.line(value).replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
  }

  public TomlText constant(String key, Enum<?> value) {
    return text(key, Names.of(value));
  }

  public <E extends Enum<E>> TomlText constant(String key, E value, E usual) {
    return value == usual ? this : constant(key, value);
  }

  public TomlText constants(String key, Set<? extends Enum<?>> values) {
    return put(key, list(values.stream().sorted().map(value -> "\"" + Names.of(value) + "\"")));
  }

  public TomlText flag(String key, boolean value, boolean usual) {
    return value == usual ? this : put(key, Boolean.toString(value));
  }

  public TomlText whole(String key, int value) {
    return put(key, Integer.toString(value));
  }

  public TomlText whole(String key, int value, int usual) {
    return value == usual ? this : whole(key, value);
  }

  public TomlText wholes(String key, int... values) {
    return put(key, list(IntStream.of(values).mapToObj(Integer::toString)));
  }

  /** Eight bits in hexadecimal. */
  public TomlText mask(String key, int value) {
    return put(key, "0x" + HexFormat.of().toHexDigits((byte) value));
  }

  public TomlText number(String key, double value) {
    return put(key, literal(value));
  }

  public TomlText number(String key, double value, double usual) {
    return Double.compare(value, usual) == 0 ? this : number(key, value);
  }

  public TomlText numbers(String key, double... values) {
    return put(key, row(values));
  }

  /** A list of lists, one on each line. */
  public TomlText rows(String key, List<double[]> rows) {
    return put(
        key,
        rows.stream()
            .map(row -> "  " + row(row) + ",\n")
            .collect(Collectors.joining("", "[\n", "]")));
  }

  /** The double of the fewest digits that narrows to this float: 0.1, and not 0.10000000149. */
  public static double shortest(float value) {
    if (value == 0) {
      return value; // BigDecimal would lose the sign of -0.
    }
    for (int digits = 1; ; digits++) {
      double rounded = new BigDecimal(value).round(new MathContext(digits)).doubleValue();
      if ((float) rounded == value) {
        return rounded;
      }
    }
  }

  private static String row(double[] values) {
    return list(DoubleStream.of(values).mapToObj(TomlText::literal));
  }

  private static String list(Stream<String> literals) {
    return literals.collect(Collectors.joining(", ", "[", "]"));
  }

  private static String literal(double value) {
    return Double.compare(value, -0.0) == 0 ? "-0.0" : Numbers.exact(value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
