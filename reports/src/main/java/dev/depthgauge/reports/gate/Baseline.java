package dev.depthgauge.reports.gate;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** An accepted run: the status and gated figures of each case. {@link BaselineFile} stores it. */
public final class Baseline {
  record Entry(Status status, Map<GatedMetric, Double> metrics) {}

  final DeviceIdentity device;
  final String driver;
  final String size;
  final List<Threshold> thresholds;
  final SortedMap<String, Entry> entries;

  Baseline(
      DeviceIdentity device,
      String driver,
      String size,
      List<Threshold> thresholds,
      SortedMap<String, Entry> entries) {
    this.device = device;
    this.driver = driver;
    this.size = size;
    this.thresholds = thresholds;
    this.entries = entries;
  }

  /** The cases of a finished run. */
  static Baseline of(Results results, List<Threshold> thresholds) {
    if (results.unfinished() != null) {
      throw new InputException(
          results.unfinished()
              + "\nAn unfinished run cannot be a baseline; complete it with --resume.");
    } else if (results.cases().isEmpty()) {
      throw new InputException("a run with no cases cannot be a baseline");
    } else if (results.judgedNothing()) {
      throw new InputException(
          "no case was judged, as every one was skipped, so this run cannot be a baseline");
    }
    SortedMap<String, Entry> entries = new TreeMap<>();
    for (CaseResult result : results.cases()) {
      if (!result.id().matches("[!-~]+")) {
        throw new InputException(
            "'" + result.id() + "' is not a case id: ids are printable ASCII with no spaces");
      }
      // The figures of a case that does not repeat would drift on every rerun.
      entries.put(
          result.id(),
          new Entry(
              result.status(),
              Boolean.FALSE.equals(result.execution().repeatable())
                  ? Map.of()
                  : GatedMetric.of(result)));
    }
    return new Baseline(
        DeviceIdentity.of(results.device()),
        results.device().version(),
        results.header().selection().size(),
        thresholds,
        entries);
  }

  /** Results that were written by hand may name no size. */
  boolean fitsSize(String other) {
    return size.equals(other) || size.isEmpty() || other.isEmpty();
  }

  public int cases() {
    return entries.size();
  }

  public long knownFailures() {
    return entries.values().stream().filter(entry -> entry.status().isFinding(false)).count();
  }
}
