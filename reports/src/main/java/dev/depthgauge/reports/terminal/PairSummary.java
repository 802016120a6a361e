package dev.depthgauge.reports.terminal;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a run prints about each model: its fighting pairs, worst first, and their remedies. */
public final class PairSummary {
  private static final int MOST_MODELS = 5;
  private static final int MOST_PAIRS = 12;
  private static final int LONGEST_NAME = 48;

  private PairSummary() {}

  /** Empty if the run checked no model. */
  public static String of(Results results) {
    List<CaseResult> models =
        results.cases().stream()
            .filter(result -> result.metric(Metric.FIGHTING_PAIRS).isPresent())
            .sorted(Comparator.comparing(CaseResult::status).reversed())
            .toList();
    String text =
        models.stream().limit(MOST_MODELS).map(PairSummary::model).collect(Collectors.joining());
    return Plain.text(
        models.size() > MOST_MODELS
            ? text + "The report has " + (models.size() - MOST_MODELS) + " more model checks.\n\n"
            : text);
  }

  private static String model(CaseResult result) {
    List<FightingPair> pairs = result.evidence().pairs();
    long all = whole(result, Metric.FIGHTING_PAIRS);
    StringBuilder text = new StringBuilder(result.id());
    text.append(": ")
        .append(counted(whole(result, Metric.TRIANGLES), "triangle"))
        .append(", ")
        .append(counted(whole(result, Metric.VIEWS), "view"))
        .append(", ")
        .append(all == 0 ? "no z-fighting" : counted(all, "fighting pair"))
        .append('\n');
    Map<String, String> facts = result.evidence().facts();
    line(text, "  views: ", facts.get("views"));
    for (String note : facts.getOrDefault("notes", "").split("; ", -1)) {
      line(text, "  note:  ", note);
    }
    line(text, "  note:  ", facts.get("notPortable"));
    IntStream.range(0, Math.min(pairs.size(), MOST_PAIRS))
        .boxed()
        .collect(
            Collectors.groupingBy(
                i -> pairs.get(i).remedy(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (remedy, sharing) -> {
              text.append('\n');
              sharing.forEach(i -> text.append(pair(i + 1, pairs.get(i))));
              line(
                  text,
                  sharing.size() == 1
                      ? "     remedy: "
                      : "  remedy for these " + sharing.size() + ": ",
                  remedy);
            });
    if (all > MOST_PAIRS) {
      text.append("\n  The report has more pairs. By cause, of all that it names:\n");
      TextTable table = new TextTable(1);
      pairs.stream()
          .collect(
              Collectors.groupingBy(
                  pair -> pair.cause().replaceFirst("( \\(|; ).*", ""),
                  LinkedHashMap::new,
                  Collectors.summarizingLong(FightingPair::pixels)))
          .forEach(
              (cause, pixels) ->
                  table.row(
                      "  " + cause,
                      counted(pixels.getCount(), "pair"),
                      counted(pixels.getSum(), "pixel")));
      text.append(table);
    }
    return text.append('\n').toString();
  }

  private static String pair(int number, FightingPair pair) {
    FightingPair.Place place = pair.place();
    return String.format(Locale.ROOT, "%3d. ", number)
        + name(pair.front())
        + " against "
        + (pair.front().equals(pair.back()) ? "itself" : name(pair.back()))
        + ": "
        + counted(pair.pixels(), "pixel")
        + ", gap "
        + Numbers.brief(pair.gap())
        + ", distance "
        + Numbers.brief(pair.distance())
        + (place == null ? "" : ", at " + pair.positionInWords() + " in view " + place.view())
        + "\n     cause:  "
        + Plain.line(pair.cause())
        + "\n";
  }

  private static void line(StringBuilder text, String label, @Nullable String content) {
    if (content != null && !content.isEmpty()) {
      text.append(label).append(Plain.line(content)).append('\n');
    }
  }

  private static long whole(CaseResult result, Metric metric) {
    return (long) result.metric(metric).orElse(0);
  }

  private static String counted(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Keeps both ends of a long name, since what tells instances apart comes last. */
  private static String name(String name) {
    int length = name.codePointCount(0, name.length());
    return Plain.line(
        length <= LONGEST_NAME
            ? name
            : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME / 2))
                + "..."
                + name.substring(name.offsetByCodePoints(0, length - LONGEST_NAME / 2)));
  }
}
