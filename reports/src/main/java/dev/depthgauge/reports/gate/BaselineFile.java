package dev.depthgauge.reports.gate;

import dev.depthgauge.api.Api;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.Status;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import dev.depthgauge.text.TextFile;
import dev.depthgauge.text.WholeFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** Reads and writes a baseline as sorted text, as {@code docs/files.md} describes it. */
final class BaselineFile {
  static final String MAGIC = "depthgauge-baseline";
  private static final int FORMAT_VERSION = 1;
  private static final int LIMIT_MEGABYTES = 64;
  private static final List<String> FACTS = List.of("renderer", "driver", "size");
  private static final List<String> OPTIONAL_FACTS = List.of("api", "device");
  private static final String REGENERATE =
      "; restore the file, or write it again with `depthgauge baseline`";

  private final Map<String, String> facts = new HashMap<>();
  private final List<Threshold> thresholds = new ArrayList<>();
  private final SortedMap<String, Baseline.Entry> entries = new TreeMap<>();
  private Api api = Api.GL;
  private boolean started;
  private boolean ended;

  private BaselineFile() {}

  static void write(Baseline baseline, BaselineComments comments, Path file) {
    List<String> lines = new ArrayList<>(List.of(MAGIC + " " + FORMAT_VERSION));
    DeviceIdentity device = baseline.device;
    if (device.api() != Api.GL) {
      lines.add("api " + Names.of(device.api()));
    }
    if (!device.id().isBlank()) {
      lines.add("device " + Plain.line(device.id()));
    }
    lines.add("renderer " + Plain.line(device.label()));
    lines.add("driver " + Plain.line(baseline.driver));
    lines.add("size " + Plain.line(baseline.size));
    baseline.thresholds.forEach(threshold -> lines.add("threshold " + threshold));
    baseline.entries.forEach(
        (id, entry) -> {
          List<String> words = new ArrayList<>(List.of("case", id, entry.status().toString()));
          entry
              .metrics()
              .forEach((metric, value) -> words.add(metric.key() + "=" + Numbers.exact(value)));
          lines.add(String.join(" ", words) + " " + seal(words));
        });
    lines.add("end " + baseline.entries.size());
    WholeFile.write(file, comments.around(lines));
  }

  /** A short checksum of a line, so that an edit cannot quietly turn a regression into the norm. */
  private static String seal(List<String> words) {
    CRC32C crc = new CRC32C();
    crc.update(String.join(" ", words).getBytes(StandardCharsets.UTF_8));
    return "#" + HexFormat.of().toHexDigits((short) crc.getValue());
  }

  /** A file's lines, without the blanks around them. */
  static List<String> lines(Path file) {
    return TextFile.read(file, LIMIT_MEGABYTES).lines().map(String::strip).toList();
  }

  /** Whether some file of a folder is meant as a baseline, be it whole or not. */
  static boolean startsLikeOne(Path file) {
    try {
      return lines(file).stream()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .limit(1)
          .anyMatch(line -> line.startsWith(MAGIC));
    } catch (InputException e) {
      return false;
    }
  }

  static Baseline read(Path file) {
    List<String> lines = lines(file);
    BaselineFile reader = new BaselineFile();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.take(lines.get(i));
      } catch (InputException e) {
        throw new InputException(file + ":" + (i + 1) + ": " + e.getMessage());
      }
    }
    if (!reader.ended) {
      throw new InputException(
          file
              + ":"
              + Math.max(1, lines.size())
              + ": "
              + (reader.started ? "the file is cut short: it has no end line" : "the file is empty")
              + REGENERATE);
    }
    return new Baseline(
        new DeviceIdentity(reader.api, reader.fact("device"), reader.fact("renderer")),
        reader.fact("driver"),
        reader.fact("size"),
        reader.thresholds,
        reader.entries);
  }

  private String fact(String name) {
    return facts.getOrDefault(name, "");
  }

  private void take(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    } else if (ResultsReader.isConflictMarker(line)) {
      throw new InputException(
          "a merge conflict is not resolved; write the file again with `depthgauge baseline`");
    }
    List<String> words = List.of(line.split("\\s+", -1));
    String kind = words.get(0);
    String rest = line.substring(kind.length()).strip();
    if (!started) {
      version(kind, rest);
    } else if (kind.equals("threshold")) {
      thresholds.add(Threshold.parse(rest));
    } else if (ended) {
      throw new InputException("there is text after the end line" + REGENERATE);
    } else if (FACTS.contains(kind) || OPTIONAL_FACTS.contains(kind)) {
      if (facts.put(kind, rest) != null) {
        throw new InputException("a second " + kind + " line" + REGENERATE);
      } else if (kind.equals("api")) {
        api = Names.parse(Api.class, "API", rest);
      }
    } else if (kind.equals("case")) {
      entry(words);
    } else if (kind.equals("end")) {
      end(rest);
    } else {
      throw new InputException(
          "unknown line '"
              + kind
              + "'; a line starts with case, threshold, api, device, renderer, driver, size, end or #");
    }
  }

  private void version(String kind, String version) {
    if (!kind.equals(MAGIC)) {
      throw new InputException(
          "not a baseline: it must start with '" + MAGIC + " " + FORMAT_VERSION + "'");
    }
    requireVersion(version);
    started = true;
  }

  static void requireVersion(String version) {
    if (!version.equals(Integer.toString(FORMAT_VERSION))) {
      throw new InputException(
          "format version '"
              + version
              + "' "
              + (version.matches("[1-9]\\d*")
                  ? "is newer than this depthgauge reads; upgrade depthgauge"
                  : "does not exist"));
    }
  }

  private void entry(List<String> words) {
    if (words.size() < 4 || !words.get(words.size() - 1).matches("#[0-9a-f]{4}")) {
      throw new InputException(
          "the line is cut short or edited: it does not end in its checksum" + REGENERATE);
    }
    List<String> content = words.subList(0, words.size() - 1);
    Status status = Names.parse(Status.class, "status", words.get(2));
    Map<GatedMetric, Double> metrics = new EnumMap<>(GatedMetric.class);
    for (String pair : content.subList(3, content.size())) {
      String[] parts = pair.split("=", 2);
      metrics.put(GatedMetric.named(parts[0]), Numbers.parse(parts.length == 2 ? parts[1] : ""));
    }
    if (!seal(content).equals(words.get(words.size() - 1))) {
      throw new InputException("the line was edited: it does not match its checksum" + REGENERATE);
    } else if (entries.put(words.get(1), new Baseline.Entry(status, metrics)) != null) {
      throw new InputException("case " + words.get(1) + " appears twice" + REGENERATE);
    }
  }

  private void end(String count) {
    if (!count.equals(Integer.toString(entries.size())) || entries.isEmpty()) {
      throw new InputException(
          "the end line counts '"
              + count
              + "' cases, but the file holds "
              + entries.size()
              + REGENERATE);
    } else if (!facts.keySet().containsAll(FACTS)) {
      throw new InputException("the file lacks one of the lines " + FACTS + REGENERATE);
    }
    ended = true;
  }
}
