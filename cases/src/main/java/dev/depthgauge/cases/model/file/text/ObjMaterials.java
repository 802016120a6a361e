package dev.depthgauge.cases.model.file.text;

import dev.depthgauge.cases.model.Alpha;
import dev.depthgauge.cases.model.file.input.InputFiles;
import dev.depthgauge.cases.model.file.input.TextLines;
import dev.depthgauge.text.InputException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/** The opacity of an OBJ's materials, from the material files that lie beside it. */
public final class ObjMaterials {
  private final Path model;
  private final Set<String> opened = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Alpha> alphas = new HashMap<>();

  ObjMaterials(Path model) {
    this.model = model;
  }

  /** The material files that an OBJ names, and that are there. */
  public static List<Path> filesOf(Path model, ByteBuffer bytes) {
    ObjMaterials materials = new ObjMaterials(model);
    TextLines text = new TextLines(bytes);
    while (text.next()) {
      if (text.word().equalsIgnoreCase("mtllib")) {
        boolean unused = materials.open(text.rest());
      }
    }
    return materials.files;
  }

  /**
   * Takes what follows {@code mtllib}: one name, which may have spaces, or several. False if none
   * can be read.
   */
  boolean open(String names) {
    return !opened.add(names)
        || read(names)
        || !Arrays.stream(names.split("\\s+")).filter(this::read).toList().isEmpty();
  }

  Alpha of(String material) {
    return alphas.getOrDefault(material, Alpha.OPAQUE);
  }

  private boolean read(String name) {
    try {
      Path file =
          model.resolveSibling(
              name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1));
      TextLines text = new TextLines(InputFiles.map(file));
      files.add(file);
      String material = "";
      while (text.next()) {
        switch (text.word().toLowerCase(Locale.ROOT)) {
          case "newmtl" -> material = text.rest();
          case "d" ->
              raise(
                  material,
                  text.rest().startsWith("-halo") ? Alpha.BLENDED : Alpha.ofOpacity(text.number()));
          // Exporters disagree on which end of Tr is opaque, so only what lies between counts.
          case "tr" ->
              raise(material, Math.abs(text.number() - 0.5) < 0.5 ? Alpha.BLENDED : Alpha.OPAQUE);
          case "map_d" -> raise(material, Alpha.CUT_OUT);
          default -> {}
        }
      }
      return true;
    } catch (InputException | InvalidPathException e) {
      return false;
    }
  }

  private void raise(String material, Alpha alpha) {
    alphas.merge(material, alpha, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
