package dev.depthgauge.reports.gate;

import dev.depthgauge.result.ResultsReader;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The comments of a baseline. Each belongs to the line below it, and moves with that line. */
final class BaselineComments {
  /** The comment that every baseline gets, which is not the user's. */
  private static final String OWN =
      """
      # Written by `depthgauge baseline`. Only threshold lines are for editing, such as:
      #   threshold fight/*:fightRate=0.02
      """;

  private static final String OWN_START = "# Written by `depthgauge baseline`.";
  private static final String END_OF_FILE = "";

  /** The blocks of comments above each line. A merge conflict can give a line twice. */
  private final Map<String, Set<String>> blocks = new LinkedHashMap<>();

  BaselineComments(List<String> lines) {
    StringBuilder block = new StringBuilder();
    boolean afterOwnStart = false;
    for (String line : lines) {
      boolean own = line.startsWith(OWN_START) || (afterOwnStart && OWN.endsWith(line + "\n"));
      afterOwnStart = line.startsWith(OWN_START);
      if (line.startsWith("#")) {
        block.append(own ? "" : line + "\n");
      } else if (!line.isEmpty() && !ResultsReader.isConflictMarker(line)) {
        keep(subjectOf(line), block);
      }
    }
    keep(END_OF_FILE, block);
  }

  private void keep(String subject, StringBuilder block) {
    if (!block.isEmpty()) {
      blocks.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(block.toString());
      block.setLength(0);
    }
  }

  /** What stays the same when a line is written anew, such as "case clip/sides/d24" or "size". */
  private static String subjectOf(String line) {
    String[] words = line.split("\\s+", 3);
    String name = words.length > 1 ? words[1] : "";
    return switch (words[0]) {
      case "case" -> "case " + name;
      case "threshold" -> "threshold " + (name.contains(":") ? "" : "*:") + name.split("=", 2)[0];
      default -> words[0];
    };
  }

  /** A baseline's text with the comments put back. Those whose line is gone come last. */
  String around(List<String> lines) {
    Map<String, Set<String>> left = new LinkedHashMap<>(blocks);
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(take(left, subjectOf(line))).append(line).append('\n');
      if (line.startsWith(BaselineFile.MAGIC)) {
        text.append(OWN);
      }
    }
    text.append(take(left, END_OF_FILE));
    left.forEach(
        (subject, orphans) ->
            text.append("# This stood above the line `")
                .append(subject)
                .append("`, which is gone:\n")
                .append(String.join("", orphans)));
    return text.toString();
  }

  private static String take(Map<String, Set<String>> left, String subject) {
    return String.join("", Objects.requireNonNullElse(left.remove(subject), Set.of()));
  }
}
