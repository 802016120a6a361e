package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an IFC through Assimp, which leaves out spaces and cuts openings, as a viewer does. */
public final class Ifc implements AssimpNodes.Extras {
  /** Assimp's name for a product is its class, its own name and its 22-character id. */
  private static final Pattern PRODUCT = Pattern.compile("Ifc[A-Za-z]+_(.+)_([\\w$]{22})");

  /** An entity's id, its history, and a name that has no escapes. */
  private static final Pattern NAMED =
      Pattern.compile("\\(\\s*'([\\w$]{22})'\\s*,[^,]*,\\s*'([^'\\\\]+)'\\s*,");

  /** By their ids, since Assimp takes the spaces out of names. */
  private final Map<String, String> names = new HashMap<>();

  private Ifc(String text) {
    NAMED.matcher(text).results().forEach(entity -> names.put(entity.group(1), entity.group(2)));
  }

  public static void read(ByteBuffer bytes, ModelBuilder builder) {
    String text = TextLines.all(bytes).strip().replace("\r\n", "\n").replace('\r', '\n');
    Matcher schema = Pattern.compile("FILE_SCHEMA\\s*\\(\\s*\\(\\s*'([^']*)'").matcher(text);
    if (!text.startsWith("ISO-10303-21")) {
      throw new InputException("it is not an IFC in STEP text, the only form that is supported");
    } else if (!text.contains("END-ISO-10303-21")) {
      throw new InputException("it is truncated: it ends without 'END-ISO-10303-21'");
    }
    String newer = schema.find() && !schema.group(1).startsWith("IFC2") ? schema.group(1) : "";
    builder.up(UpAxis.Z);
    AssimpNodes.add(imported(text, newer), new Ifc(text), builder);
    if (!newer.isEmpty()) {
      builder.note("only the shapes that IFC2X3 has too are drawn");
    }
  }

  private static AssimpScene imported(String text, String newerSchema) {
    try {
      return AssimpScene.from(text + "\n", "ifc");
    } catch (InputException e) {
      throw newerSchema.isEmpty()
          ? e
          : new InputException(
              "its schema "
                  + TextLines.quoted(newerSchema)
                  + " is not supported; export it as IFC2X3, or convert it to glTF");
    }
  }

  @Override
  public String name(String node, String mesh) {
    Matcher product = PRODUCT.matcher(node);
    return product.matches() ? names.getOrDefault(product.group(2), product.group(1)) : node;
  }
}
