package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The triangles of a case: those of its {@code [[case.mesh]]} tables, and those of its draws. */
final class MeshTables {
  private static final List<String> KEYS = List.of("name", "vertices", "triangles");

  /** Up to this many are written corner by corner, which is easier to read than indices. */
  private static final int MOST_UNINDEXED = 8;

  private final Map<String, Mesh> byName = new LinkedHashMap<>();
  private final Map<Section, Mesh> byStep = new HashMap<>();

  /** Draws of one mesh must give equal depths, and so must those that spell out the same one. */
  private final Map<List<Double>, Mesh> byCoordinates = new HashMap<>();

  MeshTables(List<Section> tables) {
    for (Section table : tables) {
      Value name = table.allowing(KEYS).require("name", "name = \"floor\"");
      if (byName.put(name.text(), Mesh.wrap(readCoordinates(table))) != null) {
        throw name.error("an earlier mesh has this name too");
      }
    }
  }

  /** The mesh that a draw names or spells out. */
  Mesh of(Section draw) {
    Optional<Value> name = draw.find("mesh");
    if (name.isEmpty()) {
      return byStep.computeIfAbsent(draw, this::spelledOut);
    } else if (draw.has("vertices") || draw.has("triangles")) {
      throw name.get().error("a draw names a mesh or has vertices of its own, not both");
    } else if (byName.isEmpty()) {
      throw name.get().error("this case has no [[case.mesh]] table");
    }
    Mesh named = byName.get(name.get().text());
    return named != null
        ? named
        : Objects.requireNonNull(byName.get(name.get().word(byName.keySet())));
  }

  private Mesh spelledOut(Section draw) {
    double[] coordinates = readCoordinates(draw);
    return byCoordinates.computeIfAbsent(boxed(coordinates), key -> Mesh.wrap(coordinates));
  }

  private static double[] readCoordinates(Section table) {
    Value given = table.require("vertices", "vertices = [[-1, -1, 0], [1, -1, 0], [0, 1, 0]]");
    List<Vec3> vertices = given.items().stream().map(NumberLists::point).toList();
    if (!table.has("triangles") && vertices.size() % 3 != 0) {
      throw given.error(
          "there are "
              + vertices.size()
              + ", and each triangle takes three; to share vertices, list their indices in 'triangles'");
    }
    Stream<Vec3> corners =
        table.has("triangles")
            ? table.items("triangles").stream()
                .flatMap(triangle -> triangle.items(3, "three indices, like [0, 1, 2]").stream())
                .map(index -> vertices.get(index.whole(0, vertices.size() - 1)))
            : vertices.stream();
    return corners.map(NumberLists::coordinates).flatMapToDouble(DoubleStream::of).toArray();
  }

  private static List<Double> boxed(double[] coordinates) {
    return DoubleStream.of(coordinates).boxed().toList();
  }

  /**
   * Names the meshes that cannot be written into a draw: those that several draws share, and those
   * that only look like another.
   *
   * @param draws all that are written, each as often as it is written
   */
  static Map<Mesh, String> namesFor(List<Draw> draws) {
    Map<List<Double>, List<Mesh>> alike = new LinkedHashMap<>();
    Map<Mesh, List<Double>> coordinates = new HashMap<>();
    for (Draw draw : draws) {
      List<Double> key =
          coordinates.computeIfAbsent(
              draw.mesh(), mesh -> corners(mesh).flatMap(List::stream).toList());
      alike.computeIfAbsent(key, any -> new ArrayList<>()).add(draw.mesh());
    }
    Map<Mesh, String> names = new LinkedHashMap<>();
    alike.values().stream()
        .filter(uses -> uses.size() > 1)
        .flatMap(List::stream)
        .forEach(mesh -> names.putIfAbsent(mesh, "mesh-" + (names.size() + 1)));
    return names;
  }

  static void write(TomlText toml, Mesh mesh) {
    List<List<Double>> corners = corners(mesh).toList();
    Map<List<Double>, Integer> indices = new LinkedHashMap<>();
    corners.forEach(corner -> indices.putIfAbsent(corner, indices.size()));
    if (mesh.triangles() <= MOST_UNINDEXED || indices.size() == corners.size()) {
      toml.rows("vertices", unboxed(corners));
      return;
    }
    toml.rows("vertices", unboxed(indices.keySet()));
    toml.rows(
        "triangles",
        IntStream.range(0, mesh.triangles())
            .mapToObj(i -> corners.subList(3 * i, 3 * i + 3))
            .map(triangle -> triangle.stream().mapToDouble(indices::get).toArray())
            .toList());
  }

  private static Stream<List<Double>> corners(Mesh mesh) {
    return IntStream.range(0, 3 * mesh.triangles())
        .mapToObj(
            i -> List.of(mesh.coordinate(i, 0), mesh.coordinate(i, 1), mesh.coordinate(i, 2)));
  }

  private static List<double[]> unboxed(Collection<List<Double>> corners) {
    return corners.stream()
        .map(corner -> corner.stream().mapToDouble(Double::doubleValue).toArray())
        .toList();
  }
}
