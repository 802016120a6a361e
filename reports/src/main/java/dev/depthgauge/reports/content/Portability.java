package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The warnings of cases whose results rest on this device, and would not hold on others. */
public final class Portability {
  private Portability() {}

  /** Each distinct warning once, with the number of cases that carry it. */
  public static List<Phrase> of(List<CaseResult> cases) {
    Map<String, List<CaseResult>> byWarning = new LinkedHashMap<>();
    for (CaseResult result : cases) {
      String warning = result.evidence().facts().get("notPortable");
      if (warning != null) {
        byWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(result);
      }
    }
    return byWarning.entrySet().stream()
        .map(
            entry ->
                Phrase.of(entry.getKey())
                    .noting(Words.count(entry.getValue().size(), "case"))
                    .in(Tone.WARN)
                    .about(entry.getValue().get(0).id()))
        .toList();
  }
}
