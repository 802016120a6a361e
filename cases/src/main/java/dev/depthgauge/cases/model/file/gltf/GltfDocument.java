package dev.depthgauge.cases.model.file.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NumericNode;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import dev.depthgauge.cases.model.file.input.InputFiles;
import dev.depthgauge.cases.model.file.input.LegacyText;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a glTF or GLB, and its buffers, which come from the file itself or the local disk.
 */
public final class GltfDocument {
  static final int MAGIC = 0x46546c67;
  static final int JSON_CHUNK = 0x4e4f534a;
  static final int BINARY_CHUNK = 0x004e4942;
  static final String DRACO = "KHR_draco_mesh_compression";
  static final String INSTANCING = "EXT_mesh_gpu_instancing";

  /** Extensions that are understood, or that do not bear on where triangles are. */
  private static final Pattern ACCEPTED =
      Pattern.compile(
          DRACO
              + "|"
              + INSTANCING
              + "|KHR_mesh_quantization|KHR_node_visibility|(EXT|KHR)_meshopt_compression|MSFT_lod"
              + "|VRM|VRMC_\\w+"
              + "|[A-Z0-9]+_(materials|texture|lights|techniques|animation|xmp)\\w*");

  private static final Pattern REMOTE =
      Pattern.compile("([a-zA-Z][\\w+.-]+:|[/\\\\]{2}).*", Pattern.DOTALL);

  private final Path file;
  private final JsonNode root;
  private final @Nullable ByteBuffer embedded;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  private final Map<JsonNode, ByteBuffer> unpacked = new HashMap<>();

  /** glTF lets a whole number be written as 3.0, which Assimp does not take. */
  private static final class WholeNumbers extends JsonNodeFactory {
    @Override
    public NumericNode numberNode(double value) {
      return value == (int) value ? numberNode((int) value) : super.numberNode(value);
    }
  }

  private GltfDocument(Path file, ByteBuffer json, @Nullable ByteBuffer embedded) {
    this.file = file;
    this.embedded = embedded;
    root = parse(json);
    String version = root.path("asset").path("version").asText();
    if (!version.startsWith("2")) {
      throw new InputException(
          version.isEmpty()
              ? "it is not a glTF model: it has no asset.version"
              : "glTF version "
                  + TextLines.quoted(version)
                  + (version.startsWith("1") || version.startsWith("0")
                      ? " is too old"
                      : " is not supported")
                  + "; convert it to 2.0");
    }
    for (JsonNode extension : root.path("extensionsRequired")) {
      if (!ACCEPTED.matcher(extension.asText()).matches()) {
        throw new InputException(
            "it needs the glTF extension "
                + TextLines.quoted(extension.asText())
                + ", which is not supported; export it without that");
      }
    }
  }

  public static GltfDocument of(Path file, ByteBuffer bytes) {
    if (bytes.limit() < 4 || bytes.getInt(0) != MAGIC) {
      return new GltfDocument(file, bytes, null);
    } else if (bytes.limit() >= 8 && bytes.getInt(4) != 2) {
      throw new InputException(
          "GLB version "
              + bytes.getInt(4)
              + (bytes.getInt(4) < 2 ? " is too old" : " is not supported")
              + "; convert it to 2");
    }
    ByteBuffer json = chunk(bytes, 12);
    int next = 20 + json.limit();
    boolean more = next < bytes.getInt(8);
    return new GltfDocument(file, json, more ? chunk(bytes, next) : null);
  }

  private static ByteBuffer chunk(ByteBuffer bytes, int at) {
    long end = at + 8L + (at + 8L > bytes.limit() ? 0 : Integer.toUnsignedLong(bytes.getInt(at)));
    if (end > bytes.limit()) {
      throw new InputException(
          "it is truncated: a chunk ends at byte "
              + Numbers.count(end)
              + ", but the file has "
              + Numbers.count(bytes.limit()));
    }
    return bytes.slice(at + 8, (int) end - at - 8);
  }

  private static JsonNode parse(ByteBuffer json) {
    // A data URI is one string as long as its buffer.
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
            .build();
    try {
      ObjectMapper mapper = new ObjectMapper(factory).setNodeFactory(new WholeNumbers());
      try {
        return mapper.readTree(new ByteBufferBackedInputStream(json.duplicate()));
      } catch (JsonProcessingException e) {
        if (!e.getOriginalMessage().contains("UTF-8")) {
          throw e;
        }
        // Some exporters write names in their system's code page.
        return mapper.readTree(LegacyText.decode(json, "\\\\x").replace("\uFEFF", ""));
      }
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      String cause = e.getOriginalMessage();
      throw new InputException(
          (place == null
                  ? ""
                  : "line " + place.getLineNr() + ", column " + place.getColumnNr() + ": ")
              + (cause.contains("end-of-input")
                  ? "the file is truncated"
                  : "not the JSON of a glTF model: "
                      + Plain.line(cause.replaceFirst("(?s)(: | \\((?!code)).*", ""))));
    } catch (IOException e) {
      throw new InputException("it is not a glTF model: it is neither JSON text nor GLB");
    }
  }

  /** The extensions that the file may do without, and that are not understood. */
  List<String> ignoredExtensions() {
    return root.path("extensionsUsed")
        .valueStream()
        .map(JsonNode::asText)
        .filter(name -> !ACCEPTED.matcher(name).matches())
        .toList();
  }

  JsonNode root() {
    return root;
  }

  /** The item of a top-level list that an index refers to. */
  JsonNode item(String list, JsonNode index) {
    JsonNode item = root.path(list).path(index.isInt() ? index.intValue() : -1);
    if (!item.isObject()) {
      throw new InputException(
          index.isMissingNode()
              ? "a reference to one of its " + list + " is missing"
              : "it refers to "
                  + list
                  + "["
                  + Plain.line(index.toString())
                  + "], which does not exist");
    }
    return item;
  }

  /** The bytes of a buffer view. */
  ByteBuffer view(JsonNode index) {
    JsonNode view = item("bufferViews", index);
    String name = "bufferViews[" + index + "]";
    for (Map.Entry<String, JsonNode> extension : view.path("extensions").properties()) {
      if (extension.getKey().endsWith("_meshopt_compression")) {
        JsonNode packed = extension.getValue();
        return unpacked
            .computeIfAbsent(index, key -> GltfMeshopt.decode(name, packed, range(name, packed)))
            .duplicate()
            .order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return range(name, view);
  }

  private ByteBuffer range(String name, JsonNode view) {
    JsonNode declared = item("buffers", view.path("buffer"));
    ByteBuffer buffer =
        buffers.computeIfAbsent(view.path("buffer").intValue(), number -> load(number, declared));
    long offset = view.path("byteOffset").asLong();
    long length = view.path("byteLength").asLong();
    if (offset < 0 || length < 0 || length > buffer.limit() - offset) {
      throw new InputException(name + " reaches past the end of its buffer");
    }
    return buffer.slice((int) offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer load(int number, JsonNode declared) {
    String name = "buffers[" + number + "]";
    String uri = declared.path("uri").asText();
    ByteBuffer bytes = uri.isEmpty() ? embedded : resolve(name, uri);
    long length = declared.path("byteLength").asLong();
    if (bytes == null) {
      throw new InputException(name + " has no data");
    } else if (bytes.limit() < length) {
      throw new InputException(
          name
              + (uri.isEmpty() || uri.startsWith("data:") ? "" : ", " + TextLines.quoted(uri) + ",")
              + " is truncated: it has "
              + Numbers.count(bytes.limit())
              + " of "
              + Numbers.count(length)
              + " bytes");
    }
    return bytes;
  }

  private ByteBuffer resolve(String name, String uri) {
    if (uri.startsWith("data:")) {
      try {
        return ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
      } catch (IllegalArgumentException e) {
        throw new InputException(name + " is not valid base64");
      }
    }
    return InputFiles.map(path(name, uri));
  }

  /** The files that the buffers lie in. */
  public Stream<Path> bufferFiles() {
    return root.path("buffers")
        .valueStream()
        .map(buffer -> buffer.path("uri").asText())
        .filter(uri -> !uri.isEmpty() && !uri.startsWith("data:"))
        .map(uri -> path("a buffer", uri));
  }

  private Path path(String name, String uri) {
    // A percent sign that starts no escape is part of the name, as many exporters leave it.
    String path =
        URLDecoder.decode(
            uri.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"),
            StandardCharsets.UTF_8);
    if (REMOTE.matcher(path).matches()) {
      throw new InputException(
          name
              + " is at "
              + TextLines.quoted(uri)
              + "; nothing is fetched from a network, so put it beside the model");
    }
    try {
      return file.resolveSibling(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(
          name + " has the URI " + TextLines.quoted(uri) + ", which is no file name");
    }
  }
}
