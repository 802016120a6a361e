package dev.depthgauge.cases.file;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.fight.FightScene;
import dev.depthgauge.cases.fight.Sweep;
import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.text.Numbers;
import java.util.List;

/** The cases of a {@code [[case]]} table that measures a built-in fight scene. */
final class FightTable {
  static final List<String> KEYS =
      List.of(
          "scene",
          "distance",
          "gap",
          "tilt",
          "world-offset",
          "offset-factor",
          "offset-units",
          "height");

  private FightTable() {}

  static List<Case> cases(Section section) {
    for (String key : List.of("near", "far")) {
      if (!section.has(key)) {
        throw section.error(key, "this case needs '" + key + "', here or in [camera]");
      }
    }
    List<FightScene> scenes = section.constants("scene", FightScene.PARALLEL);
    double factor = section.one("offset-factor", Numbers::parse).orElse(0.0);
    double units = section.one("offset-units", Numbers::parse).orElse(0.0);
    Sweep sweep =
        new Sweep(
            scenes,
            section.constants("projection", Projection.STANDARD),
            section.constants("format", DepthFormat.D24),
            section.constants("transform", Transform.SEPARATE),
            section.list("near", Numbers::parse),
            section.list("far", Numbers::parse),
            section.list("distance", Numbers::parse),
            section.list("gap", Numbers::parse),
            section.list("tilt", Numbers::parse),
            section.list("world-offset", Numbers::parse),
            section.one("fov", Numbers::parse).orElse(Lens.DEFAULT_FOV_DEGREES),
            section.one("height", Numbers::parse).orElse(null),
            section.checked(() -> PolygonOffset.of(factor, units)));
    return section.checked(sweep::cases);
  }
}
