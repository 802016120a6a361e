package dev.depthgauge.reports.words;

import dev.depthgauge.result.Status;
import dev.depthgauge.text.Plain;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/**
 * A sentence or a table's cell, free of control characters.
 *
 * @param note lesser text that follows; may be empty
 * @param link a URL that leads to the evidence; may be empty
 */
public record Phrase(String text, String note, String link, Tone tone) {
  /** Stands for a figure that there is not. */
  public static final Phrase ABSENT = of("-").in(Tone.MUTED);

  public Phrase {
    text = Plain.line(text);
    note = Plain.text(note);
  }

  public static Phrase of(String text) {
    return new Phrase(text, "", "", Tone.PLAIN);
  }

  public static Phrase of(Status status) {
    return of(status.toString()).in(Tone.of(status));
  }

  /** The fragment, with its {@code #}, that opens a case in the report of its run. */
  public static String anchor(String id) {
    return "#" + encode(Plain.line(id));
  }

  /** Percent-encodes all but the slashes. */
  public static String encode(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** The text and the note. A note that is not a sentence of its own goes in brackets. */
  public String oneLine() {
    String rest = note.replace("\n", "; ");
    if (rest.isEmpty() || rest.endsWith(".")) {
      return (text + " " + rest).stripTrailing();
    }
    return text.endsWith(".")
        ? text.substring(0, text.length() - 1) + " (" + rest + ")."
        : text + " (" + rest + ")";
  }

  public Phrase in(Tone other) {
    return new Phrase(text, note, link, other);
  }

  public Phrase noting(String other) {
    return new Phrase(text, other, link, tone);
  }

  public Phrase linking(String url) {
    return new Phrase(text, note, url, tone);
  }

  public Phrase about(String caseId) {
    return linking(anchor(caseId));
  }
}
