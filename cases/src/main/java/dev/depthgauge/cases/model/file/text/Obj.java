package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.file.assembly.Material;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assembly.NodeTransforms;
import dev.depthgauge.cases.model.file.assembly.Presence;
import dev.depthgauge.cases.model.file.assimp.Faces;
import dev.depthgauge.cases.model.file.input.InputFiles;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Reads the vertices, faces and names of an OBJ. Assimp would narrow its coordinates to float32,
 * and so make faces coincide that the file keeps apart.
 */
public final class Obj {
  private final TextLines text;
  private final DoubleStream.Builder positions = DoubleStream.builder();
  private final Map<String, Map<Alpha, Faces>> parts = new LinkedHashMap<>();
  private final String unnamed;
  private final ObjMaterials materials;
  private Alpha alpha = Alpha.OPAQUE;
  private String object = "";
  private String name;
  private int vertices;
  private long triangles;
  private int highestIndex;
  private int highestLine;

  private Obj(Path file, ByteBuffer bytes) {
    text = new TextLines(bytes);
    materials = new ObjMaterials(file);
    unnamed = InputFiles.stem(file);
    name = unnamed;
  }

  public static void read(Path file, ByteBuffer bytes, ModelBuilder builder) {
    Obj obj = new Obj(file, bytes);
    while (obj.text.next()) {
      obj.statement(builder);
    }
    if (obj.highestIndex > obj.vertices) {
      throw new InputException(
          "line "
              + obj.highestLine
              + ": the vertex index "
              + obj.highestIndex
              + " is out of range; the file has "
              + obj.vertices
              + " vertices");
    } else if (obj.vertices == 0) {
      throw new InputException("it is not an OBJ model: no line gives a vertex");
    }
    double[] positions = obj.positions.build().toArray();
    obj.parts.forEach(
        (name, surfaces) -> {
          // A group is excluded by its own name, as well as by that under its object.
          int part =
              builder.part(
                  name,
                  name,
                  builder.presence(name.substring(name.indexOf('/') + 1), Presence.DRAWN));
          surfaces.forEach(
              (alpha, faces) ->
                  builder.add(
                      part,
                      faces.over(positions, false),
                      NodeTransforms.IDENTITY,
                      new Material(false, alpha)));
        });
  }

  private void statement(ModelBuilder builder) {
    switch (text.word().toLowerCase(Locale.ROOT)) {
      case "v" -> {
        text.joinContinued();
        positions.add(text.coordinate()).add(text.coordinate()).add(text.coordinate());
        vertices++;
      }
      case "f" -> face();
      case "o" -> {
        object = text.rest();
        name = object.isEmpty() ? unnamed : object;
      }
      case "g" -> {
        String group = text.rest();
        if (group.isEmpty() || group.equals("default") || group.equals(object)) {
          name = object.isEmpty() ? unnamed : object;
        } else {
          name = object.isEmpty() ? group : object + "/" + group;
        }
      }
      case "mtllib" -> {
        if (!materials.open(text.rest())) {
          builder.note(
              "the material file "
                  + TextLines.quoted(text.rest())
                  + " cannot be read, so its materials are opaque");
        }
      }
      case "usemtl" -> alpha = materials.of(text.rest());
      case "l", "p" -> builder.note(ModelBuilder.POINTS_AND_LINES);
      case "surf" -> builder.note("free-form surfaces are not drawn");
      default -> {}
    }
  }

  private void face() {
    text.joinContinued();
    Faces faces =
        parts
            .computeIfAbsent(name, key -> new EnumMap<>(Alpha.class))
            .computeIfAbsent(alpha, key -> new Faces());
    while (text.hasWord()) {
      faces.corner(index(text.word()));
    }
    int more = faces.endFace();
    if (more == 0) {
      throw text.error("a face needs three vertices; is the file truncated?");
    }
    triangles += more;
    ModelLimits.requireWithinLimit(triangles);
  }

  /** Indices count from 1, or back from the latest vertex if negative. */
  private int index(String corner) {
    int slash = corner.indexOf('/');
    int index;
    try {
      index = Integer.parseInt(corner, 0, slash < 0 ? corner.length() : slash, 10);
    } catch (NumberFormatException e) {
      throw text.error(TextLines.quoted(corner) + " is not a vertex index");
    }
    if (index == 0 || index < -vertices) {
      throw text.error(
          "the vertex index "
              + index
              + " is out of range; "
              + vertices
              + " vertices come before it, counted from 1");
    } else if (index > highestIndex) {
      highestIndex = index;
      highestLine = text.lineNumber();
    }
    return index < 0 ? vertices + index : index - 1;
  }
}
