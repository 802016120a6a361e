package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.gl.call.GlFunction;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What a C file declares before its functions: entry points, constant arrays and variables. */
final class Declarations {
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> macros = new LinkedHashSet<>();
  private final Map<String, String> constantsByValue = new HashMap<>();
  private final StringBuilder constants = new StringBuilder();
  private final Map<String, Set<String>> variablesByType = new LinkedHashMap<>();

  /** The stem and a number, which it has not had before. */
  String newName(String stem) {
    return stem + (counts.merge(stem, 1, Integer::sum) - 1);
  }

  /** Lets a function be called by its name, though the libraries that are linked may lack it. */
  void entryPoint(GlFunction function, String name) {
    String type = "PFN" + function.name().toUpperCase(Locale.ROOT) + "PROC";
    macros.add("#define " + name + " ((" + type + ")eglGetProcAddress(\"" + name + "\"))\n");
  }

  /** Defines an array, unless an equal one is there already, and gives its name. */
  String constant(String type, String stem, String initialiser) {
    return constantsByValue.computeIfAbsent(
        initialiser,
        key -> {
          String name = newName(stem);
          constants.append("static const " + type + " " + name + "[] = " + initialiser + ";\n");
          return name;
        });
  }

  /** Declares a variable, unless it is there already. A pointer's declarator starts with a star. */
  void variable(String type, String declarator) {
    variablesByType.computeIfAbsent(type, key -> new LinkedHashSet<>()).add(declarator);
  }

  String text() {
    StringBuilder text = new StringBuilder(String.join("", macros)).append(constants);
    variablesByType.forEach(
        (type, declarators) -> {
          String all = "static " + type + " " + String.join(", ", declarators) + ";";
          List<Code.Statement> words =
              Stream.of(all.split(" ")).map(word -> new Code.Statement(word, false)).toList();
          text.append(Functions.fill(words).stripLeading());
        });
    return text.toString();
  }
}
