package dev.depthgauge.result;

import dev.depthgauge.text.Numbers;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The result of one case.
 *
 * @param message why it did not pass, in one or more lines; else empty
 * @param params each a {@code Double} or a {@code String}; an infinite far is {@code "inf"}
 * @param metrics finite figures only; one that could not be measured is absent
 */
public record CaseResult(
    String id,
    Status status,
    String message,
    Rule rule,
    Map<String, Object> params,
    Map<String, Double> metrics,
    Evidence evidence,
    Execution execution)
    implements Serializable {

  /** The parameter that only the case of a scene file has: how many steps its first frame has. */
  public static final String STEPS_PARAMETER = "sceneSteps";

  /** The fact that holds the status of a second try, if that gave another result. */
  private static final String SECOND_TRY = "secondTry";

  public String family() {
    return rule.family();
  }

  public OptionalDouble metric(Metric metric) {
    Double value = metrics.get(metric.key());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** A parameter as it is typed; empty if the case has none of that name. */
  public String param(String name) {
    Object value = params.getOrDefault(name, "");
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  /** A numeric parameter; NaN if the case has none of that name. */
  public double number(String name) {
    Object value = params.get(name);
    return value instanceof Double number
        ? number
        : "inf".equals(value) ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** The status, the message and the way to run the case again, as a log shows them. */
  public String describe() {
    StringBuilder text = new StringBuilder(status.name() + " " + id);
    if (!message.isEmpty()) {
      text.append(": ").append(message.replace("\n", "\n  "));
    }
    if (Boolean.FALSE.equals(execution.repeatable())) {
      text.append("\n  not repeatable: a second run gave another result");
    }
    evidence.output().lines().forEach(line -> text.append("\n  | ").append(line));
    if (!execution.rerun().isEmpty()) {
      text.append("\n  rerun: ").append(execution.rerun());
    }
    return text.toString();
  }

  /** The same, for a finding whose second try gave another result, which the sentence describes. */
  public CaseResult unlikeItsSecondTry(Status second, String sentence) {
    Map<String, String> facts = new LinkedHashMap<>(evidence.facts());
    facts.put(SECOND_TRY, second.toString());
    return new CaseResult(
        id,
        status,
        message.isEmpty() ? sentence : message + "\n" + sentence,
        rule,
        params,
        metrics,
        evidence.withFacts(facts),
        execution.repeated(false));
  }

  /** Whether this is a finding that passed when it was tried again in a new process. */
  public boolean passedItsSecondTry() {
    return Status.PASS.toString().equals(evidence.facts().get(SECOND_TRY));
  }

  public CaseResult with(Evidence other) {
    return new CaseResult(id, status, message, rule, params, metrics, other, execution);
  }

  public CaseResult with(Execution other) {
    return new CaseResult(id, status, message, rule, params, metrics, evidence, other);
  }
}
