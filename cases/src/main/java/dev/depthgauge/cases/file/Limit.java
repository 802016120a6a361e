package dev.depthgauge.cases.file;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.CaseRecord;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The figures that a case file can put a ceiling on. */
enum Limit {
  MAX_FIGHT_RATE(Metric.FIGHT_RATE, "the fight rate"),
  MAX_FLICKER_RATE(Metric.FLICKER_RATE, "the flicker rate"),
  MAX_STEP_FLICKER_RATE(Metric.STEP_FLICKER_RATE, "the flicker rate over a depth step"),
  MAX_GAP(Metric.MEASURED_GAP, "the resolvable gap"),
  MAX_ERROR_STEPS(Metric.MAX_ERROR_STEPS, "the largest depth error, in steps,");

  static final List<String> KEYS = Arrays.stream(values()).map(Names::of).toList();

  private final Metric metric;
  private final String words;

  Limit(Metric metric, String words) {
    this.metric = metric;
    this.words = words;
  }

  static Map<Limit, Double> read(Section section) {
    Map<Limit, Double> limits = new EnumMap<>(Limit.class);
    for (Limit limit : values()) {
      section.one(Names.of(limit), limit::parse).ifPresent(value -> limits.put(limit, value));
    }
    return limits;
  }

  private double parse(String text) {
    double value = isRate() ? Numbers.parseRate(text) : Numbers.parse(text);
    if (value < 0) {
      throw new InputException("a limit cannot be negative");
    }
    return value;
  }

  private boolean isRate() {
    return metric.isRate();
  }

  /** The name of the limit among a result's parameters. */
  String parameter() {
    return metric.key() + "Limit";
  }

  /** A figure that could not be measured is not within its limit, unless the case was skipped. */
  void check(CaseContext context, double limit) {
    CaseRecord record = context.record();
    OptionalDouble value = context.figure(metric);
    if (value.isPresent() ? value.getAsDouble() > limit : record.status() != Status.SKIP) {
      record.report(
          Status.FAIL,
          words
              + (value.isPresent() ? " is " + text(value.getAsDouble()) : " cannot be measured")
              + "; "
              + Names.of(this)
              + " allows "
              + text(limit));
    }
  }

  private String text(double value) {
    return isRate() ? Numbers.brief(100 * value) + "%" : Numbers.brief(value);
  }
}
