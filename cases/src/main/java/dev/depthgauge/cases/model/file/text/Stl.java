package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.file.assembly.Geometry;
import dev.depthgauge.cases.model.file.assembly.ModelBuilder;
import dev.depthgauge.cases.model.file.assimp.AssimpScene;
import dev.depthgauge.cases.model.file.assimp.Faces;
import dev.depthgauge.cases.model.file.input.ModelLimits;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Reads an STL: the binary kind through Assimp, and text here, to keep all of its digits. */
public final class Stl {
  private static final int HEADER = 84;
  private static final int FACET = 50;

  private Stl() {}

  public static void read(ByteBuffer bytes, String unnamed, ModelBuilder builder) {
    long facets = bytes.limit() < HEADER ? 0 : Integer.toUnsignedLong(bytes.getInt(HEADER - 4));
    long length = HEADER + FACET * facets;
    // Binary files too may start with "solid", but text has no zero character.
    String head = TextLines.head(bytes).toLowerCase(Locale.ROOT);
    if (length != bytes.limit() && head.startsWith("solid") && head.indexOf(0) < 0) {
      readText(new TextLines(bytes), unnamed, builder);
    } else if (length > bytes.limit()) {
      throw new InputException(
          "it is truncated, or not an STL: its header calls for "
              + Numbers.count(length)
              + " bytes, but it has "
              + Numbers.count(bytes.limit()));
    } else if (bytes.limit() - length >= FACET) {
      throw new InputException(
          "its header counts " + Numbers.count(facets) + " triangles, but the file holds more");
    } else if (facets > 0) {
      ModelLimits.requireWithinLimit(facets);
      try (AssimpScene scene = AssimpScene.from(bytes.slice(0, (int) length), "stl")) {
        builder.add(unnamed, unnamed, scene.geometry(0));
      }
    }
  }

  private static void readText(TextLines text, String unnamed, ModelBuilder builder) {
    while (text.next()) {
      if (text.word().equalsIgnoreCase("solid")) {
        String name = text.rest();
        builder.add(name.isEmpty() ? unnamed : name, "line " + text.lineNumber(), solid(text));
      }
    }
  }

  private static Geometry solid(TextLines text) {
    DoubleStream.Builder positions = DoubleStream.builder();
    Faces faces = new Faces();
    int vertices = 0;
    while (text.next()) {
      while (text.hasWord()) {
        switch (text.word().toLowerCase(Locale.ROOT)) {
          case "vertex" -> {
            positions.add(text.coordinate()).add(text.coordinate()).add(text.coordinate());
            faces.corner(vertices++);
          }
          case "endfacet" -> {
            if (faces.endFace() == 0) {
              throw text.error("a facet needs three vertices");
            }
            ModelLimits.requireWithinLimit(vertices / 3);
          }
          case "endsolid" -> {
            return faces.over(positions.build().toArray(), false);
          }
          default -> {}
        }
      }
    }
    throw text.error("the file is truncated: it ends without 'endsolid'");
  }
}
