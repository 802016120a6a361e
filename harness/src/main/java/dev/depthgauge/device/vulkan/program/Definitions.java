package dev.depthgauge.device.vulkan.program;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The variables of one scope in C, in the order in which they were first needed. */
final class Definitions {
  private final String indent;
  private final String qualifiers;
  private final Set<String> names = new HashSet<>();
  private final Map<String, String> namesByValue = new HashMap<>();
  private final Map<String, Integer> countsByStem = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  /** Each definition starts with the indent and the qualifiers. */
  Definitions(String indent, String qualifiers) {
    this.indent = indent;
    this.qualifiers = qualifiers;
  }

  /**
   * Defines a variable, unless there is one of this name already.
   *
   * @param initialiser all that follows the name, such as {@code " = 1"}
   */
  void define(String type, String name, String initialiser) {
    if (names.add(name)) {
      text.append(CSyntax.lines(indent, qualifiers + type + " " + name + initialiser + ";"));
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

  String text() {
    return text.toString();
  }
}
