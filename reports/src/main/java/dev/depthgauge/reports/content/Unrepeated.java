package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import java.util.List;
import java.util.Optional;

/** What to say of the findings that gave another result when they were tried again. */
public final class Unrepeated {
  private Unrepeated() {}

  public static Optional<Phrase> of(List<CaseResult> cases) {
    List<CaseResult> unrepeated =
        cases.stream().filter(one -> Boolean.FALSE.equals(one.execution().repeatable())).toList();
    return unrepeated.stream()
        .findFirst()
        .map(
            first ->
                Phrase.of(Words.count(unrepeated.size(), "finding") + " did not repeat.")
                    .noting(
                        "The first is "
                            + first.id()
                            + ". Such a fault depends on the cases before it, or on chance, so `repro` may not show it.")
                    .about(first.id())
                    .in(Tone.WARN));
  }
}
