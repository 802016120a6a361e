package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.scene.buffer.Size;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fights in the middle of the user's view, where a tilt changes distance little. */
public final class CloseUp {
  private static final Size SIZE = new Size(128, 128);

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

  double fightRate() {
    return context.metric("fightRate").orElse(0);
  }

  /** The rates of fights, ties and swaps, and of flicker under moves that span a depth step. */
  public Map<String, Double> rates() {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (String name : List.of("fightRate", "tieRate", "swapRate")) {
      context.metric(name).ifPresent(rate -> rates.put(name, rate));
    }
    StepFlicker.rate(context, setup, fights).ifPresent(rate -> rates.put("flickerRate", rate));
    return rates;
  }
}
