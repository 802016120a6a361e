package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.device.Frame;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.measure.fight.Pair;
import dev.depthgauge.measure.picture.Pictures;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A built-in scene under some settings: all that defines a z-fighting measurement. */
public record FightSetup(FightScene scene, Settings settings, Layout layout)
    implements Serializable {

  /**
   * Such as {@code fight/parallel/standard/d24/n0.1-f1e4}. Only what is not the default is added.
   */
  public String id() {
    StringBuilder id =
        new StringBuilder(
            String.join(
                "/",
                scene.family(),
                Names.of(settings.projection()),
                Names.of(settings.format()),
                "n" + Numbers.exact(settings.near()) + "-f" + Numbers.exact(settings.far())));
    append(id, "-d", layout.distance(), Layout.DEFAULT_DISTANCE);
    append(id, "-g", layout.gap(), Layout.DEFAULT_GAP);
    append(id, "-tilt", layout.tilt(), scene.defaultTiltDegrees());
    append(id, "-at", layout.worldOffset(), scene.defaultWorldOffset());
    append(id, "-fov", settings.fov(), Lens.DEFAULT_FOV_DEGREES);
    append(id, "-h", settings.hasHeight() ? settings.height() : 0, 0);
    append(id, "-factor", Numbers.typed(settings.offset().factor()), 0);
    append(id, "-units", Numbers.typed(settings.offset().units()), 0);
    return id
        + (settings.transform() == Transform.SEPARATE ? "" : "/" + Names.of(settings.transform()));
  }

  private static void append(StringBuilder id, String name, double value, double usual) {
    if (value != usual) {
      id.append(name).append(Numbers.exact(value));
    }
  }

  public Map<String, Object> params() {
    Map<String, Object> params = new LinkedHashMap<>();
    params.put("scene", scene);
    params.put("projection", settings.projection());
    params.put("format", settings.format());
    params.put("transform", settings.transform());
    params.put("near", settings.near());
    params.put("far", settings.far());
    params.put("distance", layout.distance());
    params.put("gap", layout.gap());
    params.put("tilt", layout.tilt());
    params.put("worldOffset", layout.worldOffset());
    params.put("fov", settings.fov());
    if (settings.hasHeight()) {
      params.put("height", settings.height());
    }
    if (settings.offset().enabled()) {
      params.put("offsetFactor", Numbers.typed(settings.offset().factor()));
      params.put("offsetUnits", Numbers.typed(settings.offset().units()));
    }
    return params;
  }

  /** Why there is nothing to measure, if so. */
  public Optional<String> obstacle() {
    if (scene == FightScene.GROUND && !settings.projection().perspective()) {
      return Optional.of("an orthographic camera sees the ground edge on");
    } else if (scene == FightScene.LADDER && layout.distance() <= 0) {
      return Optional.of("the ladder needs a distance above 0");
    }
    return layout.obstacle(settings);
  }

  public Pair pair(Size size) {
    return new PairBuilder(settings, layout, size).build(scene);
  }

  /** Draws the pair in both orders and from moved cameras; judges both orders. */
  public Fights measure(CaseContext context) {
    Pair pair = pair(context.size());
    Frame baseFirst = context.judgeAndKeep("", pair.scene());
    Frame decalFirst = context.judgeAndKeep("", pair.otherOrder());
    Fights fights =
        new Fights(
            pair,
            baseFirst,
            decalFirst,
            Fights.movedScenes(pair).stream().map(context.renderer()::render).toList(),
            context.device().claims());
    fights.metrics().forEach(context.record()::metric);
    context.record().metric(Metric.IDEAL_GAP, ResolvableGap.ideal(settings, layout));
    if (fights.overlap() == 0) {
      context
          .record()
          .report(
              Status.SKIP, "the surfaces surely overlap at no pixel, so there is no fight rate");
    } else if (context.record().metric(Metric.FIGHT_RATE).orElse(0)
            + context.record().metric(Metric.FLICKER_RATE).orElse(0)
        > 0) {
      context.record().picture("fights", Pictures.fights(fights));
    }
    return fights;
  }
}
