package dev.depthgauge.device.gl.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Lays out C functions. Statements share lines. A group starts with a comment, unless it is long
 * and occurs again: then it becomes a function, so that its text is there only once.
 */
final class Functions {
  private static final int WIDTH = 140;

  /** A shorter group takes hardly more room in place than as a function and its calls. */
  private static final int FEWEST_SHARED_STATEMENTS = 5;

  private final Declarations declarations;
  private final Map<String, List<Code>> bodies = new LinkedHashMap<>();
  private final Map<Code.Group, Integer> occurrences = new HashMap<>();
  private final Map<Code.Group, String> sharedNames = new HashMap<>();

  Functions(Declarations declarations) {
    this.declarations = declarations;
  }

  /** Adds a function, which may call those added before it. */
  void add(String head, List<Code> body) {
    bodies.put(head, body);
    count(body);
  }

  /** What lies inside a repeated group is written once, and so counts once. */
  private void count(List<Code> parts) {
    for (Code part : parts) {
      if (part instanceof Code.Group group && occurrences.merge(group, 1, Integer::sum) == 1) {
        count(group.parts());
      }
    }
  }

  /** The text of all the functions. Ask for it once, after the last is added. */
  String text() {
    StringBuilder file = new StringBuilder();
    bodies.forEach((head, body) -> write(head, body, file));
    return file.toString();
  }

  private void write(String head, List<Code> body, StringBuilder file) {
    String lines = fill(flatten(body, file));
    file.append('\n').append(head).append(" {\n").append(lines).append("}\n");
  }

  /** The statements of some parts. Any function that they newly call is written to the file. */
  private List<Code.Statement> flatten(List<Code> parts, StringBuilder file) {
    List<Code.Statement> statements = new ArrayList<>();
    boolean underComment = false;
    for (Code part : parts) {
      if (part instanceof Code.Statement statement) {
        statements.add(statement);
      } else if (part instanceof Code.Group group && isShared(group)) {
        statements.add(new Code.Statement(share(group, file) + "();", underComment));
        underComment = false;
      } else if (part instanceof Code.Group group) {
        statements.add(new Code.Statement("/* " + group.name().replace('_', ' ') + " */", true));
        statements.addAll(flatten(group.parts(), file));
        underComment = true;
      }
    }
    return statements;
  }

  private boolean isShared(Code.Group group) {
    return occurrences.getOrDefault(group, 0) > 1 && group.size() >= FEWEST_SHARED_STATEMENTS;
  }

  private String share(Code.Group group, StringBuilder file) {
    String name = sharedNames.get(group);
    if (name == null) {
      name = declarations.newName(group.name());
      sharedNames.put(group, name);
      write("static void " + name + "(void)", group.parts(), file);
    }
    return name;
  }

  /** Indented lines, each with as many statements as fit. */
  static String fill(List<Code.Statement> statements) {
    List<String> lines = new ArrayList<>();
    for (Code.Statement statement : statements) {
      int last = lines.size() - 1;
      if (last < 0
          || statement.startsLine()
          || lines.get(last).length() + 1 + statement.text().length() > WIDTH) {
        lines.add("  " + statement.text());
      } else {
        lines.set(last, lines.get(last) + " " + statement.text());
      }
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }
}
