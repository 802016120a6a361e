package dev.depthgauge.scene;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the first thing that is found wrong with one part of a scene. */
final class Objections {
  private final Scene scene;
  private final Misuse.Part part;
  private final int index;
  private @Nullable Misuse first;

  Objections(Scene scene, Misuse.Part part, int index) {
    this.scene = scene;
    this.part = part;
    this.index = index;
  }

  boolean any() {
    return first != null;
  }

  Optional<Misuse> first() {
    return Optional.ofNullable(first);
  }

  void add(String setting, String cause) {
    if (first == null) {
      first = new Misuse(part, index, setting, cause);
    }
  }

  void require(boolean holds, String setting, String cause) {
    if (!holds) {
      add(setting, cause);
    }
  }

  /** Requires that a number names one of so many things, which count from 0. */
  void requireIndex(int number, int count, String setting, String thing) {
    if (number < 0 || number >= count) {
      add(
          setting,
          "there is no "
              + thing
              + " "
              + number
              + (count == 1
                  ? "; the only one is 0"
                  : "; they count from 0, and the last is " + (count - 1)));
    }
  }

  /**
   * Requires that the scene has a slice.
   *
   * @param setting the setting that names its target
   * @param prefix what stands before "layer" and "level" in the settings that name those
   */
  void requireExists(Slice slice, String setting, String prefix) {
    requireIndex(slice.target(), scene.targets().size(), setting, "target");
    if (!any()) {
      Target target = scene.target(slice);
      requireIndex(slice.layer(), target.layers(), prefix + "layer", "layer");
      requireIndex(slice.level(), target.levels(), prefix + "level", "level");
    }
  }

  /** Requires that a rectangle, if there is one, has pixels and lies inside a slice. */
  void requireInside(@Nullable Rect rect, Slice slice, String setting) {
    if (rect == null) {
      return;
    }
    require(!rect.empty(), setting, "the width and the height must be at least 1");
    Size size = scene.size(slice);
    if (!rect.within(Rect.of(size)).equals(rect)) {
      add(
          setting,
          rect.size()
              + " pixels from ("
              + rect.x()
              + ", "
              + rect.y()
              + ") reach outside the image, which is "
              + size);
    }
  }
}
