package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.result.Metric;
import dev.depthgauge.scene.buffer.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fights in the middle of the user's view, where a tilt changes distance little. */
public final class CloseUp {
  public static final Size SIZE = new Size(128, 128);

  private final CaseContext context;
  private final FightSetup setup;
  private final Fights fights;

  CloseUp(CaseContext view, Settings settings, Layout layout) {
    context = view.another(SIZE);
    setup =
        new FightSetup(
            layout.tilt() == 0 ? FightScene.PARALLEL : FightScene.TILTED,
            settings.cropped((double) SIZE.height() / view.size().height()),
            layout);
    fights = setup.measure(context);
  }

  public FightSetup setup() {
    return setup;
  }

  /** What is wrong, if its frames are outside what the API allows. */
  public Optional<String> failure() {
    return context.record().failure();
  }

  double fightRate() {
    return context.record().metric(Metric.FIGHT_RATE).orElse(0);
  }

  /** The rates of fights, ties and swaps, and of flicker under moves that span a depth step. */
  public Map<Metric, Double> rates() {
    Map<Metric, Double> rates = new LinkedHashMap<>();
    for (Metric metric : List.of(Metric.FIGHT_RATE, Metric.TIE_RATE, Metric.SWAP_RATE)) {
      context.record().metric(metric).ifPresent(rate -> rates.put(metric, rate));
    }
    StepFlicker.rate(context, setup, fights)
        .ifPresent(rate -> rates.put(Metric.FLICKER_RATE, rate));
    return rates;
  }
}
