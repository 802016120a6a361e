package dev.depthgauge.reports.expected;

import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Neighbouring entries of one list that have the same reason, which reports show once.
 *
 * @param text empty for entries with no comment above them
 */
public record Reason(Listing.Kind kind, String file, String text, List<ListingUse> entries) {
  /** Only the web's schemes, and no character that could end an attribute or a Markdown link. */
  private static final Pattern LINK =
      Pattern.compile("https?://[\\w\\-.~:/?#@!$&*+,;=%]*[\\w/#=%\\-]", Pattern.CASE_INSENSITIVE);

  /** The reasons of the entries that match some case, in the order of the files. */
  public static List<Reason> of(List<ListingUse> uses) {
    List<Reason> reasons = new ArrayList<>();
    for (ListingUse use : uses) {
      if (!use.cases().isEmpty()) {
        Listing listing = use.listing();
        if (reasons.isEmpty() || !reasons.get(reasons.size() - 1).isOf(listing)) {
          reasons.add(
              new Reason(listing.kind(), listing.file(), listing.reason(), new ArrayList<>()));
        }
        reasons.get(reasons.size() - 1).entries.add(use);
      }
    }
    return reasons;
  }

  private boolean isOf(Listing listing) {
    return kind == listing.kind() && file.equals(listing.file()) && text.equals(listing.reason());
  }

  /** Such as "Expected to fail (fails.txt:3)". */
  public String title() {
    String what =
        switch (kind) {
          case FAILS -> "Expected to fail";
          case FLAKES -> "Known to flake";
          case SKIPS -> "Left out";
        };
    return Plain.line(what + " (" + entries.get(0).listing().place() + ")");
  }

  /** Such as "clip/sides/d24, clip/sides/d16 and 4 more". */
  public String someEntries() {
    return Plain.line(Words.list(entries.stream().map(use -> use.listing().text()).toList(), 2));
  }

  /** What became of the cases of all its entries, such as "12 fail". */
  public String outcome() {
    Map<String, CaseResult> byId = new HashMap<>();
    entries.forEach(entry -> entry.cases().forEach(result -> byId.put(result.id(), result)));
    return Words.statuses(byId.values());
  }

  /** The text in pieces, of which each web address is one that links to itself. */
  public List<Phrase> pieces() {
    List<Phrase> pieces = new ArrayList<>();
    int from = 0;
    for (Matcher link = LINK.matcher(text); link.find(); from = link.end()) {
      pieces.add(Phrase.of(text.substring(from, link.start())));
      pieces.add(Phrase.of(link.group()).linking(link.group()));
    }
    pieces.add(Phrase.of(text.isEmpty() ? "No reason is given." : text.substring(from)));
    pieces.removeIf(piece -> piece.text().isEmpty());
    return pieces;
  }
}
