package dev.depthgauge.reports.words;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts, lists and figures as a sentence spells them. */
public final class Words {

  private Words() {}

  /** Such as "1 case" or "1,200 cases", for a noun whose plural ends in s. */
  public static String count(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c", or "a, b and 7 more". */
  public static String list(List<String> items, int most) {
    List<String> shown = new ArrayList<>(items.subList(0, Math.min(most, items.size())));
    if (items.size() > most) {
      shown.add(Numbers.count(items.size() - most) + " more");
    }
    int last = shown.size() - 1;
    return last < 1
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** Such as "3 fail, 1 warn, 20 pass": the worst first. */
  public static String statuses(Collection<CaseResult> cases) {
    Map<Status, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    cases.forEach(result -> counts.merge(result.status(), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ");
    counts.forEach((status, count) -> text.add(Numbers.count(count) + " " + status));
    return text.toString();
  }

  public static String firstLine(String text) {
    return text.lines().findFirst().orElse("");
  }

  /** A case's metric, with a rate as a percentage. */
  public static Phrase figure(CaseResult result, Metric metric) {
    return figure(metric, result.metrics().get(metric.key()));
  }

  public static Phrase figure(Metric metric, @Nullable Double value) {
    return value != null && (metric.isRate() || metric == Metric.INTERVAL_USED)
        ? Phrase.of(share(value))
        : figure(value);
  }

  /** A percentage, which may be above 100. */
  public static String share(double value) {
    return value > 1 ? Numbers.brief(Math.max(101, 100 * value)) + "%" : Numbers.percent(value);
  }

  public static Phrase figure(@Nullable Double value) {
    return value == null ? Phrase.ABSENT : Phrase.of(Numbers.brief(value));
  }
}
