package dev.depthgauge.cases.file;

import dev.depthgauge.cases.file.scene.SceneReader;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.text.Names;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a {@code [[case]]} table can be, each with the keys and the limits that it takes. */
enum CaseKind {
  FIGHT("a built-in scene"),
  MODEL("a model"),
  STEPS("steps of its own");

  /** The keys of {@code [camera]}, which a case takes if it does not set them. */
  static final List<String> CAMERA_KEYS =
      List.of("near", "far", "format", "projection", "transform", "fov", "height");

  private final String content;

  CaseKind(String content) {
    this.content = content;
  }

  /** The kind of a table, whose keys are checked against it. */
  static CaseKind of(Section table) {
    CaseKind kind = table.has("model") ? MODEL : SceneReader.takes(table) ? STEPS : FIGHT;
    List<String> valid = kind.keys();
    // A case is taken for a fight if it lacks the key of another kind, which may just be mistyped.
    if (kind == FIGHT) {
      table.allowing(Stream.of(values()).flatMap(any -> any.keys().stream()).distinct().toList());
    }
    for (CaseKind other : values()) {
      for (String key : other.keys()) {
        if (table.has(key) && !valid.contains(key)) {
          throw table.error(
              key,
              "'"
                  + key
                  + "' is for a case with "
                  + other.content
                  + ", and this one has "
                  + kind.content);
        }
      }
    }
    table.allowing(valid);
    return kind;
  }

  /** The limits on the figures that this kind measures. */
  Set<Limit> limits() {
    return switch (this) {
      case FIGHT -> EnumSet.allOf(Limit.class);
      case MODEL -> EnumSet.of(Limit.MAX_FIGHT_RATE, Limit.MAX_FLICKER_RATE);
      case STEPS -> EnumSet.of(Limit.MAX_ERROR_STEPS);
    };
  }

  private List<String> keys() {
    List<String> own =
        switch (this) {
          case FIGHT -> FightTable.KEYS;
          case MODEL -> ModelTable.KEYS;
          case STEPS -> SceneReader.KEYS;
        };
    return Stream.of(
            Stream.of("name", "limits"),
            CAMERA_KEYS.stream().filter(key -> this != MODEL || !key.equals("height")),
            own.stream(),
            limits().stream().map(Names::of))
        .flatMap(keys -> keys)
        .distinct()
        .toList();
  }
}
