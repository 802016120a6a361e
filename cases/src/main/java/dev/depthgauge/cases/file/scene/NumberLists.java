package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import org.jspecify.annotations.Nullable;

/** Reads and writes the short lists of numbers that several tables have. */
final class NumberLists {
  /** Past any target, and small enough that no sum of two overflows. */
  private static final int FARTHEST = 1 << 20;

  private NumberLists() {}

  static double[] numbers(Value value, int count, String form) {
    return value.items(count, form).stream().mapToDouble(Value::number).toArray();
  }

  static int[] pixels(Value value, int count, String form) {
    return value.items(count, form).stream()
        .mapToInt(item -> item.whole(-FARTHEST, FARTHEST))
        .toArray();
  }

  static Vec3 point(Value value) {
    double[] xyz = numbers(value, 3, "[x, y, z]");
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  static double[] coordinates(Vec3 point) {
    return new double[] {point.x(), point.y(), point.z()};
  }

  /** Null if the key is absent. */
  static @Nullable Rect rect(Section section, String key) {
    return section.find(key).map(NumberLists::rect).orElse(null);
  }

  /** All of an image if the key is absent. */
  static Rect rect(Section section, String key, Size image) {
    return section.find(key).map(NumberLists::rect).orElse(Rect.of(image));
  }

  private static Rect rect(Value value) {
    int[] sides = pixels(value, 4, "[x, y, width, height]");
    return new Rect(sides[0], sides[1], sides[2], sides[3]);
  }

  static void write(TomlText toml, String key, @Nullable Rect rect) {
    if (rect != null) {
      toml.wholes(key, rect.x(), rect.y(), rect.width(), rect.height());
    }
  }
}
