package dev.depthgauge.reports.content;

import dev.depthgauge.result.CaseResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The resolvable gap against distance, for one setting.
 *
 * @param variant the other parameters in which the run's curves differ; often empty
 * @param points by rising distance
 */
public record GapCurve(String projection, String format, String variant, List<Point> points) {
  private static final String FAMILY = "precision/gap";

  /** The gap is found by probes of its own, whatever scene and gap a sweep drew beside them. */
  private static final Set<String> IGNORED = Set.of("distance", "scene", "gap");

  /**
   * One distance, in world units like the gaps.
   *
   * @param measured null if no gap resolves
   */
  public record Point(String caseId, double distance, @Nullable Double measured, double ideal) {}

  public static List<GapCurve> of(List<CaseResult> cases) {
    Map<Map<String, Object>, List<CaseResult>> groups = new LinkedHashMap<>();
    for (CaseResult result : cases) {
      if (result.metric("idealGap").isPresent() && Double.isFinite(result.number("distance"))) {
        Map<String, Object> setting = new HashMap<>(result.params());
        setting.keySet().removeAll(IGNORED);
        groups.computeIfAbsent(setting, key -> new ArrayList<>()).add(result);
      }
    }
    // A fight case of the catalogue knows the ideal gap too, but does not probe the device.
    groups.values().removeIf(group -> group.stream().noneMatch(GapCurve::probed));
    List<String> varying =
        groups.keySet().stream()
            .flatMap(setting -> setting.keySet().stream())
            .distinct()
            .filter(name -> !name.equals("projection") && !name.equals("format"))
            .filter(
                name ->
                    groups.keySet().stream().map(setting -> setting.get(name)).distinct().count()
                        > 1)
            .sorted()
            .toList();
    return groups.values().stream().map(group -> curve(group, varying)).toList();
  }

  private static boolean probed(CaseResult result) {
    return result.family().equals(FAMILY) || result.metric("measuredGap").isPresent();
  }

  private static GapCurve curve(List<CaseResult> group, List<String> varying) {
    SortedMap<Double, Point> points = new TreeMap<>();
    for (CaseResult result : group) {
      double distance = result.number("distance");
      points.putIfAbsent(
          distance,
          new Point(
              result.id(),
              distance,
              result.metrics().get("measuredGap"),
              result.metric("idealGap").orElseThrow()));
    }
    CaseResult first = group.get(0);
    return new GapCurve(
        first.param("projection"),
        first.param("format"),
        varying.stream()
            .filter(name -> !first.param(name).isEmpty())
            .map(name -> name + " " + first.param(name))
            .collect(Collectors.joining(", ")),
        List.copyOf(points.values()));
  }

  /** Such as "standard d24", or "standard d24 (near 0.1)". */
  public String name() {
    return projection + " " + format + (variant.isEmpty() ? "" : " (" + variant + ")");
  }

  /** The figures of all curves. */
  public static Table table(List<GapCurve> curves) {
    List<List<Phrase>> rows = new ArrayList<>();
    for (GapCurve curve : curves) {
      for (Point point : curve.points) {
        rows.add(
            List.of(
                Phrase.of(curve.name()).about(point.caseId),
                Words.figure(point.distance),
                point.measured == null ? Phrase.of("none resolves") : Words.figure(point.measured),
                Words.figure(point.ideal)));
      }
    }
    return new Table(List.of("Setting", "Distance", "Measured gap", "Ideal gap"), 1, rows);
  }
}
