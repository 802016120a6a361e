package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Plain;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a 3MF through Assimp, and from its XML the names of its objects. */
public final class ThreeMf implements AssimpNodes.Extras {
  /** By Assimp's names for them. */
  private final Map<String, String> names = new HashMap<>();

  private ThreeMf() {}

  public static void read(Path file, ByteBuffer bytes, ModelBuilder builder) {
    ThreeMf extras = new ThreeMf();
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> models =
          zip.stream()
              .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith(".model"))
              .toList();
      // Assimp reads only the root part, and passes over the others without a word.
      if (models.size() > 1) {
        throw new InputException(
            "its meshes are in several parts, by the production extension, which is not supported; export it as a plain 3MF or as STL");
      }
      for (ZipEntry model : models) {
        extras.readNames(zip.getInputStream(model));
      }
    } catch (IOException e) {
      throw new InputException("it is truncated, or not a 3MF: it is no whole ZIP archive");
    } catch (XMLStreamException e) {
      throw new InputException(
          "its model is not well-formed XML: "
              + Plain.line(String.valueOf(e.getMessage()).replace('\n', ' ')));
    }
    builder.up(UpAxis.Z);
    AssimpNodes.add(AssimpScene.from(bytes, "3mf"), extras, builder);
  }

  private void readNames(InputStream model) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(model);
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("object")) {
        String id = xml.getAttributeValue(null, "id");
        names.put(
            "Object_" + id,
            Objects.requireNonNullElse(xml.getAttributeValue(null, "name"), "object " + id));
      }
    }
  }

  @Override
  public String name(String node, String mesh) {
    return names.getOrDefault(node, node);
  }
}
