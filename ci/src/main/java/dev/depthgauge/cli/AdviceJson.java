package dev.depthgauge.cli;

import dev.depthgauge.cases.advice.Advice;
import dev.depthgauge.cases.advice.Remedy;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.result.ResultLines;
import dev.depthgauge.text.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code advise --json} prints. Its keys are public. */
final class AdviceJson {
  private AdviceJson() {}

  static String of(Advice advice, @Nullable DeviceInfo device) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("idealGap", advice.idealGap());
    object.put("measuredGap", advice.measuredGap());
    object.put("measured", advice.measured());
    object.put("vertexSpacing", advice.vertexSpacing());
    Advice.AtGap verdict = advice.verdict();
    if (verdict != null) {
      object.put("fights", verdict.fights());
      object.put("cause", verdict.cause() == null ? null : Names.of(verdict.cause()));
      object.putAll(verdict.rates());
      object.put("farthestSafeDistance", verdict.farthestSafeDistance());
      object.put("lowestSafeNear", verdict.lowestSafeNear());
    }
    object.put("remedies", advice.remedies().stream().map(AdviceJson::remedy).toList());
    object.put("doesNotHelp", advice.useless().stream().map(AdviceJson::remedy).toList());
    object.put("device", device == null ? null : ResultLines.device(device));
    return ResultLines.json(object) + "\n";
  }

  private static Map<String, @Nullable Object> remedy(Remedy remedy) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("setting", remedy.setting());
    object.put("value", remedy.value());
    object.put("cost", remedy.cost());
    object.put("expectedGap", remedy.expectedGap());
    object.put("measuredGap", remedy.measuredGap());
    object.put("cures", remedy.cures());
    object.put("confirmed", remedy.confirmed());
    return object;
  }
}
