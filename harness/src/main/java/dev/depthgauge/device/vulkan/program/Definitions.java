package dev.depthgauge.device.vulkan.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The variables of one scope in C, each defined when it is first needed. */
final class Definitions {
  private final Consumer<String> out;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> namesByValue = new HashMap<>();
  private final Map<String, Integer> countsByStem = new HashMap<>();

  /** Each new definition goes to a consumer, without its semicolon. */
  Definitions(Consumer<String> out) {
    this.out = out;
  }

  /**
   * Defines a variable, unless there is one of this name already.
   *
   * @param initialiser all that follows the name, such as {@code " = 1"}
   */
  void define(String type, String name, String initialiser) {
    if (names.add(name)) {
      out.accept(type + " " + name + initialiser);
    }
  }

  /** The variable that has this initialiser. A new one is named by the stem and a number. */
  String nameOf(String type, String stem, String initialiser) {
    String name =
        namesByValue.computeIfAbsent(
            type + initialiser, key -> stem + (countsByStem.merge(stem, 1, Integer::sum) - 1));
    define(type, name, initialiser);
    return name;
  }
}
