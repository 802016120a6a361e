package dev.depthgauge.device.gl.program;

import dev.depthgauge.device.ShaderSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One variant of a shared shader as plain text, with no directive, comment or unused uniform. It
 * knows just as much of the preprocessor as those shaders use.
 */
final class Glsl {
  private static final Pattern DIRECTIVE = Pattern.compile("#(\\w+)\\s*(.*)");
  private static final Pattern MACRO = Pattern.compile("(\\w+)(?:\\((\\w+)\\))?\\s*(.*)");
  private static final Pattern INPUT =
      Pattern.compile("(?:uniform|layout\\(location = 1\\) in) .*\\b(\\w+);");

  /** The arguments of a macro, which may hold one more level of brackets. */
  private static final String ARGUMENT = "\\(((?:[^()]|\\([^()]*\\))*)\\)";

  private final Map<String, UnaryOperator<String>> macros = new LinkedHashMap<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private final List<String> lines = new ArrayList<>();

  private enum Branch {
    TAKEN,
    WAITING,
    OVER
  }

  private Glsl() {}

  /**
   * The lines of a shader.
   *
   * @param cuts pieces of text that do nothing in this draw, and are left out
   */
  static List<String> of(String file, List<String> defines, List<String> cuts) {
    Glsl glsl = new Glsl();
    defines.forEach(name -> glsl.macros.put(name, UnaryOperator.identity()));
    ShaderSource.of(file)
        .lines()
        .map(line -> line.replaceFirst("\\s*//.*", ""))
        .forEach(glsl::take);
    List<String> lines = new ArrayList<>(glsl.lines);
    cuts.forEach(cut -> lines.replaceAll(line -> line.replace(cut, "")));
    return lines.stream().filter(line -> !isUnused(line, lines)).toList();
  }

  private static boolean isUnused(String line, List<String> all) {
    Matcher input = INPUT.matcher(line);
    return input.matches()
        && all.stream()
                .filter(Pattern.compile("\\b" + input.group(1) + "\\b").asPredicate())
                .count()
            == 1;
  }

  private void take(String line) {
    Matcher directive = DIRECTIVE.matcher(line);
    if (directive.matches()) {
      obey(directive.group(1), directive.group(2));
    } else if (active() && !line.isBlank()) {
      String expanded = line;
      for (UnaryOperator<String> macro : macros.values()) {
        expanded = macro.apply(expanded);
      }
      lines.add(line.startsWith(" ") ? expanded : expanded.strip());
    }
  }

  private boolean active() {
    return branches.stream().allMatch(Branch.TAKEN::equals);
  }

  private void obey(String directive, String rest) {
    switch (directive) {
      case "if", "ifdef" -> enter(holds(rest));
      case "ifndef" -> enter(!holds(rest));
      case "elif", "else" -> {
        if (branches.pop() == Branch.WAITING) {
          enter(rest.isEmpty() || holds(rest));
        } else {
          branches.push(Branch.OVER);
        }
      }
      case "endif" -> branches.pop();
      case "define" -> {
        if (active()) {
          define(rest);
        }
      }
      default -> throw new IllegalStateException("a shader has the directive #" + directive);
    }
  }

  private void enter(boolean taken) {
    branches.push(taken ? Branch.TAKEN : Branch.WAITING);
  }

  private boolean holds(String condition) {
    return Arrays.stream(condition.replaceAll("defined|[() ]", "").split("\\|\\|"))
        .anyMatch(all -> Arrays.stream(all.split("&&")).allMatch(macros::containsKey));
  }

  private void define(String text) {
    MatchResult macro = MACRO.matcher(text).results().findFirst().orElseThrow();
    String parameter = macro.group(2);
    Pattern use = Pattern.compile("\\b" + macro.group(1) + (parameter == null ? "\\b" : ARGUMENT));
    String body = macro.group(3);
    macros.put(
        macro.group(1),
        line ->
            use.matcher(line)
                .replaceAll(
                    at ->
                        parameter == null
                            ? body
                            : body.replaceAll("\\b" + parameter + "\\b", at.group(1))));
  }
}
