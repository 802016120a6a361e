package dev.depthgauge.cases;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Collects what one case finds: its verdict, figures, facts and pictures. */
public final class CaseRecord {
  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();
  private final List<FightingPair> pairs = new ArrayList<>();
  private Status status = Status.PASS;
  private String message = "";

  CaseRecord() {}

  /** Gives a verdict. The worst one stands, with its first message. */
  public void report(Status verdict, String why) {
    if (verdict.compareTo(status) > 0) {
      status = verdict;
      message = why;
    }
  }

  public Status status() {
    return status;
  }

  public String message() {
    return message;
  }

  /** Records a figure, unless it is infinite or NaN. */
  public void metric(Metric metric, double value) {
    if (Double.isFinite(value)) {
      metrics.put(metric.key(), value);
    }
  }

  public OptionalDouble metric(Metric metric) {
    Double value = metrics.get(metric.key());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public void fact(String name, String value) {
    facts.put(name, value);
  }

  public void pair(FightingPair pair) {
    pairs.add(pair);
  }

  /** Keeps a PNG, unless one of this kind is already kept. */
  public void picture(String kind, byte[] png) {
    pictures.putIfAbsent(kind, png);
  }

  /** The finished result of a case. */
  CaseOutput output(Case item, CaseRenderer renderer, FrameFigures figures, double seconds) {
    Map<String, String> allFacts = new LinkedHashMap<>(renderer.facts());
    allFacts.putAll(facts);
    return new CaseOutput(
        new CaseResult(
            item.id(),
            status,
            message,
            item.rule(renderer.device().api()),
            CaseOutput.plainParams(item),
            metrics,
            figures.evidence(renderer.depthDigest(), allFacts, pairs),
            Execution.took(seconds)),
        pictures);
  }
}
