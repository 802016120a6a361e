package dev.depthgauge.cases.file.toml;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One value of a TOML file, which can be taken as several types. Its errors name its line. */
public final class Value {
  private static final int MOST_QUOTED = 60;

  private final Path file;
  private final int line;
  private final String key;
  private final Object content;

  Value(Path file, int line, String key, Object content) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.content = content;
  }

  String key() {
    return key;
  }

  int line() {
    return line;
  }

  Value named(String other) {
    return new Value(file, line, other, content);
  }

  public boolean isList() {
    return content instanceof TomlArray;
  }

  public boolean isText() {
    return content instanceof String;
  }

  /** The items of a list, of which there must be some; any other value stands for a list of one. */
  public List<Value> items() {
    if (!(content instanceof TomlArray array)) {
      return List.of(this);
    } else if (array.isEmpty()) {
      throw errorAbout("is an empty list");
    }
    List<Value> items = new ArrayList<>(array.size());
    for (int i = 0; i < array.size(); i++) {
      items.add(new Value(file, lineOf(array, i), key, array.get(i)));
    }
    return items;
  }

  /** The parser puts an item at the comma before it, which may be a line early. */
  private int lineOf(TomlArray array, int index) {
    Object item = array.get(index);
    if (item instanceof TomlArray inner && !inner.isEmpty()) {
      return inner.inputPositionOf(0).line();
    } else if (item instanceof TomlTable table) {
      int own = array.inputPositionOf(index).line();
      boolean inline = array.inputPositionOf(index).column() > 1;
      return table.keySet().stream()
          .filter(name -> inline)
          .map(name -> table.inputPositionOf(List.of(name)))
          .filter(Objects::nonNull)
          .mapToInt(TomlPosition::line)
          .min()
          .orElse(own);
    }
    return line;
  }

  /**
   * The items of a list of just so many.
   *
   * @param form how it is written, such as {@code [x, y, z]}
   */
  public List<Value> items(int count, String form) {
    if (!(content instanceof TomlArray array) || array.size() != count) {
      throw error("expected " + form + ", not " + description());
    }
    return items();
  }

  /** The table that this is, with its keys not checked yet. */
  public Section table() {
    if (!(content instanceof TomlTable table)) {
      throw errorAbout("must be a table");
    }
    return new Section(file, line, table);
  }

  /** Reads the value from its text, whether or not that stands in quotes. */
  public <T> T parse(Function<String, T> parser) {
    if (content instanceof TomlTable || content instanceof TomlArray) {
      throw errorAbout("takes a value or a list of values, not a table or a list of lists");
    }
    try {
      return parser.apply(
          content instanceof Double number ? Numbers.exact(number) : content.toString());
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public String text() {
    return scalar().parse(text -> text);
  }

  /** A finite number that float32 can hold, with all the digits of a double. */
  public double number() {
    double number =
        content instanceof Number given ? given.doubleValue() : scalar().parse(Numbers::parse);
    if (!Float.isFinite((float) number)) {
      throw error(description() + " is not a number that float32 can hold");
    }
    return number;
  }

  public int whole(int least, int most) {
    double number = number();
    if (number != Math.rint(number) || number < least || number > most) {
      throw error(
          "expected a whole number from " + least + " to " + most + ", not " + description());
    }
    return (int) number;
  }

  public boolean flag() {
    return word(List.of("false", "true")).equals("true");
  }

  /** The one of the valid words that was typed. */
  public String word(Collection<String> valid) {
    String typed = text().strip();
    return valid.stream()
        .filter(typed::equals)
        .findFirst()
        .or(
            () ->
                valid.stream()
                    .filter(word -> Nearest.bare(word).equals(Nearest.bare(typed)))
                    .findFirst())
        .orElseThrow(() -> unknown(valid));
  }

  /** The constant that was typed, by its own name or by one that an API has for it. */
  public <E extends Enum<E>> E constant(Class<E> type) {
    String typed = text();
    try {
      return Names.parse(type, key, typed);
    } catch (InputException noAlias) {
      List<String> valid = Stream.of(type.getEnumConstants()).map(Names::of).toList();
      return type.getEnumConstants()[valid.indexOf(word(valid))];
    }
  }

  private InputException unknown(Collection<String> valid) {
    return error(
        "unknown "
            + key
            + " "
            + description()
            + "; valid: "
            + Plain.line(valid.stream().limit(20).collect(Collectors.joining(", ")))
            + "\nThe nearest valid word is '"
            + Plain.line(Nearest.of(text(), valid))
            + "'");
  }

  private Value scalar() {
    if (content instanceof TomlTable || content instanceof TomlArray) {
      throw errorAbout("takes one value here, not " + description());
    }
    return this;
  }

  private String description() {
    if (content instanceof TomlArray array) {
      return "a list of " + array.size();
    } else if (content instanceof TomlTable) {
      return "a table";
    }
    String text = Plain.line(text());
    String start = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
    return content instanceof Number ? start : "'" + start + "'";
  }

  /** An error at this value's line, which begins with its key. */
  public InputException error(String cause) {
    return new InputException(file + ":" + line + ": " + key + ": " + cause);
  }

  /** The same, with the key as the subject of the sentence. */
  InputException errorAbout(String predicate) {
    return new InputException(file + ":" + line + ": '" + key + "' " + predicate);
  }
}
