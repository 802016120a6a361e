package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.text.Numbers;

/** Names a scene's size and its parts, as a scene file counts them. */
public final class SceneWords {
  private SceneWords() {}

  /** Such as "3 steps, 2 triangles, 16x16". */
  public static String size(Scene scene) {
    int triangles = scene.draws().stream().mapToInt(draw -> draw.mesh().triangles()).sum();
    return count(scene.steps().size(), "step")
        + ", "
        + count(triangles, "triangle")
        + ", "
        + scene.size();
  }

  private static String count(int number, String thing) {
    return Numbers.count(number) + " " + thing + (number == 1 ? "" : "s");
  }

  static String target(Scene scene, int index) {
    return scene.targets().size() == 1 ? "the target" : "target " + index;
  }

  static String slice(Scene scene, Slice slice) {
    Target target = scene.target(slice);
    return target(scene, slice.target())
        + (target.layers() > 1 ? ", layer " + slice.layer() : "")
        + (target.levels() > 1 ? ", level " + slice.level() : "");
  }

  static String flag(Flag flag) {
    return switch (flag) {
      case DEPTH_CLAMP -> "depth clamp";
      case NO_DEPTH_WRITE -> "depth writes off";
      case NO_ID_WRITE -> "colour writes off";
      case NO_DEPTH_TEST -> "the depth test off";
      case CULL_BACK_FACES -> "back faces culled";
    };
  }
}
