package dev.depthgauge.cli.advise;

import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Question;
import dev.depthgauge.cases.advice.Remedy;
import dev.depthgauge.cases.advice.SafeLimit;
import dev.depthgauge.cases.fight.FinerBuffer;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.result.ResultLines;
import dev.depthgauge.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code advise --json} prints. Its keys are public. */
final class AdviceJson {
  private AdviceJson() {}

  static String of(Question question, Advice advice, @Nullable DeviceInfo device) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("idealGap", advice.idealGap());
    object.put("measuredGap", advice.measuredGap());
    object.put("measured", advice.measured());
    object.put("deviceLacks", advice.lacking());
    FinerBuffer finer = advice.finer();
    object.put("portable", finer == null);
    object.put("testsAs", finer == null ? null : finer.testsAs().toString());
    object.put("vertexSpacing", advice.vertexSpacing());
    Advice.AtGap verdict = advice.verdict();
    if (verdict != null) {
      object.put("fights", verdict.fights());
      object.put("fightsElsewhere", verdict.fightsElsewhere());
      object.put("cause", verdict.cause() == null ? null : Names.of(verdict.cause()));
      verdict.rates().forEach((metric, rate) -> object.put(metric.key(), rate));
      object.put("farthestSafeDistance", verdict.farthestSafeDistance().found());
      object.put(
          "anyDistanceIsSafe", verdict.farthestSafeDistance().kind() == SafeLimit.Kind.ALL_SAFE);
      object.put("lowestSafeNear", verdict.lowestSafeNear().found());
      object.put("anyNearIsSafe", verdict.lowestSafeNear().kind() == SafeLimit.Kind.ALL_SAFE);
    }
    object.put("aim", advice.aim());
    object.put("remedies", advice.remedies().stream().map(AdviceJson::remedy).toList());
    object.put("doesNotHelp", advice.useless().stream().map(AdviceJson::remedy).toList());
    object.put("camera", camera(question.settings()));
    object.put("device", device == null ? null : ResultLines.device(device));
    return ResultLines.json(object) + "\n";
  }

  private static Map<String, @Nullable Object> camera(Settings settings) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("projection", Names.of(settings.projection()));
    object.put("format", Names.of(settings.format()));
    object.put("near", settings.near());
    object.put("far", Double.isFinite(settings.far()) ? (Object) settings.far() : "inf");
    object.put("fov", settings.hasHeight() ? null : settings.fov());
    object.put("height", settings.hasHeight() ? settings.height() : null);
    return object;
  }

  private static Map<String, @Nullable Object> remedy(Remedy remedy) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("setting", Names.of(remedy.setting()));
    object.put("value", remedy.value());
    object.put("withNear", remedy.withNear());
    object.put("showsThrough", remedy.showsThrough());
    object.put("cost", remedy.cost());
    object.put("expectedGap", remedy.expectedGap());
    object.put("measuredGap", remedy.measuredGap());
    object.put("cures", remedy.cures());
    object.put("confirmed", remedy.confirmed());
    return object;
  }
}
