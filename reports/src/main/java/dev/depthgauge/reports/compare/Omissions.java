package dev.depthgauge.reports.compare;

import dev.depthgauge.reports.content.RunTables;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says what each run lacks, and what else was left out of a comparison. */
final class Omissions {
  private Omissions() {}

  static List<Phrase> of(CommonCases common) {
    Map<String, CaseResult> all = new LinkedHashMap<>();
    common.runs().forEach(run -> run.byId().forEach(all::putIfAbsent));
    List<Phrase> notes = new ArrayList<>();
    common.runs().forEach(run -> lacks(run, all.values(), common, notes));
    int biased = common.shared().size() - common.measured().size();
    if (biased > 0) {
      notes.add(
          Phrase.of(
              "Each API has its own polygon offset, so only verdicts are compared in the "
                  + Words.count(biased, "case")
                  + " with one."));
    }

    long everywhere =
        all.keySet().stream()
            .filter(id -> common.runs().stream().allMatch(run -> run.byId().containsKey(id)))
            .count();
    if (everywhere > common.shared().size()) {
      notes.add(
          Phrase.of(
                  "Left out: "
                      + Words.count(everywhere - common.shared().size(), "case")
                      + " with the same id but other parameters.")
              .in(Tone.WARN));
    }
    List<String> formats =
        common.shared().stream()
            .filter(one -> !one.sameSteps())
            .map(one -> one.first().param("format"))
            .distinct()
            .toList();
    if (!formats.isEmpty()) {
      notes.add(
          Phrase.of(
              "The devices grant different encodings for "
                  + Words.list(formats, 6)
                  + ", so figures in steps are not compared there."));
    }
    List<String> builds =
        common.runs().stream()
            .map(run -> run.results().header().tool().toString())
            .distinct()
            .toList();
    if (builds.size() > 1) {
      notes.add(
          Phrase.of(
                  "The runs are from different builds of depthgauge, which may itself cause differences.")
              .noting(Words.list(builds, 4))
              .in(Tone.WARN));
    }
    return notes;
  }

  private static String families(List<CaseResult> cases) {
    return "in " + Words.list(List.copyOf(RunTables.byFamily(cases).keySet()), 4);
  }

  private static void lacks(
      ComparedRun run, Collection<CaseResult> all, CommonCases common, List<Phrase> notes) {
    Results results = run.results();
    if (results.unfinished() != null) {
      notes.add(
          Phrase.of(run.label() + " is unfinished.").noting(results.unfinished()).in(Tone.BAD));
    }
    // A suite lists what applies to its API, so only a run of the same API shows a gap.
    List<ComparedRun> peers =
        common.runs().stream().filter(other -> other.api() == run.api()).toList();
    List<CaseResult> absent =
        all.stream().filter(one -> !run.byId().containsKey(one.id())).toList();
    List<CaseResult> missing =
        absent.stream()
            .filter(one -> peers.stream().anyMatch(peer -> peer.byId().containsKey(one.id())))
            .toList();
    if (absent.size() > missing.size()) {
      List<CaseResult> foreign = new ArrayList<>(absent);
      foreign.removeAll(Set.copyOf(missing));
      notes.add(
          Phrase.of(
                  run.label()
                      + " did not run "
                      + Words.count(foreign.size(), "case")
                      + " that only runs of other APIs have.")
              .noting(families(foreign))
              .in(Tone.MUTED));
    }
    if (!missing.isEmpty()) {
      Shard shard = results.header().selection().shard();
      notes.add(
          Phrase.of(
                  run.label()
                      + (shard.count() > 1 ? ", which is shard " + shard + "," : "")
                      + " lacks "
                      + Words.count(missing.size(), "case")
                      + " that another run has.")
              .noting(families(missing))
              .in(Tone.WARN));
    }
    List<CaseResult> unseen =
        results.cases().stream()
            .filter(one -> one.status().isFinding(false))
            .filter(
                one ->
                    !common.runs().stream().allMatch(other -> other.byId().containsKey(one.id())))
            .toList();
    if (!unseen.isEmpty()) {
      notes.add(
          run.cite(
              Phrase.of(
                      run.label()
                          + " fails "
                          + Words.count(unseen.size(), "case")
                          + " that not every run has.")
                  .noting(families(unseen))
                  .in(Tone.BAD),
              unseen.get(0).id()));
    }
    List<CaseResult> skipped =
        results.cases().stream().filter(one -> one.status() == Status.SKIP).toList();
    if (!skipped.isEmpty()) {
      notes.add(
          Phrase.of(run.label() + " skipped " + Words.count(skipped.size(), "case") + ".")
              .noting(RunTables.commonestReason(skipped))
              .in(Tone.MUTED));
    }
  }
}
