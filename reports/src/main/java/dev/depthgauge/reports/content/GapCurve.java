package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import java.util.ArrayList;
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
    List<String> names =
        cases.stream()
            .filter(GapCurve::hasGap)
            .flatMap(result -> result.params().keySet().stream())
            .distinct()
            .filter(name -> !IGNORED.contains(name))
            .sorted()
            .toList();
    Map<List<Object>, List<CaseResult>> groups = new LinkedHashMap<>();
    for (CaseResult result : cases) {
      if (hasGap(result)) {
        List<Object> setting =
            names.stream().map(name -> result.params().getOrDefault(name, "")).toList();
        groups.computeIfAbsent(setting, key -> new ArrayList<>(1)).add(result);
      }
    }
    // A fight case of the catalogue knows the ideal gap too, but does not probe the device.
    groups.values().removeIf(group -> group.stream().noneMatch(GapCurve::probed));
    List<String> varying =
        names.stream()
            .filter(name -> !name.equals("projection") && !name.equals("format"))
            .filter(
                name ->
                    groups.values().stream()
                            .map(group -> group.get(0).params().get(name))
                            .distinct()
                            .count()
                        > 1)
            .toList();
    return groups.values().stream().map(group -> curve(group, varying)).toList();
  }

  private static boolean hasGap(CaseResult result) {
    return result.metric(Metric.IDEAL_GAP).isPresent()
        && Double.isFinite(result.number("distance"));
  }

  private static boolean probed(CaseResult result) {
    return result.family().equals(FAMILY) || result.metric(Metric.MEASURED_GAP).isPresent();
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
              result.metrics().get(Metric.MEASURED_GAP.key()),
              result.metric(Metric.IDEAL_GAP).orElseThrow()));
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
    List<Map.Entry<GapCurve, Point>> points = new ArrayList<>();
    curves.forEach(curve -> curve.points.forEach(point -> points.add(Map.entry(curve, point))));
    return new Table(
        List.of("Setting", "Distance", "Measured gap", "Ideal gap"),
        1,
        new LazyList<>(points, entry -> entry.getKey().row(entry.getValue())));
  }

  private List<Phrase> row(Point point) {
    return List.of(
        Phrase.of(name()).about(point.caseId),
        Words.figure(point.distance),
        point.measured == null ? Phrase.of("none resolves") : Words.figure(point.measured),
        Words.figure(point.ideal));
  }
}
