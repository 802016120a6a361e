package dev.depthgauge.cases.model.file.assimp;

import dev.depthgauge.cases.model.UpAxis;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.Omissions;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a DXF through Assimp, which makes a part of each layer. Its groups are read here for the
 * layers that are off, the entities that are invisible, and those that Assimp passes over.
 */
public final class Dxf implements AssimpNodes.Extras {
  private static final Set<String> NOT_READ =
      Set.of(
          "3DSOLID",
          "BODY",
          "REGION",
          "MESH",
          "SOLID",
          "SURFACE",
          "PLANESURFACE",
          "EXTRUDEDSURFACE",
          "LOFTEDSURFACE",
          "REVOLVEDSURFACE",
          "SWEPTSURFACE",
          "NURBSURFACE");

  /** The flag of a layer that is frozen. One that is off has a negative colour. */
  private static final int FROZEN = 1;

  private final Set<String> hiddenLayers = new HashSet<>();

  /** A record: its kind, the value of each group code, and its lines. */
  private record Entity(String kind, Map<String, String> groups, List<String> lines) {
    int whole(String code) {
      String value = groups.getOrDefault(code, "");
      return value.matches("-?\\d{1,9}") ? Integer.parseInt(value) : 0;
    }
  }

  private Dxf() {}

  public static void read(ByteBuffer bytes, ModelBuilder builder) {
    if (TextLines.head(bytes).startsWith("AutoCAD Binary DXF")) {
      throw new InputException("binary DXF is not supported; export it as text");
    }
    Dxf extras = new Dxf();
    String shown = extras.shown(TextLines.all(bytes).stripLeading().lines().toList(), builder);
    builder.up(UpAxis.Z);
    AssimpNodes.add(AssimpScene.from(shown, "dxf"), extras, builder);
  }

  /**
   * The file's text without its invisible entities. Lines come in pairs: a code, then its value.
   */
  private String shown(List<String> lines, ModelBuilder builder) {
    if (lines.isEmpty() || !lines.get(0).strip().matches("\\d+")) {
      throw new InputException("it is not a DXF model: it does not start with a group code");
    }
    StringBuilder text = new StringBuilder();
    Set<String> notRead = new LinkedHashSet<>();
    boolean faces = false;
    boolean invisible = false;
    for (int at = 0; at + 1 < lines.size(); ) {
      Entity entity = entity(lines, at);
      at += entity.lines.size();
      if (entity.kind.equals("LAYER")
          && (entity.whole("62") < 0 || (entity.whole("70") & FROZEN) != 0)) {
        hiddenLayers.add(entity.groups.getOrDefault("2", ""));
      } else if (NOT_READ.contains(entity.kind)) {
        notRead.add(entity.kind);
      }
      faces |= entity.kind.equals("3DFACE") || entity.kind.equals("POLYLINE");
      // The vertices of a polyline go with it.
      invisible =
          entity.kind.matches("VERTEX|SEQEND")
              ? invisible
              : entity.whole("60") == 1 && entity.groups.containsKey("8");
      if (invisible) {
        builder.note("entities that are marked invisible are not drawn");
      } else {
        entity.lines.forEach(line -> text.append(line.strip()).append('\n'));
      }
      if (entity.kind.equals("EOF")) {
        return noted(text, notRead, faces, builder);
      }
    }
    throw new InputException("it is truncated: it ends without 'EOF'");
  }

  private static String noted(
      StringBuilder text, Set<String> notRead, boolean faces, ModelBuilder builder) {
    String unsupported =
        "entities that are not supported, and not drawn: " + Omissions.some(notRead);
    if (!faces) {
      throw new InputException(
          "it holds no 3DFACE and no polyface mesh"
              + (notRead.isEmpty() ? "" : "; " + unsupported));
    } else if (!notRead.isEmpty()) {
      builder.note(unsupported);
    }
    return text.toString();
  }

  /** The groups from a line up to the next with the code 0. */
  private static Entity entity(List<String> lines, int start) {
    Map<String, String> groups = new HashMap<>();
    int end = start;
    do {
      groups.putIfAbsent(lines.get(end).strip(), lines.get(end + 1).strip());
      end += 2;
    } while (end + 1 < lines.size() && !lines.get(end).strip().equals("0"));
    return new Entity(groups.getOrDefault("0", ""), groups, lines.subList(start, end));
  }

  @Override
  public String name(String node, String mesh) {
    return mesh;
  }

  @Override
  public boolean hidesPart(String layer) {
    return hiddenLayers.contains(layer);
  }

  @Override
  public boolean twoSided() {
    return true;
  }
}
