package dev.depthgauge.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.text.Names;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the lines of {@code results.jsonl}, as {@code docs/files.md} describes them. */
public final class ResultLines {
  public static final int FORMAT_VERSION = 1;

  private static final JsonFactory JSON = new JsonFactory();

  private ResultLines() {}

  /** Loads the JSON library, for a thread with time to spare before the first line. */
  public static void load() {
    json(object("figures", List.of(0.5)));
  }

  public static String header(RunHeader header) {
    Selection selection = header.selection();
    return json(
        object(
            "type",
            "run",
            "formatVersion",
            FORMAT_VERSION,
            "device",
            device(header.device()),
            "tool",
            object("version", header.tool().version(), "commit", header.tool().commit()),
            "started",
            header.started(),
            "strict",
            header.strict(),
            "selection",
            object(
                "description",
                selection.description(),
                "size",
                selection.size(),
                "digest",
                selection.digest(),
                "shard",
                selection.shard().toString(),
                "planned",
                selection.planned())));
  }

  public static Map<String, Object> device(DeviceInfo device) {
    Map<String, String> lacks = new LinkedHashMap<>();
    device.lacks().forEach((feature, takes) -> lacks.put(Names.of(feature), takes));
    return object(
        "api",
        Names.of(device.api()),
        "vendor",
        device.vendor(),
        "renderer",
        device.renderer(),
        "version",
        device.version(),
        "id",
        device.id().isEmpty() ? null : device.id(),
        "software",
        device.software(),
        "context",
        device.context(),
        "glsl",
        device.glsl(),
        "subpixelBits",
        device.subpixelBits(),
        "maxSize",
        device.maxSize(),
        "maxSamples",
        device.maxSamples(),
        "features",
        device.features(),
        "lacks",
        lacks,
        "formats",
        device.formats(),
        "notes",
        device.notes().isEmpty() ? null : device.notes());
  }

  public static String of(CaseResult result) {
    Evidence evidence = result.evidence();
    Execution execution = result.execution();
    Map<String, Object> line =
        object(
            "type",
            "case",
            "id",
            result.id(),
            "status",
            result.status().toString(),
            "message",
            result.message(),
            "params",
            result.params(),
            "metrics",
            result.metrics(),
            "family",
            result.family(),
            "rule",
            result.rule().text(),
            "spec",
            result.rule().spec(),
            "depthDigest",
            evidence.depthDigest(),
            "histogram",
            evidence.histogram().stream()
                .map(bin -> List.<Number>of(bin.from(), bin.to(), bin.count()))
                .toList(),
            "facts",
            evidence.facts(),
            "pairs",
            evidence.pairs().stream().map(PairJson::write).toList(),
            "images",
            evidence.images(),
            "output",
            evidence.output(),
            "index",
            execution.index(),
            "seconds",
            execution.seconds(),
            "repeatable",
            execution.repeatable(),
            "rerun",
            execution.rerun());
    for (String optional :
        List.of(
            "message", "spec", "depthDigest", "histogram", "facts", "pairs", "images", "output")) {
      line.computeIfPresent(
          optional,
          (key, value) -> List.of("", List.of(), Map.of()).contains(value) ? null : value);
    }
    return json(line);
  }

  /** The profile and the end mark. */
  static String closing(Profile profile) {
    Map<String, Object> formats = new LinkedHashMap<>();
    profile
        .formats()
        .forEach(
            (name, format) ->
                formats.put(
                    name,
                    object(
                        "granted",
                        format.granted(),
                        "effectiveBits",
                        format.effectiveBits(),
                        "rounding",
                        format.rounding(),
                        "offsetUnitSteps",
                        format.offsetUnitSteps(),
                        "testsAs",
                        format.testsAs())));
    return json(
            object(
                "type",
                "profile",
                "formats",
                formats,
                "claimedSubpixelBits",
                profile.claimedSubpixelBits(),
                "measuredSubpixelBits",
                profile.measuredSubpixelBits(),
                "reversedZGain",
                profile.reversedZGain()))
        + "\n"
        + json(object("type", "end"));
  }

  /** The last line of a run that ended before its last case. */
  static String stopped(String why) {
    return json(object("type", "stopped", "why", why));
  }

  /** Keys and values in turn; a null value leaves its key out. */
  static Map<String, Object> object(@Nullable Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      Object value = keysAndValues[i + 1];
      if (value != null) {
        object.put(String.valueOf(keysAndValues[i]), value);
      }
    }
    return object;
  }

  /** One line of JSON from maps, lists, strings, booleans, nulls and finite numbers. */
  public static String json(Object value) {
    // The streaming API, as the object mapper would add a fifth of a second to every start.
    StringWriter text = new StringWriter();
    try (JsonGenerator out = JSON.createGenerator(text)) {
      write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) < 1e15) {
      out.writeNumber(number.longValue());
    } else {
      out.writeObject(value);
    }
  }
}
