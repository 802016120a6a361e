package dev.depthgauge.cases.advice;

import dev.depthgauge.cases.audit.DeviceAudit;
import dev.depthgauge.cases.audit.WrongDepth;
import dev.depthgauge.cases.audit.WrongDepthException;
import dev.depthgauge.cases.fight.Layout;
import dev.depthgauge.cases.fight.ResolvableGap;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Tries other settings on one gap, each of them once. */
final class GapTrials implements RemedyTrials {
  private static final int MOST_OFFSET_UNITS = 1024;
  private static final double STRIDE = 1.12;

  /** A plane keeps about this share of the distance between itself and the surfaces. */
  private static final double ROOM = 0.1;

  private final @Nullable DeviceAudit audit;
  private final Settings settings;
  private final Layout layout;

  /** Whether the user gave the gap. If not, it is only a goal, and any gain toward it counts. */
  private final boolean hasGap;

  private final Map<Settings, GapTrial> tried = new HashMap<>();
  private final Map<DrawPath, WrongDepth> wrongPaths = new LinkedHashMap<>();

  /** What a driver has separate code for. Other settings only change the numbers that it gets. */
  private record DrawPath(Projection projection, DepthFormat format, boolean offset) {
    static DrawPath of(Settings settings) {
      return new DrawPath(settings.projection(), settings.format(), settings.offset().enabled());
    }
  }

  GapTrials(@Nullable DeviceAudit audit, Settings settings, Layout layout, boolean hasGap) {
    this.audit = audit;
    this.settings = settings;
    this.layout = layout;
    this.hasGap = hasGap;
  }

  GapTrial now() {
    return with(settings);
  }

  /**
   * Where the device is wrong only under a remedy's settings, the remedy is left to calculation.
   *
   * @throws WrongDepthException if it is wrong in the way that the user's own settings draw
   */
  GapTrial with(Settings changed) {
    DrawPath path = DrawPath.of(changed);
    if (!wrongPaths.containsKey(path)) {
      try {
        return tried.computeIfAbsent(changed, key -> GapTrial.of(audit, key, layout));
      } catch (WrongDepthException e) {
        if (path.equals(DrawPath.of(settings))) {
          throw e;
        }
        wrongPaths.put(path, e.evidence());
      }
    }
    return GapTrial.of(null, changed, layout);
  }

  /** Why some remedies were not rendered, so far. */
  List<WrongDepth> wrongUnderRemedies() {
    return List.copyOf(wrongPaths.values());
  }

  /** Whether float32 positions lose the gap. */
  boolean collapses() {
    return layout.gap() > 0 && layout.gap() < ResolvableGap.vertexSpacing(settings, layout);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public double distance() {
    return layout.distance();
  }

  @Override
  public double highestNear() {
    return beside(layout.distance(), -1);
  }

  @Override
  public double lowestFar() {
    return beside(layout.distance() + layout.gap(), 1);
  }

  private double beside(double distance, int side) {
    double room = ROOM * Math.max(layout.scale(), side * distance);
    return Numbers.roundest(distance + side * room, room / 2);
  }

  @Override
  public boolean farFromOrigin() {
    return layout.worldOffset() > 0;
  }

  @Override
  public boolean curedByCalculation(Settings changed) {
    return GapTrial.of(null, changed, layout).resolves();
  }

  /** 0 for a cure. Otherwise, the resolvable gap after the change as a share of that before. */
  @Override
  public double left(Settings changed) {
    GapTrial trial = with(changed);
    if (trial.resolves()) {
      return 0;
    }
    return hasGap && (layout.gap() == 0 || collapses()) ? 1 : trial.expected() / now().expected();
  }

  @Override
  public double stride() {
    return STRIDE;
  }

  /**
   * The size of a unit is the driver's choice, so this offers twice the units that work on this
   * one.
   */
  @Override
  public Optional<PolygonOffset> offset() {
    if (!hasGap) {
      return Optional.empty();
    }
    int units = 1;
    while (units < MOST_OFFSET_UNITS
        && !with(settings.with(PolygonOffset.of(-1, -units))).resolves()) {
      units *= 2;
    }
    return Optional.of(PolygonOffset.of(-1, -Math.max(4, 2 * units)));
  }

  /**
   * The lowest near at which the gap resolves. The search starts from the user's near, so that its
   * answer cannot contradict the verdict there.
   */
  SafeLimit lowestSafeNear() {
    double near = settings.near();
    boolean perspective = settings.projection().perspective();
    double lowest =
        Math.min(
            near,
            perspective ? Math.max(1e-18, 1e-9 * layout.scale()) : -1e9 * (settings.far() - near));
    double origin = perspective ? 0 : layout.distance();
    LimitSearch search =
        now().resolves()
            ? new LimitSearch(origin, near, Math.max(lowest, Math.min(near, -LimitSearch.LONGEST)))
            : new LimitSearch(origin, Math.max(near, highestNear()), near);
    DoubleFunction<Settings> plane = value -> settings.withPlanes(value, settings.far());
    return search.run(
        value -> curedByCalculation(plane.apply(value)),
        value -> with(plane.apply(value)).resolves(),
        STRIDE);
  }

  /**
   * The farthest distance at which the gap resolves, searched likewise from the user's distance.
   */
  SafeLimit farthestSafeDistance() {
    double near = settings.near();
    double distance = layout.distance();
    double room = Math.min(settings.far() - layout.gap(), LimitSearch.LONGEST) - near;
    double least = 1e-3 * Math.min(room, Math.max(Math.abs(near), 1e-3 * layout.scale()));
    LimitSearch search =
        now().resolves()
            ? new LimitSearch(near, distance, Math.max(distance, near + 0.999 * room))
            : new LimitSearch(
                near, Math.min(distance, Numbers.roundest(near + least, least / 2)), distance);
    return search.run(
        value -> GapTrial.of(null, settings, layout.withDistance(value)).resolves(),
        value ->
            (value == distance ? now() : GapTrial.of(audit, settings, layout.withDistance(value)))
                .resolves(),
        STRIDE);
  }
}
