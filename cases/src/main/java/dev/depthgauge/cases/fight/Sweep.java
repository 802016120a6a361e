package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.Case;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists of values, of which every combination is measured. An empty list of distances, gaps, tilts
 * or world offsets stands for the default.
 *
 * @param height of the orthographic views; null to frame what the field of view would
 */
public record Sweep(
    List<FightScene> scenes,
    List<Projection> projections,
    List<DepthFormat> formats,
    List<Transform> transforms,
    List<Double> nears,
    List<Double> fars,
    List<Double> distances,
    List<Double> gaps,
    List<Double> tilts,
    List<Double> worldOffsets,
    double fov,
    @Nullable Double height,
    PolygonOffset offset) {

  public static final int MOST_COMBINATIONS = 20_000;

  /** Each combination once. Some may have an {@link FightSetup#obstacle}, but not all. */
  public List<Case> cases() {
    double count =
        Stream.of(
                scenes,
                projections,
                formats,
                transforms,
                nears,
                fars,
                distances,
                gaps,
                tilts,
                worldOffsets)
            .mapToDouble(list -> Math.max(1, list.size()))
            .reduce(1, (a, b) -> a * b);
    if (count > MOST_COMBINATIONS) {
      throw new InputException(
          "the sweep has "
              + Numbers.brief(count)
              + " combinations; the limit is "
              + Numbers.count(MOST_COMBINATIONS));
    } else if (Stream.of(scenes, projections, formats, transforms, nears, fars)
        .anyMatch(List::isEmpty)) {
      throw new InputException("the sweep is empty: each list needs at least one value");
    } else if (height != null && projections.stream().allMatch(Projection::perspective)) {
      throw new InputException(
          "a height is for an orthographic projection; a perspective has a field of view");
    }
    List<Settings> all = settings();
    Map<String, FightSetup> setups = new LinkedHashMap<>();
    for (FightScene scene : scenes) {
      for (Layout layout : layouts(scene)) {
        for (Settings settings : all) {
          FightSetup setup = new FightSetup(scene, settings, layout);
          setups.putIfAbsent(setup.id(), setup);
        }
      }
    }
    if (setups.values().stream().allMatch(setup -> setup.obstacle().isPresent())) {
      throw new InputException(setups.values().iterator().next().obstacle().orElseThrow());
    }
    List<Case> cases = new ArrayList<>();
    setups.values().forEach(setup -> cases.add(new FightCase(setup, cases.isEmpty())));
    return cases;
  }

  private List<Settings> settings() {
    List<Settings> all = new ArrayList<>();
    for (Projection projection : projections) {
      for (DepthFormat format : formats) {
        for (Transform transform : transforms) {
          for (double near : nears) {
            fars.forEach(
                far ->
                    all.add(
                        new Settings(projection, format, transform, near, far, fov, 0, offset)));
          }
        }
      }
    }
    return height == null
        ? all
        : all.stream().map(settings -> settings.withHeight(height)).toList();
  }

  private List<Layout> layouts(FightScene scene) {
    if (!scene.tilts()
        && tilts.stream().anyMatch(tilt -> tilt != 0)
        && scenes.stream().noneMatch(FightScene::tilts)) {
      throw new InputException(
          "the " + Names.of(scene) + " scene takes no tilt; tilted, crossing and coplanar do");
    }
    List<Layout> layouts = new ArrayList<>();
    for (double distance : or(distances, defaultDistance())) {
      for (double gap :
          or(gaps, Math.min(Layout.DEFAULT_GAP, Math.abs(Collections.max(fars) - distance) / 10))) {
        for (double tilt : or(scene.tilts() ? tilts : List.of(), scene.defaultTiltDegrees())) {
          or(worldOffsets, scene.defaultWorldOffset())
              .forEach(away -> layouts.add(new Layout(distance, gap, tilt, away)));
        }
      }
    }
    return layouts;
  }

  /** One distance that every pair of planes holds, so that the cells of a table compare. */
  private double defaultDistance() {
    double near = Collections.max(nears);
    double far = Collections.min(fars);
    double usual = Math.min(Layout.DEFAULT_DISTANCE, 0.6 * far);
    double distance =
        usual > 1.1 * near && usual < far
            ? usual
            : Math.min((near + far) / 2, near + 5 * Math.abs(near));
    double round = new BigDecimal(distance).round(new MathContext(3)).doubleValue();
    return round > near && round < far ? round : distance;
  }

  private static List<Double> or(List<Double> given, double usual) {
    return given.isEmpty() ? List.of(usual) : given;
  }
}
