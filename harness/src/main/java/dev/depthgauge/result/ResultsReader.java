package dev.depthgauge.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads {@code results.jsonl}. Keys and line types that it does not know are ignored. */
public final class ResultsReader {
  private static final int LIMIT_MEGABYTES = 512;
  private static final Pattern CONFLICT = Pattern.compile("(<{7}|={7}|>{7}|\\|{7}).*");
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  private final Map<String, CaseResult> cases = new LinkedHashMap<>();
  private final Compactor compactor = new Compactor();
  private @Nullable RunHeader header;
  private boolean ended;
  private String whyStopped = "the file stops before the end of the run";

  private ResultsReader() {}

  /** Reads a results folder, or the file itself. A run that was cut short opens as unfinished. */
  public static Results read(Path path) {
    Path file = Files.isDirectory(path) ? path.resolve(Results.FILE_NAME) : path;
    OutdatedMark.refuse(file);
    String[] lines = TextFile.read(file, LIMIT_MEGABYTES).split("\n", -1);
    ResultsReader reader = new ResultsReader();
    String unfinished = null;
    for (int i = 0; i < lines.length; i++) {
      String place = file + ":" + (i + 1) + ": ";
      try {
        reader.take(lines[i].strip());
      } catch (JsonProcessingException e) {
        if (i < lines.length - 1 || reader.header == null || reader.ended) {
          throw new InputException(
              place
                  + "not valid JSON: "
                  + e.getOriginalMessage()
                      .lines()
                      .findFirst()
                      .orElse("")
                      .replaceAll(" \\(start marker.*", ""));
        }
        unfinished = place + "the last line is cut short";
      } catch (InputException e) {
        throw new InputException(place + e.getMessage());
      }
    }
    RunHeader header = reader.header;
    if (header == null) {
      throw new InputException(file + ":1: the file is empty");
    }
    String last = file + ":" + Math.max(1, lines.length - 1) + ": ";
    if (unfinished == null && !reader.ended) {
      unfinished = last + reader.whyStopped;
    } else if (unfinished == null && reader.cases.size() < header.selection().planned()) {
      unfinished =
          last
              + "it holds "
              + reader.cases.size()
              + " of the "
              + header.selection().planned()
              + " cases that line 1 announces";
    }
    return new Results(header, List.copyOf(reader.cases.values()), unfinished);
  }

  /** Whether a line is one that git leaves in a file whose merge was not resolved. */
  public static boolean isConflictMarker(String line) {
    return CONFLICT.matcher(line).matches();
  }

  private void take(String text) throws JsonProcessingException {
    if (text.isEmpty()) {
      return;
    } else if (isConflictMarker(text)) {
      throw new InputException("a merge conflict is not resolved");
    }
    Fields line = new Fields(JSON.readTree(text), "the line").require("type");
    String type = line.text("type");
    if (type.equals("run") != (header == null)) {
      throw new InputException(
          header == null
              ? "a results file starts with a line of type \"run\""
              : "a second run starts here; use `depthgauge merge` to join shards");
    } else if (type.equals("run")) {
      header = header(line);
    } else if (type.equals("end")) {
      ended = true;
    } else if (type.equals("stopped")) {
      whyStopped = line.text("why");
    } else if (type.equals("case")) {
      CaseResult result = compactor.compact(result(line.require("id", "status")));
      if (ended) {
        throw new InputException("a case follows the end of the run");
      } else if (cases.put(result.id(), result) != null) {
        throw new InputException("case " + result.id() + " appears twice");
      }
    }
  }

  private static RunHeader header(Fields line) {
    int version = line.require("formatVersion").whole("formatVersion");
    if (version != ResultLines.FORMAT_VERSION) {
      throw new InputException(
          "format version "
              + version
              + (version > ResultLines.FORMAT_VERSION
                  ? " is newer than this depthgauge reads; upgrade depthgauge"
                  : " does not exist"));
    }
    Fields device = line.require("device").object("device").require("renderer");
    Fields tool = line.object("tool");
    Fields selection = line.object("selection");
    return new RunHeader(
        new DeviceInfo(
            device.has("api") ? Names.parse(Api.class, "API", device.text("api")) : Api.GL,
            device.text("vendor"),
            device.text("renderer"),
            device.text("version"),
            device.text("id"),
            device.flag("software"),
            device.text("context"),
            device.whole("glsl"),
            device.whole("subpixelBits"),
            device.whole("maxSize"),
            device.whole("maxSamples"),
            device.list("features", feature -> feature.asText()),
            lacks(device.object("lacks")),
            device.map("formats", Fields::text),
            device.list("notes", note -> note.asText())),
        new Tool(tool.text("version"), tool.text("commit")),
        line.text("started"),
        new Selection(
            selection.text("description"),
            selection.text("size"),
            selection.text("digest"),
            selection.has("shard") ? Shard.parse(selection.text("shard")) : Shard.WHOLE,
            selection.whole("planned")),
        line.flag("strict"));
  }

  private static Map<Feature, String> lacks(Fields named) {
    Map<Feature, String> lacks = new EnumMap<>(Feature.class);
    for (Feature feature : Feature.values()) {
      if (named.has(Names.of(feature))) {
        lacks.put(feature, named.text(Names.of(feature)));
      }
    }
    return lacks;
  }

  private static CaseResult result(Fields line) {
    String id = line.text("id");
    Evidence evidence =
        new Evidence(
            line.text("depthDigest"),
            line.list(
                "histogram",
                bin ->
                    new Bin(
                        bin.path(0).doubleValue(),
                        bin.path(1).doubleValue(),
                        bin.path(2).longValue())),
            line.map("facts", Fields::text),
            line.list("pairs", pair -> PairJson.read(new Fields(pair, "a pair"))),
            line.map("images", Fields::text),
            line.text("output"));
    return new CaseResult(
        id,
        Names.parse(Status.class, "status", line.text("status")),
        line.text("message"),
        new Rule(
            line.has("family") ? line.text("family") : id.replaceFirst("^([^/]*/[^/]*)/.*", "$1"),
            line.text("rule"),
            line.text("spec")),
        line.map(
            "params",
            (params, key) ->
                params.node().path(key).isNumber()
                    ? (Object) params.number(key)
                    : params.node().path(key).asText()),
        line.map("metrics", Fields::number),
        evidence,
        new Execution(
            line.whole("index"),
            line.number("seconds"),
            line.has("repeatable") ? line.flag("repeatable") : null,
            line.text("rerun")));
  }
}
