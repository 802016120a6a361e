package dev.depthgauge.cases.file;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A TOML table whose errors name the file and line. Keys match in any letter case, with - or _. */
final class Section {
  private final Path file;
  private final int line;
  private final Map<String, Value> values = new HashMap<>();

  private record Value(Object content, int line) {}

  /** Refuses any key that is not among the valid ones, and names the nearest that is. */
  Section(Path file, int line, TomlTable table, List<String> valid) {
    this.file = file;
    this.line = line;
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      String typed = entry.getKey();
      TomlPosition position = table.inputPositionOf(List.of(typed));
      int at = position == null ? line : position.line();
      String nearest =
          Collections.min(
              valid, Comparator.comparingDouble(key -> distance(bare(key), bare(typed))));
      if (!bare(nearest).equals(bare(typed))) {
        throw error(
            at,
            "unknown key '"
                + typed
                + "'; the nearest valid key is '"
                + nearest
                + "'\nValid here: "
                + String.join(", ", valid));
      } else if (values.put(nearest, new Value(entry.getValue(), at)) != null) {
        throw error(at, "'" + nearest + "' is given twice");
      }
    }
  }

  private static String bare(String key) {
    return key.toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
  }

  /** As a share of the longer key, so that short keys are not near to everything. */
  private static double distance(String valid, String typed) {
    String start = typed.substring(0, Math.min(typed.length(), 64));
    return (double) LevenshteinDistance.getDefaultInstance().apply(valid, start)
        / Math.max(valid.length(), start.length());
  }

  /** Takes from another section each key that this one lacks. */
  Section inherit(Section defaults) {
    defaults.values.forEach(values::putIfAbsent);
    return this;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  /** The table under a key; empty if there is none. */
  Section table(String key, List<String> valid) {
    List<Section> tables = tables(key, valid);
    if (tables.size() > 1) {
      throw error(key, "there can be only one [" + key + "]");
    }
    return tables.isEmpty() ? new Section(file, line, Toml.parse(""), valid) : tables.get(0);
  }

  List<Section> tables(String key, List<String> valid) {
    List<Section> tables = new ArrayList<>();
    for (Value item : items(key)) {
      if (!(item.content() instanceof TomlTable table)) {
        throw error(item.line(), "'" + key + "' must be a table");
      }
      tables.add(new Section(file, item.line(), table, valid));
    }
    return tables;
  }

  /** One value or a list of them, each read from its text; empty if the key is absent. */
  <T> List<T> list(String key, Function<String, T> parser) {
    List<T> parsed = new ArrayList<>();
    for (Value item : items(key)) {
      if (item.content() instanceof TomlTable || item.content() instanceof TomlArray) {
        throw error(
            item.line(),
            "'" + key + "' takes a value or a list of values, not a table or a list of lists");
      }
      try {
        parsed.add(
            parser.apply(
                item.content() instanceof Double number
                    ? Numbers.exact(number)
                    : item.content().toString()));
      } catch (InputException e) {
        throw error(item.line(), key + ": " + e.getMessage());
      }
    }
    return parsed;
  }

  <T> Optional<T> one(String key, Function<String, T> parser) {
    List<T> all = list(key, parser);
    if (all.size() > 1) {
      throw error(key, "'" + key + "' takes one value, not a list");
    }
    return all.stream().findFirst();
  }

  <E extends Enum<E>> List<E> names(String key, E usual) {
    return has(key)
        ? list(key, text -> Names.parse(usual.getDeclaringClass(), key, text))
        : List.of(usual);
  }

  private List<Value> items(String key) {
    Value value = values.get(key);
    if (value == null) {
      return List.of();
    } else if (!(value.content() instanceof TomlArray array)) {
      return List.of(value);
    } else if (array.isEmpty()) {
      throw error(key, "'" + key + "' is an empty list");
    } else {
      return IntStream.range(0, array.size())
          .mapToObj(
              i ->
                  new Value(
                      array.get(i),
                      array.get(i) instanceof TomlTable
                          ? array.inputPositionOf(i).line()
                          : value.line()))
          .toList();
    }
  }

  /** An error at a key's line, or at the table's if it lacks the key. */
  InputException error(String key, String message) {
    Value value = values.get(key);
    return error(value == null ? line : value.line(), message);
  }

  private InputException error(int at, String message) {
    return new InputException(file + ":" + at + ": " + message);
  }

  /**
   * Runs something that checks several values together; its error goes to the key that it names
   * first.
   */
  <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      String words =
          " "
              + message.replace("world offset", "world-offset").replace("field of view", "fov")
              + " ";
      throw error(
          values.keySet().stream()
              .filter(key -> words.contains(" " + key + " "))
              .min(Comparator.comparingInt(key -> words.indexOf(" " + key + " ")))
              .orElse(""),
          message);
    }
  }
}
