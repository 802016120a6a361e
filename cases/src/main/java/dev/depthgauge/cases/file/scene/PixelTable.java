package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.text.Plain;
import java.util.List;
import java.util.stream.Stream;

/** The {@code [case.pixel]} table. */
final class PixelTable {
  /** A table has exactly one of these. */
  private static final List<String> TESTS =
      List.of("ids", "same-id", "depth", "depth-change", "frag-coord");

  static final List<String> KEYS =
      Stream.concat(Stream.of("at", "symptom", "verdict"), TESTS.stream()).toList();

  private PixelTable() {}

  static PixelRule read(Section table, List<NamedScene> frames) {
    Value place = table.require("at", "at = [13, 5]");
    int[] at = NumberLists.pixels(place, 2, "[x, y]");
    for (NamedScene frame : List.of(frames.get(0), frames.get(frames.size() - 1))) {
      if (!Rect.of(frame.scene().size()).holds(at[0], at[1])) {
        throw place.error("it lies outside the frame, which is " + frame.scene().size());
      }
    }
    List<String> given = TESTS.stream().filter(table::has).toList();
    if (given.size() != 1) {
      throw table.error("", "a pixel takes exactly one of " + String.join(", ", TESTS));
    }
    String test = given.get(0);
    Value value = table.find(test).orElseThrow();
    if (frames.size() < 2 && (test.equals("same-id") || test.equals("depth-change"))) {
      throw value.error("it compares the last frame with the first, and this case has only one");
    }
    boolean warns =
        table
            .find("verdict")
            .filter(word -> word.word(List.of("fail", "warn")).equals("warn"))
            .isPresent();
    return new PixelRule(
        at[0],
        at[1],
        allowed(test, value),
        warns ? Status.WARN : Status.FAIL,
        table.one("symptom", Plain::line).orElse("break the case's own rule"));
  }

  private static WrongPixel.Allowed allowed(String test, Value value) {
    if (test.equals("ids")) {
      return new WrongPixel.SurfaceIn(
          value.items().stream().map(id -> id.whole(0, Integer.MAX_VALUE)).toList());
    } else if (test.equals("same-id")) {
      if (!value.flag()) {
        throw value.error("it can only be true");
      }
      return new WrongPixel.SameSurface();
    }
    double[] ends = NumberLists.numbers(value, 2, "[least, most]");
    return switch (test) {
      case "depth" -> new WrongPixel.DepthIn(ends[0], ends[1]);
      case "depth-change" -> new WrongPixel.ChangeIn(ends[0], ends[1]);
      default -> new WrongPixel.ShownIn(ends[0], ends[1]);
    };
  }

  static void write(TomlText toml, PixelRule rule) {
    toml.wholes("at", rule.x(), rule.y());
    if (rule.allowed() instanceof WrongPixel.SurfaceIn surfaces) {
      toml.wholes("ids", surfaces.ids().stream().mapToInt(Integer::intValue).toArray());
    } else if (rule.allowed() instanceof WrongPixel.DepthIn range) {
      toml.numbers("depth", range.least(), range.most());
    } else if (rule.allowed() instanceof WrongPixel.ChangeIn range) {
      toml.numbers("depth-change", range.least(), range.most());
    } else if (rule.allowed() instanceof WrongPixel.ShownIn range) {
      toml.numbers("frag-coord", range.least(), range.most());
    } else {
      toml.flag("same-id", true, false);
    }
    toml.text("symptom", rule.symptom()).constant("verdict", rule.verdict(), Status.FAIL);
  }
}
