package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of a run's models that fight, by falling number of pixels. */
public final class FightingPairs {
  /** So many pairs, and so many remedies, are among the highlights. */
  private static final int LEADING = 3;

  private static final int MOST_NUMBERS = 8;

  /** The number is the one that marks the pair in its case's pictures. */
  private record Fight(String caseId, int number, FightingPair pair) {}

  private final List<Fight> fights = new ArrayList<>();
  private final boolean severalCases;

  public FightingPairs(List<CaseResult> cases) {
    for (CaseResult result : cases) {
      List<FightingPair> pairs = result.evidence().pairs();
      for (int i = 0; i < pairs.size(); i++) {
        fights.add(new Fight(result.id(), i + 1, pairs.get(i)));
      }
    }
    fights.sort(Comparator.comparing(fight -> -fight.pair.pixels()));
    severalCases = fights.stream().map(Fight::caseId).distinct().count() > 1;
  }

  /** The largest pairs, and then the first remedies. */
  List<Phrase> highlights() {
    return Stream.concat(
            fights.stream().limit(LEADING).map(FightingPairs::sentence), remedies().limit(LEADING))
        .toList();
  }

  /** The remedies that the highlights have no room for. */
  public List<Phrase> furtherRemedies() {
    return remedies().skip(LEADING).toList();
  }

  private static Phrase sentence(Fight fight) {
    FightingPair pair = fight.pair;
    FightingPair.Place place = pair.place();
    return Phrase.of(
            "Pair "
                + fight.number
                + ": "
                + pair.front()
                + (pair.front().equals(pair.back()) ? " fights itself" : " fights " + pair.back())
                + " on "
                + Words.count(pair.pixels(), "pixel")
                + (place == null ? "." : ", at " + position(pair) + "."))
        .noting(pair.cause())
        .in(Tone.BAD)
        .about(fight.caseId);
  }

  /** Each remedy once, with the pairs that share it. */
  private Stream<Phrase> remedies() {
    Map<String, List<Fight>> shared = new LinkedHashMap<>();
    for (Fight fight : fights) {
      shared.computeIfAbsent(fight.pair.remedy(), key -> new ArrayList<>()).add(fight);
    }
    shared.remove("");
    return shared.entrySet().stream()
        .map(entry -> Phrase.of("Remedy for " + names(entry.getValue()) + ": " + entry.getKey()));
  }

  private String names(List<Fight> some) {
    if (some.size() == fights.size() && some.size() > 2) {
      return "all " + Words.count(some.size(), "pair");
    }
    List<String> numbers =
        some.stream()
            .map(fight -> fight.number + (severalCases ? " of " + fight.caseId : ""))
            .toList();
    return (some.size() == 1 ? "pair " : "pairs ")
        + Words.list(numbers, severalCases ? LEADING : MOST_NUMBERS);
  }

  /** Empty if no pair fights. */
  public Table table() {
    Map<String, Fight> firstWithRemedy = new HashMap<>();
    fights.forEach(fight -> firstWithRemedy.putIfAbsent(fight.pair.remedy(), fight));
    List<List<Phrase>> rows = new ArrayList<>();
    for (Fight fight : fights) {
      FightingPair pair = fight.pair;
      FightingPair.Place place = pair.place();
      Fight first = firstWithRemedy.getOrDefault(pair.remedy(), fight);
      rows.add(
          List.of(
              Phrase.of(String.valueOf(fight.number)).noting(severalCases ? fight.caseId : ""),
              Phrase.of(pair.front()).about(fight.caseId),
              Phrase.of(pair.back()),
              Phrase.of(pair.cause()),
              firstWithRemedy.size() == 1 || pair.remedy().isEmpty()
                  ? Phrase.ABSENT
                  : Phrase.of("that for " + names(List.of(first))),
              place == null ? Phrase.ABSENT : Phrase.of(position(pair)),
              place == null ? Phrase.ABSENT : Phrase.of(String.valueOf(place.view())),
              Phrase.of(Numbers.count(pair.pixels())),
              Words.figure(pair.gap()),
              Words.figure(pair.distance())));
    }
    return new Table(
            List.of(
                "Pair",
                "In front",
                "Behind",
                "Cause",
                "Remedy",
                "Position",
                "View",
                "Pixels",
                "Gap",
                "Distance"),
            5,
            rows)
        .withoutEmptyColumns();
  }

  /** In brackets and spaced, since the figures beside it use commas for thousands. */
  private static String position(FightingPair pair) {
    return "(" + pair.positionInWords().replace(",", ", ") + ")";
  }
}
