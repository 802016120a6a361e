package dev.depthgauge.reports.history;

import dev.depthgauge.reports.content.ReportLink;
import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.gate.DeviceIdentity;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.text.InputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes in runs in order, and keeps only the latest state of each case and what has changed. */
final class Chronicle {
  private final List<PastRun> runs = new ArrayList<>();
  private final Map<String, CaseWatch> cases = new HashMap<>();
  private final Map<List<String>, Track> tracks = new LinkedHashMap<>();
  private final List<Phrase> notes = new ArrayList<>();

  /** Returns what this run is the first to change. */
  List<Change> add(String label, Results results, ReportLink report) {
    runs.forEach(earlier -> requireComparable(earlier, label, results.header()));
    int run = runs.size();
    int known = cases.size();
    int redefined = 0;
    List<Change> all = new ArrayList<>();
    Map<Change.Kind, Integer> changedCases = new EnumMap<>(Change.Kind.class);
    for (CaseResult result : results.cases()) {
      CaseWatch watch = cases.get(result.id());
      if (watch == null || !watch.isSameCase(result)) {
        redefined += watch == null ? 0 : 1;
        watch = new CaseWatch(result, run);
        cases.put(result.id(), watch);
      }
      int firstRun = watch.firstRun();
      List<Change> changes = watch.next(result, run);
      for (Change change : changes) {
        tracks
            .computeIfAbsent(
                List.of(change.id(), change.metric(), Integer.toString(firstRun)),
                key -> new Track(firstRun))
            .add(change);
      }
      if (!changes.isEmpty()) {
        changedCases.merge(changes.get(0).kind(), 1, Integer::sum);
      }
      all.addAll(changes);
    }
    if (results.unfinished() != null) {
      notes.add(Phrase.of(label + " is unfinished.").noting(results.unfinished()).in(Tone.BAD));
    }
    note(label, "adds", run == 0 ? 0 : cases.size() - known, "that no earlier run has");
    note(label, "lacks", cases.size() - results.cases().size(), "that an earlier run has");
    note(
        label,
        "has other parameters in",
        redefined,
        "than before, so nothing earlier is compared there");
    if (run > 0 && !runs.get(run - 1).header().tool().equals(results.header().tool())) {
      notes.add(
          Phrase.of(label + " is from another build of depthgauge, which may itself cause changes.")
              .noting(results.header().tool().toString())
              .in(Tone.WARN));
    }
    Phrase tally =
        results.cases().isEmpty()
            ? Phrase.ABSENT
            : Phrase.of(Words.statuses(results.cases()))
                .in(Tone.of(RunTables.worst(results.cases())));
    runs.add(new PastRun(label, results.header(), report, tally, changedCases));
    return all;
  }

  private void note(String label, String verb, int count, String which) {
    if (count > 0) {
      notes.add(
          Phrase.of(label + " " + verb + " " + Words.count(count, "case") + " " + which + ".")
              .in(Tone.MUTED));
    }
  }

  private static void requireComparable(PastRun earlier, String label, RunHeader header) {
    DeviceIdentity device = DeviceIdentity.of(header.device());
    DeviceIdentity before = DeviceIdentity.of(earlier.header().device());
    Optional<String> other =
        device.equals(before) ? Optional.empty() : device.differenceFrom(before);
    if (other.isPresent()) {
      throw new InputException(
          "a history is of one device under one API, but after "
              + earlier.label()
              + ", "
              + label
              + " is from "
              + other.get()
              + "; `depthgauge compare` sets devices side by side");
    }
    String size = header.selection().size();
    String sizeBefore = earlier.header().selection().size();
    if (!size.equals(sizeBefore) && !size.isEmpty() && !sizeBefore.isEmpty()) {
      throw new InputException(
          "a history is of runs at one --size, but "
              + earlier.label()
              + " is "
              + sizeBefore
              + " and "
              + label
              + " is "
              + size);
    }
  }

  List<PastRun> runs() {
    return runs;
  }

  int cases() {
    return cases.size();
  }

  /** In the order of their first changes. */
  Collection<Track> tracks() {
    return tracks.values();
  }

  /** What limits the comparison of a run with those before it. */
  List<Phrase> notes() {
    return notes;
  }
}
