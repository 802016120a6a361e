package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assimp.Faces;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads an OFF. Assimp would narrow its coordinates to float32, and drop its larger polygons. */
public final class Off {
  private final TextLines text;

  private Off(ByteBuffer bytes) {
    text = new TextLines(bytes);
  }

  public static void read(ByteBuffer bytes, String name, ModelBuilder builder) {
    builder.add(name, name, new Off(bytes).geometry());
  }

  private Geometry geometry() {
    int vertices = header();
    int polygons = whole(word());
    ModelLimits.requireWithinLimit(polygons);
    DoubleStream.Builder positions = DoubleStream.builder();
    // What follows the coordinates or the indices on a line is a normal or a colour.
    for (int i = 0; i < vertices; i++) {
      nextLine();
      positions.add(text.coordinate()).add(text.coordinate()).add(text.coordinate());
    }
    Faces faces = new Faces();
    long triangles = 0;
    for (int i = 0; i < polygons; i++) {
      nextLine();
      for (int corners = whole(word()); corners > 0; corners--) {
        int index = whole(word());
        if (index >= vertices) {
          throw text.error(
              "the vertex index "
                  + index
                  + " is out of range; the file has "
                  + vertices
                  + " vertices");
        }
        faces.corner(index);
      }
      triangles += faces.endFace();
      ModelLimits.requireWithinLimit(triangles);
    }
    return faces.over(positions.build().toArray(), false);
  }

  /** Reads up to the number of vertices. The keyword is optional, and may run into that number. */
  private int header() {
    Matcher first =
        Pattern.compile("(?i)(?:(?:ST)?C?N?(4?n?)OFF)?(\\d*)")
            .matcher(text.next() ? text.word() : "?");
    if (!first.matches()) {
      throw new InputException("it is not an OFF model: it does not start with 'OFF'");
    } else if (first.group(1) != null && !first.group(1).isEmpty()) {
      throw new InputException("an OFF in other than three dimensions is not supported");
    } else if (text.rest().equalsIgnoreCase("BINARY")) {
      throw new InputException("binary OFF is not supported; export it as text");
    }
    return whole(first.group(2).isEmpty() ? word() : first.group(2));
  }

  private void nextLine() {
    if (!text.next()) {
      throw text.error("the file is truncated: it ends before all that its header counts");
    }
  }

  private String word() {
    if (!text.hasWord()) {
      nextLine();
    }
    return text.word();
  }

  private int whole(String word) {
    if (word.length() > 9 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw text.error(TextLines.quoted(word) + " is not a count or an index");
    }
    return Integer.parseInt(word);
  }
}
