package dev.depthgauge.reports.content;

import dev.depthgauge.result.CaseResult;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The fight results that differ only in near and far.
 *
 * @param setting the parameters that they share, as typed
 */
public record FightGrid(
    Map<String, String> setting,
    List<Double> nears,
    List<Double> fars,
    Map<Planes, CaseResult> byPlanes) {

  /** What every table with an ideal buffer's figures says below it. */
  public static final String IDEAL_KEY =
      "The ideal buffer stores the step nearest to the exact depth, so surfaces within one step tie in it."
          + " A driver can beat it where its rounding errors happen to part them, or where its buffer is finer than the format's name.";

  /** The place of a result in its grid. */
  public record Planes(double near, double far) {}

  /** All grids of a run, in the order of their first cases. */
  public static List<FightGrid> of(List<CaseResult> cases) {
    Map<Map<String, Object>, List<CaseResult>> groups = new LinkedHashMap<>();
    for (CaseResult result : cases) {
      if (!result.param("scene").isEmpty()
          && !Double.isNaN(result.number("near") + result.number("far"))) {
        Map<String, Object> shared = new LinkedHashMap<>(result.params());
        shared.keySet().removeAll(Set.of("near", "far"));
        groups.computeIfAbsent(shared, key -> new ArrayList<>()).add(result);
      }
    }
    List<FightGrid> grids = new ArrayList<>();
    groups.forEach(
        (shared, cells) -> {
          Map<String, String> setting = new LinkedHashMap<>();
          shared.keySet().forEach(name -> setting.put(name, cells.get(0).param(name)));
          Map<Planes, CaseResult> byPlanes = new LinkedHashMap<>();
          cells.forEach(
              cell ->
                  byPlanes.putIfAbsent(new Planes(cell.number("near"), cell.number("far")), cell));
          grids.add(new FightGrid(setting, values(cells, "near"), values(cells, "far"), byPlanes));
        });
    return grids;
  }

  /** The grid to show first: the nearest to what most applications use, and then the largest. */
  public static Optional<FightGrid> leading(List<FightGrid> grids) {
    return grids.stream()
        .max(
            Comparator.comparing((FightGrid grid) -> grid.get("scene").equals("parallel"))
                .thenComparing(grid -> grid.get("projection").equals("standard"))
                .thenComparing(grid -> grid.get("format").equals("d24"))
                .thenComparing(grid -> grid.cells().size()));
  }

  private static List<Double> values(List<CaseResult> cells, String name) {
    return cells.stream().map(cell -> cell.number(name)).distinct().sorted().toList();
  }

  public Collection<CaseResult> cells() {
    return byPlanes.values();
  }

  public Optional<CaseResult> at(double near, double far) {
    return Optional.ofNullable(byPlanes.get(new Planes(near, far)));
  }

  public String get(String parameter) {
    return setting.getOrDefault(parameter, "");
  }

  /** Such as "parallel, standard, d24, distance 600, gap 0.01". Defaults are left out. */
  public String title() {
    return titleWithout(Set.of());
  }

  /** The title, less the named parameters. */
  public String titleWithout(Set<String> names) {
    Map<String, String> usual =
        Map.of("transform", "separate", "tilt", "0", "worldOffset", "0", "fov", "60");
    StringJoiner title = new StringJoiner(", ");
    setting.forEach(
        (name, value) -> {
          if (!value.equals(usual.get(name)) && !names.contains(name)) {
            title.add(
                Set.of("scene", "projection", "format", "transform").contains(name)
                    ? value
                    : name + " " + value);
          }
        });
    return title.toString();
  }
}
