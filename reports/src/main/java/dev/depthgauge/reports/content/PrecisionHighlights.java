package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the measurements of z-fighting come to, in a sentence each. */
final class PrecisionHighlights {
  private PrecisionHighlights() {}

  /** The worst cell of the leading grid, and what ends its fights. */
  static Optional<Phrase> fights(List<FightGrid> grids) {
    return FightGrid.leading(grids)
        .flatMap(
            grid ->
                measured(grid.cells().stream())
                    .max(Comparator.comparing(PrecisionHighlights::rate))
                    .map(worst -> describe(worst, grid, grids)));
  }

  private static Phrase describe(CaseResult worst, FightGrid grid, List<FightGrid> grids) {
    String subject = "With " + setting(worst) + ", the " + worst.param("scene") + " scene";
    String layout =
        worst.param("gap").isEmpty()
            ? ""
            : " (gap " + worst.param("gap") + " at distance " + worst.param("distance") + ")";
    if (rate(worst) == 0) {
      return Phrase.of(subject + layout + " does not fight at any near and far that was tried.")
          .about(worst.id());
    }
    List<String> cures = new ArrayList<>();
    measured(grid.nears().stream().flatMap(near -> grid.at(near, worst.number("far")).stream()))
        .filter(cell -> rate(cell) == 0)
        .findFirst()
        .ifPresent(cell -> cures.add("near " + cell.param("near")));
    Set<String> free = Set.of("projection", "format");
    measured(
            grids.stream()
                .filter(other -> other.titleWithout(free).equals(grid.titleWithout(free)))
                .flatMap(other -> other.at(worst.number("near"), worst.number("far")).stream()))
        .filter(cell -> rate(cell) == 0)
        .findFirst()
        .ifPresent(cell -> cures.add(setting(cell)));
    return Phrase.of(
            subject
                + layout
                + " fights on "
                + Numbers.percent(rate(worst))
                + " of its overlap at near "
                + worst.param("near")
                + ", far "
                + worst.param("far")
                + ".")
        .noting(
            cures.isEmpty() ? "" : "No pixel fights with " + String.join(", or with ", cures) + ".")
        .about(worst.id());
  }

  private static Stream<CaseResult> measured(Stream<CaseResult> cells) {
    return cells.filter(cell -> cell.metric(Metric.FIGHT_RATE).isPresent());
  }

  private static double rate(CaseResult cell) {
    return cell.metric(Metric.FIGHT_RATE).orElseThrow();
  }

  private static String setting(CaseResult result) {
    return result.param("projection") + " " + result.param("format");
  }

  /** The usual setting at its farthest distance, and the finest perspective one there. */
  static Optional<Phrase> gap(List<GapCurve> curves) {
    return curves.stream()
        .filter(curve -> curve.points().stream().anyMatch(point -> point.measured() != null))
        .max(Comparator.comparing(curve -> curve.name().startsWith("standard d24")))
        .map(usual -> describe(usual, curves));
  }

  private static Phrase describe(GapCurve usual, List<GapCurve> curves) {
    GapCurve.Point far =
        usual.points().stream()
            .filter(point -> point.measured() != null)
            .max(Comparator.comparing(GapCurve.Point::distance))
            .orElseThrow();
    double gap = Objects.requireNonNull(far.measured());
    double finest = gap;
    String better = "";
    for (GapCurve curve : curves) {
      for (GapCurve.Point point : curve.points()) {
        if (point.distance() == far.distance()
            && !curve.projection().startsWith("orthographic")
            && point.measured() != null
            && point.measured() < finest) {
          finest = point.measured();
          better = "The finest there is " + curve.name() + ", with " + Numbers.brief(finest) + ".";
        }
      }
    }
    return Phrase.of(
            "At distance "
                + Numbers.brief(far.distance())
                + ", "
                + usual.name()
                + " resolves a gap of "
                + Numbers.brief(gap)
                + " world units, where an ideal buffer resolves "
                + Numbers.brief(far.ideal())
                + ".")
        .noting(better)
        .about(far.caseId());
  }
}
