package dev.depthgauge.reports.content;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Tone;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Metric;
import dev.depthgauge.text.Plain;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The view of a model that a report opens with.
 *
 * @param kind the picture's key among the case's images
 */
public record ModelView(CaseResult result, String kind) {
  private static final String VIEW = "view-";

  /** The view that fights most, of the model check that came out worst. */
  public static Optional<ModelView> leading(List<CaseResult> cases) {
    return cases.stream()
        .filter(result -> !views(result).isEmpty())
        .max(
            Comparator.comparing(CaseResult::status)
                .thenComparing(result -> result.metric(Metric.FIGHT_RATE).orElse(0)))
        .map(
            result -> {
              String worst = VIEW + (int) result.metric(Metric.WORST_VIEW).orElse(1);
              List<String> views = views(result);
              return new ModelView(result, views.contains(worst) ? worst : views.get(0));
            });
  }

  private static List<String> views(CaseResult result) {
    return result.evidence().images().keySet().stream()
        .filter(kind -> kind.startsWith(VIEW))
        .toList();
  }

  /** Such as "View 3: from the orbit". */
  public String caption() {
    String own = fact(kind);
    return Plain.line(kind.replace(VIEW, "View ") + (own.isEmpty() ? "" : ": " + own));
  }

  /** Which views were used, and what was left out. */
  public List<Phrase> remarks() {
    return Stream.of(remark("Views", "views", Tone.PLAIN), remark("Notes", "notes", Tone.MUTED))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Phrase> remark(String title, String name, Tone tone) {
    return Optional.of(fact(name))
        .filter(text -> !text.isEmpty())
        .map(text -> Phrase.of(title + ": " + text).in(tone));
  }

  private String fact(String name) {
    return result.evidence().facts().getOrDefault(name, "");
  }
}
