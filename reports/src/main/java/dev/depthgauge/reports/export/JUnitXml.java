package dev.depthgauge.reports.export;

import dev.depthgauge.reports.content.JudgedRun;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Plain;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The {@code junit.xml} of a run. It holds a failure or an error unless the run exits with 0. */
public final class JUnitXml {
  private static final String WHOLE_RUN = "run";

  private enum Mark {
    NONE,
    SKIPPED,
    FAILURE,
    ERROR
  }

  private record Entry(
      String group,
      String name,
      double seconds,
      Mark mark,
      String message,
      Supplier<String> detail) {}

  private final XMLStreamWriter xml;

  private JUnitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static void write(JudgedRun run, Writer out) throws IOException {
    try {
      new JUnitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
          .write(run.results(), entries(run));
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    out.write('\n');
  }

  private static List<Entry> entries(JudgedRun run) {
    Results results = run.results();
    Map<String, String> notes = run.gateNotes();
    Set<String> regressed = new LinkedHashSet<>(run.regressions().keySet());
    if (run.verdict() != null) {
      regressed.addAll(run.verdict().byCase(Change.Kind.UNEXPECTED_IMPROVEMENT).keySet());
    }
    List<Entry> entries = new ArrayList<>();
    for (CaseResult result : results.cases()) {
      boolean red =
          run.verdict() == null
              ? result.status().isFinding(results.header().strict())
              : regressed.remove(result.id());
      entries.add(entry(result, red, notes.getOrDefault(result.id(), "")));
    }
    if (results.unfinished() != null) {
      regressed.remove(WHOLE_RUN);
      String message = "the run is unfinished: " + results.unfinished();
      entries.add(new Entry(WHOLE_RUN, WHOLE_RUN, 0, Mark.FAILURE, message, () -> message));
    }
    if (run.judgedNothing()) {
      String message = JudgedRun.NOTHING_JUDGED;
      entries.add(new Entry(WHOLE_RUN, WHOLE_RUN, 0, Mark.ERROR, message, () -> message));
    }
    for (String gone : regressed) {
      String message = notes.getOrDefault(gone, "");
      entries.add(new Entry("gone", gone, 0, Mark.FAILURE, message, () -> message));
    }
    return entries;
  }

  private static Entry entry(CaseResult result, boolean red, String note) {
    Status status = result.status();
    Mark mark;
    if (red) {
      mark = status == Status.CRASH || status == Status.TIMEOUT ? Mark.ERROR : Mark.FAILURE;
    } else {
      mark = status == Status.SKIP ? Mark.SKIPPED : Mark.NONE;
    }
    return new Entry(
        result.family(),
        result.id(),
        result.execution().seconds(),
        mark,
        red && !note.isEmpty() ? note : Words.firstLine(result.message()),
        () -> detail(result, red, note));
  }

  private static String detail(CaseResult result, boolean red, String note) {
    if (red || result.status().isFinding(true)) {
      return (note + "\n" + ReproCommand.describe(result)).strip();
    }
    // GitLab shows the text of a skip, and Jenkins its message.
    return result.status() == Status.SKIP && !note.equals(result.message())
        ? (result.message() + "\n" + note).strip()
        : note;
  }

  private void write(Results results, List<Entry> entries) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites", "name", "depthgauge");
    totals(entries);
    open(1, "testsuite", "name", "depthgauge on " + results.device().label());
    totals(entries);
    attribute("skipped", count(entries, Mark.SKIPPED));
    String started = results.header().started();
    if (!started.isEmpty()) {
      // The format's timestamp has no zone; this one is UTC.
      attribute("timestamp", started.replaceFirst("(\\.\\d+)?Z$", ""));
    }
    open(2, "properties");
    property("renderer", results.device().label());
    property("version", results.device().version());
    property("software", String.valueOf(results.device().software()));
    close(2);
    for (Entry entry : entries) {
      testCase(entry);
    }
    close(1);
    close(0);
    xml.close();
  }

  private void testCase(Entry entry) throws XMLStreamException {
    // Jenkins makes its tree of packages and classes from the dots.
    String group = "depthgauge." + entry.group.replace('.', '_').replace('/', '.');
    open(2, "testcase", "classname", group, "name", entry.name, "time", seconds(entry.seconds));
    String detail = Plain.text(entry.detail.get());
    if (entry.mark != Mark.NONE) {
      open(3, Names.of(entry.mark), "message", entry.message);
      xml.writeCharacters(detail);
      xml.writeEndElement();
      close(2);
    } else if (!detail.isEmpty()) {
      open(3, "system-out");
      xml.writeCharacters(detail);
      xml.writeEndElement();
      close(2);
    } else {
      xml.writeEndElement();
    }
  }

  private void totals(List<Entry> entries) throws XMLStreamException {
    attribute("tests", String.valueOf(entries.size()));
    attribute("failures", count(entries, Mark.FAILURE));
    attribute("errors", count(entries, Mark.ERROR));
    attribute("time", seconds(entries.stream().mapToDouble(Entry::seconds).sum()));
  }

  private static String count(List<Entry> entries, Mark mark) {
    return String.valueOf(entries.stream().filter(entry -> entry.mark == mark).count());
  }

  private static String seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1000), 3).toPlainString();
  }

  private void property(String name, String value) throws XMLStreamException {
    open(3, "property", "name", name, "value", value);
    xml.writeEndElement();
  }

  /** Starts an element on a new line, with its attributes' names and values in turn. */
  private void open(int depth, String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      attribute(attributes[i], attributes[i + 1]);
    }
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, Plain.line(value));
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }
}
