package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.cases.file.toml.Value;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The {@code [[case.target]]} tables of a frame, and the keys by which steps name their slices. */
final class TargetTables {
  private static final List<String> KEYS =
      List.of("name", "kind", "size", "format", "samples", "layers", "levels", "colour");
  private static final Pattern SIZE = Pattern.compile("(\\d{1,6})\\s*[xX×]\\s*(\\d{1,6})");

  private final List<Target> targets = new ArrayList<>();
  private final Map<String, Integer> indicesByName = new LinkedHashMap<>();

  /**
   * Reads the targets of a frame, whose own size and format are their defaults. A frame with no
   * tables has one target, with all the defaults.
   */
  TargetTables(Section frame, List<Section> tables) {
    Size size = frame.find("size").map(TargetTables::size).orElse(Size.DEFAULT);
    Target usual = new Target(size, frame.constant("format", DepthFormat.D24), 1);
    for (Section table : tables) {
      table.allowing(KEYS).find("name").ifPresent(this::name);
      targets.add(read(table, usual));
    }
    if (tables.isEmpty()) {
      targets.add(usual);
    }
    long pixels = 0;
    for (Target target : targets) {
      pixels += (long) target.size().pixels() * target.layers() * target.samples();
    }
    SceneLimits.require(
        frame,
        tables.isEmpty() ? "size" : "target",
        "the targets of this frame have",
        pixels,
        SceneLimits.MOST_PIXELS,
        "pixels, with each layer and sample counted");
  }

  private void name(Value name) {
    if (indicesByName.put(name.text(), targets.size()) != null) {
      throw name.error("an earlier target has this name too");
    }
  }

  private static Target read(Section table, Target ofFrame) {
    int layers = table.whole("layers", 1, 1, SceneLimits.MOST_LAYERS);
    Target.Kind kind = table.constant("kind", layers > 1 ? Target.Kind.ARRAY : Target.Kind.TEXTURE);
    Target usual = kind == Target.Kind.WINDOW ? Target.window() : ofFrame;
    Size size = table.find("size").map(TargetTables::size).orElse(usual.size());
    if (kind == Target.Kind.CUBE) {
      SceneLimits.require(
          table,
          "size",
          "this cube has",
          size.width(),
          SceneLimits.LONGEST_CUBE_SIDE,
          "pixels on a side");
    }
    return new Target(
        size,
        table.constant("format", usual.format()),
        table.whole("samples", 1, 1, SceneLimits.MOST_SAMPLES),
        kind,
        kind == Target.Kind.CUBE && !table.has("layers") ? 6 : layers,
        table.whole("levels", 1, 1, Integer.SIZE),
        table.constant("colour", usual.colour()));
  }

  /** Unlike {@code --size}, it may be as small as one pixel. */
  private static Size size(Value value) {
    int[] sides;
    if (value.isList()) {
      sides = NumberLists.pixels(value, 2, "[width, height]");
    } else {
      Matcher parts = SIZE.matcher(value.text().strip());
      if (!parts.matches()) {
        throw value.error("write it in quotes, like \"64x32\"");
      }
      sides = new int[] {Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))};
    }
    if (IntStream.of(sides).anyMatch(side -> side < 1 || side > SceneLimits.LONGEST_SIDE)) {
      throw value.error(
          "each side must have from 1 to " + Numbers.count(SceneLimits.LONGEST_SIDE) + " pixels");
    }
    return new Size(sides[0], sides[1]);
  }

  List<Target> targets() {
    return targets;
  }

  /** The slice that the keys {@code target}, {@code layer} and {@code level} name. */
  Slice slice(Section table, Slice usual) {
    int target = table.find("target").map(this::index).orElse(usual.target());
    Slice within = table.has("target") ? Slice.of(target) : usual;
    return new Slice(
        target, index(table, "layer", within.layer()), index(table, "level", within.level()));
  }

  /** The slice that the keys {@code source}, {@code source-layer} and {@code source-level} name. */
  Slice source(Section step) {
    return new Slice(
        index(step.require("source", "source = 0, for the first target")),
        index(step, "source-layer", 0),
        index(step, "source-level", 0));
  }

  /** Any size for a slice that does not exist, which is refused later, with its reason. */
  Size size(Slice slice) {
    return slice.target() >= 0 && slice.target() < targets.size()
        ? targets.get(slice.target()).sizeAt(slice.level())
        : Size.DEFAULT;
  }

  private int index(Value target) {
    if (!target.isText() || (indicesByName.isEmpty() && target.text().matches("-?\\d+"))) {
      return target.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
    } else if (indicesByName.isEmpty()) {
      throw target.error("no target has a name; give its number, counted from 0");
    }
    return Objects.requireNonNull(indicesByName.get(target.word(indicesByName.keySet())));
  }

  /** Whether it exists is checked with the whole scene, which can say what does. */
  static int index(Section table, String key, int usual) {
    return table.whole(key, usual, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  static void write(TomlText toml, Target target) {
    toml.constant("kind", target.kind(), Target.Kind.TEXTURE)
        .text("size", target.size().toString())
        .constant("format", target.format())
        .whole("samples", target.samples(), 1)
        .whole("layers", target.layers(), 1)
        .whole("levels", target.levels(), 1)
        .constant("colour", target.colour(), Target.Colour.INTEGER);
  }

  /** Writes each key of which the scene leaves a choice, so that a reader need know no default. */
  static void writeSlice(TomlText toml, Scene scene, Slice slice) {
    if (scene.targets().size() > 1) {
      toml.whole("target", slice.target());
    }
    writeLayerAndLevel(toml, scene.target(slice), slice, "");
  }

  static void writeSource(TomlText toml, Scene scene, Slice source) {
    toml.whole("source", source.target());
    writeLayerAndLevel(toml, scene.target(source), source, "source-");
  }

  private static void writeLayerAndLevel(TomlText toml, Target target, Slice slice, String prefix) {
    if (target.layers() > 1) {
      toml.whole(prefix + "layer", slice.layer());
    }
    if (target.levels() > 1) {
      toml.whole(prefix + "level", slice.level());
    }
  }
}
