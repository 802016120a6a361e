package dev.depthgauge.cases.file.toml;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A TOML table whose errors name the file and line. Keys match in any letter case, with - or _. */
public final class Section {
  private final Path file;
  private final int line;

  /** By the {@linkplain Nearest#bare bare} form of their keys, in the order of the file. */
  private final Map<String, Value> values = new LinkedHashMap<>();

  private Section(Path file, int line) {
    this.file = file;
    this.line = line;
  }

  Section(Path file, int line, TomlTable table) {
    this(file, line);
    List<Value> found = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      TomlPosition position = table.inputPositionOf(List.of(entry.getKey()));
      found.add(
          new Value(
              file, position == null ? line : position.line(), entry.getKey(), entry.getValue()));
    }
    found.sort(Comparator.comparingInt(Value::line));
    for (Value value : found) {
      if (values.put(Nearest.bare(value.key()), value) != null) {
        throw error(value.line(), "'" + Plain.line(value.key()) + "' is given twice");
      }
    }
  }

  /** Refuses any key that is not among the valid ones, and names the nearest that is. */
  public Section allowing(List<String> valid) {
    Map<String, String> byBareForm = new HashMap<>();
    valid.forEach(key -> byBareForm.put(Nearest.bare(key), key));
    values.replaceAll(
        (bare, value) -> {
          String key = byBareForm.get(bare);
          if (key == null) {
            throw error(
                value.line(),
                "unknown key '"
                    + Plain.line(value.key())
                    + "'; the nearest valid key is '"
                    + Nearest.of(value.key(), valid)
                    + "'\nValid here: "
                    + String.join(", ", valid));
          }
          return value.named(key);
        });
    return this;
  }

  /** This section, with each key that it lacks taken from another. */
  public Section inheriting(Section defaults) {
    Section both = new Section(file, line);
    both.values.putAll(defaults.values);
    both.values.putAll(values);
    return both;
  }

  /** This section, with one item of a key's list in place of the list. */
  public Section choosing(Value item) {
    Section chosen = inheriting(this);
    chosen.values.put(Nearest.bare(item.key()), item);
    return chosen;
  }

  public boolean has(String key) {
    return values.containsKey(Nearest.bare(key));
  }

  public Optional<Value> find(String key) {
    return Optional.ofNullable(values.get(Nearest.bare(key)));
  }

  /**
   * The value of a key that has no default.
   *
   * @param example how it is written, such as {@code source = 0}
   */
  public Value require(String key, String example) {
    return find(key)
        .orElseThrow(() -> error(line, "'" + key + "' is missing here; write it like " + example));
  }

  /** The table under a key; empty if there is none. */
  public Section table(String key, List<String> valid) {
    List<Section> tables = tables(key);
    if (tables.size() > 1) {
      throw error(key, "there can be only one [" + key + "]");
    }
    return tables.isEmpty() ? new Section(file, line) : tables.get(0).allowing(valid);
  }

  /** The tables under a key, with their own keys not checked yet. */
  public List<Section> tables(String key) {
    return items(key).stream().map(Value::table).toList();
  }

  /** One value or a list of them; empty if the key is absent. */
  public List<Value> items(String key) {
    return find(key).map(Value::items).orElse(List.of());
  }

  /** The same, each read from its text. */
  public <T> List<T> list(String key, Function<String, T> parser) {
    return items(key).stream().map(item -> item.parse(parser)).toList();
  }

  public <T> Optional<T> one(String key, Function<String, T> parser) {
    return single(key).map(item -> item.parse(parser));
  }

  /** The value of a key that takes no list. A list of one is let through. */
  private Optional<Value> single(String key) {
    List<Value> items = items(key);
    if (items.size() > 1) {
      throw error(key, "'" + key + "' takes one value, not a list");
    }
    return items.stream().findFirst();
  }

  public <E extends Enum<E>> List<E> constants(String key, E usual) {
    return has(key)
        ? items(key).stream().map(item -> item.constant(usual.getDeclaringClass())).toList()
        : List.of(usual);
  }

  public <E extends Enum<E>> Optional<E> constant(String key, Class<E> type) {
    return single(key).map(item -> item.constant(type));
  }

  public <E extends Enum<E>> E constant(String key, E usual) {
    return constant(key, usual.getDeclaringClass()).orElse(usual);
  }

  public double number(String key, double usual) {
    return single(key).map(Value::number).orElse(usual);
  }

  public int whole(String key, int usual, int least, int most) {
    return single(key).map(item -> item.whole(least, most)).orElse(usual);
  }

  public boolean flag(String key, boolean usual) {
    return single(key).map(Value::flag).orElse(usual);
  }

  /** An error at a key's line, or at the table's if it lacks the key. */
  public InputException error(String key, String message) {
    return error(find(key).map(Value::line).orElse(line), message);
  }

  private InputException error(int at, String message) {
    return new InputException(file + ":" + at + ": " + message);
  }

  /**
   * Runs something that checks several values together; its error goes to the key that it names
   * first.
   */
  public <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      String words =
          " "
              + message.replace("world offset", "world-offset").replace("field of view", "fov")
              + " ";
      throw error(
          values.values().stream()
              .map(Value::key)
              .filter(key -> words.contains(" " + key + " "))
              .min(Comparator.comparingInt(key -> words.indexOf(" " + key + " ")))
              .orElse(""),
          message);
    }
  }
}
