package dev.depthgauge.device.gl.resource;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The part of GLSL's preprocessor that the shared shaders use: line comments, conditions on which
 * macros are defined, and macros of at most one parameter whose bodies name no other macro. It
 * throws on any other directive or condition.
 */
final class Preprocessor {
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w+)\\s*(.*)");
  private static final Pattern DEFINITION =
      Pattern.compile("(\\w+)(?:\\((\\w+)\\)|(?!\\S))\\s*(.*)");
  private static final Pattern DEFINED = Pattern.compile("\\s*defined\\((\\w+)\\)\\s*");
  private static final Pattern OR = Pattern.compile("\\|\\|");
  private static final Pattern AND = Pattern.compile("&&");

  /** The argument of a macro, which may hold one more level of brackets. */
  private static final String ARGUMENT = "\\(((?:[^()]|\\([^()]*\\))*)\\)";

  private final Map<String, Macro> macros = new LinkedHashMap<>();

  /** One for each open {@code #if}, the innermost first. */
  private final Deque<Branch> branches = new ArrayDeque<>();

  private final List<String> lines = new ArrayList<>();

  private enum Branch {
    TAKEN,
    NONE_TAKEN_YET,
    EARLIER_ONE_TAKEN
  }

  private record Macro(String name, @Nullable String parameter, String body) {
    String expandIn(String line) {
      if (!line.contains(name)) {
        return line;
      }
      return Pattern.compile("\\b" + name + (parameter == null ? "\\b" : ARGUMENT))
          .matcher(line)
          .replaceAll(
              use ->
                  parameter == null
                      ? body
                      : body.replaceAll("\\b" + parameter + "\\b", use.group(1)));
    }
  }

  private Preprocessor() {}

  /** The lines that a compiler would see with these macros defined as empty, less blank ones. */
  static List<String> run(String source, List<String> defines) {
    Preprocessor preprocessor = new Preprocessor();
    defines.forEach(preprocessor::define);
    source.lines().map(Preprocessor::withoutComment).forEach(preprocessor::take);
    return preprocessor.lines;
  }

  private static String withoutComment(String line) {
    int comment = line.indexOf("//");
    return (comment < 0 ? line : line.substring(0, comment)).stripTrailing();
  }

  private void take(String line) {
    Matcher directive = DIRECTIVE.matcher(line);
    if (directive.matches()) {
      obey(directive.group(1), directive.group(2));
    } else if (active() && !line.isEmpty()) {
      String expanded = line;
      for (Macro macro : macros.values()) {
        expanded = macro.expandIn(expanded);
      }
      // An empty macro at the start of a line leaves a space that is no indentation.
      lines.add(line.startsWith(" ") ? expanded : expanded.strip());
    }
  }

  private boolean active() {
    return Collections.frequency(branches, Branch.TAKEN) == branches.size();
  }

  private void obey(String directive, String rest) {
    switch (directive) {
      case "if" -> enter(holds(rest));
      case "ifdef" -> enter(macros.containsKey(rest));
      case "ifndef" -> enter(!macros.containsKey(rest));
      case "elif" -> enterNext(holds(rest));
      case "else" -> enterNext(true);
      case "endif" -> branches.pop();
      case "define" -> {
        if (active()) {
          define(rest);
        }
      }
      default -> throw unknown("#" + directive);
    }
  }

  private void enter(boolean holds) {
    branches.push(holds ? Branch.TAKEN : Branch.NONE_TAKEN_YET);
  }

  private void enterNext(boolean holds) {
    if (branches.pop() == Branch.NONE_TAKEN_YET) {
      enter(holds);
    } else {
      branches.push(Branch.EARLIER_ONE_TAKEN);
    }
  }

  /** Looks at every term, so that one which is not understood is refused in every variant. */
  private boolean holds(String condition) {
    boolean any = false;
    for (String alternative : OR.split(condition, -1)) {
      boolean all = true;
      for (String term : AND.split(alternative, -1)) {
        all &= macros.containsKey(parse(DEFINED, term).group(1));
      }
      any |= all;
    }
    return any;
  }

  private void define(String definition) {
    Matcher parts = parse(DEFINITION, definition);
    macros.put(parts.group(1), new Macro(parts.group(1), parts.group(2), parts.group(3)));
  }

  private static Matcher parse(Pattern form, String text) {
    Matcher parts = form.matcher(text);
    if (!parts.matches()) {
      throw unknown(text.strip());
    }
    return parts;
  }

  private static IllegalStateException unknown(String text) {
    return new IllegalStateException("a shader has '" + text + "', which cannot be preprocessed");
  }
}
