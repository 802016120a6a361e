package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A case's table with one item chosen from each of its lists.
 *
 * @param choices the constants and numbers that were chosen, by key
 */
record Combination(Section table, Map<String, Object> choices) {
  /** A list under one of these gives a case for each of its items. */
  private static final List<String> LIST_KEYS =
      List.of("projection", "format", "transform", "near", "far");

  static List<Combination> all(Section table) {
    List<Combination> all = List.of(new Combination(table, Map.of()));
    for (String key : LIST_KEYS) {
      List<Value> items = table.items(key);
      if (items.size() > 1) {
        SceneLimits.require(
            table,
            key,
            "the lists of this case give at least",
            (long) all.size() * items.size(),
            SceneLimits.MOST_COMBINATIONS,
            "combinations");
        all =
            all.stream().flatMap(each -> items.stream().map(item -> each.and(key, item))).toList();
      }
    }
    return all;
  }

  private Combination and(String key, Value item) {
    Map<String, Object> more = new LinkedHashMap<>(choices);
    more.put(
        key,
        switch (key) {
          case "projection" -> item.constant(Projection.class);
          case "format" -> item.constant(DepthFormat.class);
          case "transform" -> item.constant(Transform.class);
          default -> item.parse(Numbers::parse);
        });
    return new Combination(table.choosing(item), more);
  }

  /** Its part of an id, such as "d24/n0.1"; empty if the table has no lists. */
  String label() {
    return choices.entrySet().stream()
        .map(
            choice ->
                choice.getValue() instanceof Enum<?> constant
                    ? Names.of(constant)
                    : choice.getKey().charAt(0) + Numbers.exact((Double) choice.getValue()))
        .collect(Collectors.joining("/"));
  }
}
