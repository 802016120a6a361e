package dev.depthgauge.reports.html;

import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.text.Plain;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The cases as {@code case-data.js} reads them. Rules and lists of names repeat from case to case,
 * so each is stored once in {@code shared} and referred to by its place.
 */
final class CaseData {
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private final Map<List<String>, Integer> shared = new LinkedHashMap<>();
  private final Gallery gallery;
  private final Map<String, String> gateNotes;

  private CaseData(JudgedRun run, Gallery gallery) {
    this.gallery = gallery;
    gateNotes = run.gateNotes();
  }

  /** Hands the JSON over in pieces, and holds one case or picture at a time. */
  static void write(JudgedRun run, Gallery gallery, Consumer<String> out) {
    CaseData data = new CaseData(run, gallery);
    out.accept("{\"cases\":");
    writeList(run.worstFirst(), data::entry, out);
    out.accept(",\"shared\":");
    writeList(data.shared.keySet(), texts -> texts.stream().map(Plain::line).toList(), out);
    out.accept(",\"pictures\":");
    writeList(gallery.urls(), url -> url, out);
    out.accept("}");
  }

  private static <T> void writeList(
      Iterable<T> items, Function<T, Object> value, Consumer<String> out) {
    out.accept("[");
    String separator = "";
    for (T item : items) {
      out.accept(separator + Pages.json(value.apply(item)));
      separator = ",";
    }
    out.accept("]");
  }

  /** Six digits, of which the page shows three. */
  private static double shortened(double value) {
    return value == Math.rint(value)
        ? value
        : new BigDecimal(value).round(SIX_DIGITS).doubleValue();
  }

  private Map<String, Object> entry(CaseResult result) {
    Evidence evidence = result.evidence();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", Plain.line(result.id()));
    entry.put("status", result.status().toString());
    entry.put("rule", share(List.of(result.family(), result.rule().text(), result.rule().spec())));
    entry.put("message", Plain.text(result.message()));
    entry.put("baseline", Plain.line(gateNotes.getOrDefault(result.id(), "")));
    entry.put("params", named(result.params()));
    Map<String, Double> metrics = new LinkedHashMap<>(result.metrics());
    metrics.replaceAll((name, value) -> shortened(value));
    entry.put("metrics", named(metrics));
    entry.put("facts", named(evidence.facts()));
    entry.put(
        "histogram",
        evidence.histogram().stream()
            .map(bin -> List.<Number>of(bin.from(), bin.to(), bin.count()))
            .toList());
    entry.put("pictures", gallery.of(result));
    if (gallery.of(result).isEmpty()) {
      entry.put("files", evidence.images().values().stream().map(Plain::line).toList());
    }
    entry.put("output", Plain.text(evidence.output()));
    entry.put("digest", Plain.line(evidence.depthDigest()));
    entry.put("seconds", shortened(result.execution().seconds()));
    entry.put("rerun", Plain.line(result.execution().rerun()));
    entry.put("repro", Plain.line(ReproCommand.of(result).orElse("")));
    if (Boolean.FALSE.equals(result.execution().repeatable())) {
      entry.put("flaky", true);
    }
    entry.values().removeIf(List.of("", List.of(), Map.of())::contains);
    return entry;
  }

  /** The place of the names, and then the values; empty if there are none. */
  private List<Object> named(Map<String, ?> values) {
    List<Object> row = new ArrayList<>();
    if (!values.isEmpty()) {
      row.add(share(List.copyOf(values.keySet())));
      values
          .values()
          .forEach(value -> row.add(value instanceof String text ? Plain.line(text) : value));
    }
    return row;
  }

  private int share(List<String> texts) {
    return shared.computeIfAbsent(texts, key -> shared.size());
  }
}
