package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.Glob;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The parts that are left out, by the file's wish or the user's, and the notes that say so. */
public final class Omissions {
  private static final int MOST_NAMED = 3;

  private final List<Glob> excluded;
  private final Set<Glob> unused;
  private final Map<Presence, Map<Integer, String>> parts = new EnumMap<>(Presence.class);

  Omissions(List<Glob> excluded) {
    this.excluded = excluded;
    unused = new LinkedHashSet<>(excluded);
  }

  /** Whether the user excludes what has this name. */
  boolean excludes(String name) {
    return any(glob -> glob.matches(name));
  }

  /** The same for a name with its place, which only a pattern with a bracket is meant for. */
  boolean excludes(String name, String place) {
    return any(glob -> glob.text().contains("(") && glob.matches(name + " (" + place + ")"));
  }

  private boolean any(Predicate<Glob> test) {
    List<Glob> matching = excluded.stream().filter(test).toList();
    matching.forEach(unused::remove);
    return !matching.isEmpty();
  }

  void add(Presence why, int part, String name) {
    parts.computeIfAbsent(why, key -> new LinkedHashMap<>()).put(part, name);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    parts.forEach(
        (why, names) -> notes.add("not drawn, as " + why.reason + ": " + some(names.values())));
    unused.forEach(
        glob -> notes.add("no part's name matches the exclusion " + TextLines.quoted(glob.text())));
    return notes;
  }

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    return names.stream().limit(MOST_NAMED).map(TextLines::quoted).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED
            ? " and " + Numbers.count(names.size() - MOST_NAMED) + " more"
            : "");
  }
}
