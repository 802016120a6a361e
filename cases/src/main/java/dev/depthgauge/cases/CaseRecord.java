package dev.depthgauge.cases;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Collects what one case finds: its verdict, figures, facts and pictures. */
public final class CaseRecord {
  /** The figures that only say how much was judged, and how much of that was wrong. */
  private static final Set<String> PIXEL_COUNTS =
      Set.of(
          Metric.JUDGED_SHARE.key(),
          Metric.UNDECIDED_PIXELS.key(),
          Metric.WRONG_PIXELS.key(),
          Metric.ILLEGAL_PIXELS.key(),
          Metric.JUDGED_FRAMES.key());

  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();
  private final List<FightingPair> pairs = new ArrayList<>();
  private Status status = Status.PASS;
  private String message = "";
  private boolean isVoid;

  CaseRecord() {}

  /** Gives a verdict. The worst one stands, with its first message. */
  public void report(Status verdict, String why) {
    if (verdict.compareTo(status) > 0) {
      status = verdict;
      message = why;
    }
  }

  /**
   * Fails the case for a reason that makes its measurements worthless, such as an empty frame. The
   * first such reason replaces any other message, and the result holds no measurement.
   */
  public void reportVoid(String why) {
    if (!isVoid) {
      isVoid = true;
      status = status.worse(Status.FAIL);
      message = why;
      metrics.keySet().retainAll(PIXEL_COUNTS);
      facts.clear();
      pairs.clear();
    }
  }

  boolean isVoid() {
    return isVoid;
  }

  public Status status() {
    return status;
  }

  /** The message, if the verdict is a failure. */
  public Optional<String> failure() {
    return status == Status.FAIL ? Optional.of(message) : Optional.empty();
  }

  public String message() {
    return message;
  }

  /** Records a figure, unless it is infinite or NaN, or the case is {@link #reportVoid void}. */
  public void metric(Metric metric, double value) {
    if (Double.isFinite(value) && (!isVoid || PIXEL_COUNTS.contains(metric.key()))) {
      metrics.put(metric.key(), value);
    }
  }

  public OptionalDouble metric(Metric metric) {
    Double value = metrics.get(metric.key());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  public void fact(String name, String value) {
    if (!isVoid) {
      facts.put(name, value);
    }
  }

  public void pair(FightingPair pair) {
    if (!isVoid) {
      pairs.add(pair);
    }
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
            new Evidence(
                renderer.depthDigest(),
                isVoid ? List.of() : figures.errorBins(),
                allFacts,
                pairs,
                Map.of(),
                ""),
            Execution.took(seconds)),
        pictures);
  }
}
