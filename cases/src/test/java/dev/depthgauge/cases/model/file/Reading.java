package dev.depthgauge.cases.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.depthgauge.cases.model.Model;
import dev.depthgauge.cases.model.Part;
import dev.depthgauge.cases.model.check.Shapes;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.text.InputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that read models. */
public abstract class Reading {
  @TempDir Path folder;

  public Model read(String name, String text) {
    return ModelFile.read(Shapes.write(folder.resolve(name), text));
  }

  public Model read(String name, byte[] bytes) {
    return ModelFile.read(Shapes.write(folder.resolve(name), bytes));
  }

  public void refused(String name, String text, String... words) {
    refused(name, text.getBytes(StandardCharsets.UTF_8), words);
  }

  public void refused(String name, byte[] bytes, String... words) {
    assertThatThrownBy(() -> read(name, bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name)
        .hasMessageContainingAll(words);
  }

  public static List<String> names(Model model) {
    return model.parts().stream().map(Part::name).toList();
  }

  public static void assertNear(Vec3 actual, Vec3 expected) {
    assertThat(actual.minus(expected).length())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-5);
  }

  public static void assertBounds(Model model, Vec3 low, Vec3 high) {
    assertNear(model.bounds().low(), low);
    assertNear(model.bounds().high(), high);
  }

  public static List<Vec3> corners(Model model) {
    return IntStream.range(0, 3 * model.mesh().triangles())
        .mapToObj(i -> Shapes.corner(model.mesh(), i))
        .toList();
  }

  /** Each triangle's area along z: positive if it faces +z. */
  public static double[] areas(Model model) {
    List<Vec3> corners = corners(model);
    return IntStream.range(0, corners.size() / 3)
        .mapToDouble(
            i ->
                corners
                        .get(3 * i + 1)
                        .minus(corners.get(3 * i))
                        .cross(corners.get(3 * i + 2).minus(corners.get(3 * i)))
                        .z()
                    / 2)
        .toArray();
  }
}
