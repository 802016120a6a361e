package dev.depthgauge.reports.gate;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.gate.Change.Kind;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Holds cases against one baseline. */
final class BaselineCheck {
  private final Path file;
  private final Baseline baseline;
  private final List<Threshold> thresholds;

  BaselineCheck(Path file, Baseline baseline, List<Threshold> more) {
    this.file = file;
    this.baseline = baseline;
    thresholds = Stream.concat(baseline.thresholds.stream(), more.stream()).toList();
  }

  Path file() {
    return file;
  }

  boolean holds(String id) {
    return baseline.entries.containsKey(id);
  }

  /** Whether a case fails, and did so at least as badly in the baseline. */
  boolean isKnownFailure(CaseResult result) {
    Baseline.Entry before = baseline.entries.get(result.id());
    return before != null
        && result.status().isFinding(false)
        && before.status().compareTo(result.status()) >= 0;
  }

  List<Change> changes(CaseResult result) {
    Baseline.Entry before = baseline.entries.get(result.id());
    if (before == null) {
      return List.of(Change.ofStatus(Kind.NEW, result, "absent"));
    }
    List<Change> changes = new ArrayList<>();
    Status was = before.status();
    Status now = result.status();
    if (was != now) {
      // A skip says nothing, so it is worse than any verdict that it replaces.
      Kind kind = now == Status.SKIP || now.compareTo(was) > 0 ? Kind.REGRESSION : Kind.IMPROVEMENT;
      changes.add(Change.ofStatus(kind, result, was.toString()));
    }
    for (Drift drift : Drift.between(before.metrics(), result, thresholds)) {
      Double after = drift.after();
      // A change of status already explains a missing figure.
      if (after != null || was == now) {
        changes.add(
            new Change(
                drift.worsening() > 0 ? Kind.REGRESSION : Kind.IMPROVEMENT,
                result.id(),
                drift.metric().key(),
                Numbers.exact(drift.before()),
                after == null ? Change.NOT_MEASURABLE : Numbers.exact(after),
                Math.min(
                    Change.STATUS_SEVERITY / (after == null ? 2 : 4),
                    Math.abs(drift.worsening()))));
      }
    }
    return changes;
  }

  /** The baseline's cases that a run lacks, each as a regression. A shard answers for its own. */
  List<Change> goneFrom(Results results) {
    Shard shard = results.header().selection().shard();
    SortedMap<String, Baseline.Entry> missing = new TreeMap<>(baseline.entries);
    missing.keySet().removeIf(id -> !shard.holds(id));
    results.cases().forEach(result -> missing.remove(result.id()));
    return missing.entrySet().stream()
        .map(
            gone ->
                new Change(
                    Kind.REGRESSION,
                    gone.getKey(),
                    "status",
                    gone.getValue().status().toString(),
                    "gone",
                    Change.STATUS_SEVERITY))
        .toList();
  }

  /** What a reader should know about the baseline, such as that it is from another driver. */
  List<String> notes(DeviceInfo device) {
    List<String> notes = new ArrayList<>();
    if (!baseline.device.label().equals(device.label())
        || baseline.device.api() != device.api()
        || !baseline.driver.equals(device.version())) {
      String api = baseline.device.api().title();
      notes.add(
          "The baseline is from "
              + baseline.device.label()
              + ", "
              + (baseline.driver.startsWith(api) ? "" : api + " ")
              + baseline.driver
              + ".");
    }
    thresholds.stream()
        .filter(
            threshold -> baseline.entries.keySet().stream().noneMatch(threshold.cases()::matches))
        .forEach(threshold -> notes.add("The threshold " + threshold + " matches no case."));
    return notes;
  }
}
