package dev.depthgauge.cases.fight;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.measure.fight.Fights;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One combination of a sweep: its fights, and the resolvable gap at its distance. */
public record FightCase(FightSetup setup, boolean showcase) implements Case {
  @Override
  public String id() {
    return setup.id();
  }

  @Override
  public Rule rule(Api api) {
    return setup.scene().rule(api);
  }

  @Override
  public Map<String, Object> params() {
    return setup.params();
  }

  @Override
  public List<String> command() {
    List<String> words = new ArrayList<>(List.of("sweep"));
    CaseOutput.plainParams(this)
        .forEach(
            (name, value) ->
                words.add(
                    "--"
                        + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)
                        + "="
                        + (value instanceof Double number ? Numbers.exact(number) : value)));
    return words;
  }

  @Override
  public void run(CaseContext context) {
    Optional<String> obstacle = setup.obstacle();
    if (obstacle.isPresent()) {
      context.record().report(Status.SKIP, obstacle.get());
      return;
    }
    DepthFormat format = setup.settings().format();
    DeviceInfo device = context.device();
    if (!device.has(format) && !device.api().rules().required().contains(format)) {
      throw new MissingFeatureException(
          "the " + Names.of(format) + " format; this device has " + OfferedFormats.of(device));
    }
    Fights fights = setup.measure(context);
    StepFlicker.rate(context, setup, fights)
        .ifPresent(rate -> context.record().metric(Metric.STEP_FLICKER_RATE, rate));
    FinerBuffer.find(context, setup.settings(), setup.layout())
        .ifPresent(finer -> finer.record(context));
    ResolvableGap.measure(context, setup.settings(), setup.layout())
        .ifPresent(gap -> context.record().metric(Metric.MEASURED_GAP, gap));
  }
}
