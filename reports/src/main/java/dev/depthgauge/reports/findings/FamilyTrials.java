package dev.depthgauge.reports.findings;

import dev.depthgauge.result.CaseResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The judged cases of one family, and which of them are twins: cases that differ in just one
 * parameter.
 */
final class FamilyTrials {
  private final String name;
  private final List<Trial> trials = new ArrayList<>();
  private final Map<String, Set<Object>> values = new LinkedHashMap<>();
  private final Map<String, List<List<Trial>>> twinsByPlace = new HashMap<>();

  FamilyTrials(String name) {
    this.name = name;
  }

  Trial add(CaseResult result, int placeInRun, boolean marked) {
    Trial trial = new Trial(result, this, placeInRun, marked);
    trials.add(trial);
    result
        .params()
        .forEach((key, value) -> values.computeIfAbsent(key, k -> new HashSet<>()).add(value));
    return trial;
  }

  String name() {
    return name;
  }

  /** What comes before the slash, such as {@code clip}. */
  String area() {
    return name.substring(0, (name + "/").indexOf('/'));
  }

  List<Trial> trials() {
    return trials;
  }

  Set<Object> values(String parameter) {
    return values.getOrDefault(parameter, Set.of());
  }

  /** The parameters that take more than one value. */
  List<String> varied() {
    return values.keySet().stream().filter(key -> values(key).size() > 1).toList();
  }

  /** Twins share one list, so that a caller can tell by identity which it has seen. */
  List<Trial> twinsOf(Trial trial, String parameter) {
    return trial.value(parameter) == null || values(parameter).size() < 2
        ? List.of(trial)
        : twinsByPlace.computeIfAbsent(parameter, this::findTwins).get(trial.placeInFamily);
  }

  private List<List<Trial>> findTwins(String parameter) {
    Map<List<Object>, List<Trial>> byOtherValues = new HashMap<>();
    List<List<Trial>> byPlace = new ArrayList<>(trials.size());
    for (Trial trial : trials) {
      List<Object> key = new ArrayList<>(values.size());
      for (String other : values.keySet()) {
        Object value = trial.value(other);
        key.add(value == null ? Optional.empty() : other.equals(parameter) ? "" : value);
      }
      List<Trial> twins = byOtherValues.computeIfAbsent(key, k -> new ArrayList<>(2));
      twins.add(trial);
      byPlace.add(twins);
    }
    return byPlace;
  }
}
