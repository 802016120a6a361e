package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.text.Numbers;

/** How large a scene file may be, and a count of how much of that one file has used. */
public final class SceneLimits {
  static final int MOST_COMBINATIONS = 1_000;
  static final int MOST_TARGETS = 64;
  static final int MOST_STEPS = 5_000;
  static final int MOST_TRIANGLES = 1_000_000;
  static final int LONGEST_SIDE = 16_384;
  static final int MOST_SAMPLES = 64;

  /** Every driver of every API must offer these two. */
  static final int MOST_LAYERS = 256;

  static final int LONGEST_CUBE_SIDE = 2048;

  /** Every Vulkan driver takes a viewport whose edges lie this near to the origin. */
  static final int FARTHEST_VIEWPORT_EDGE = 8191;

  /** In all the targets of a frame, with each layer and each sample counted. */
  static final long MOST_PIXELS = 8192L * 8192;

  /** In a whole file, in which a step counts for each frame and each case that has it. */
  private static final int MOST_STEPS_IN_A_FILE = 100_000;

  private final Overflow overflow = new Overflow();
  private int stepsInFile;

  Overflow overflow() {
    return overflow;
  }

  /**
   * Counts one more frame of the file. Its targets count as steps, as they cost as much to read.
   */
  void count(Section frame, int steps, int targets) {
    require(frame, "step", "this frame has", steps, MOST_STEPS, "steps");
    require(frame, "target", "this frame has", targets, MOST_TARGETS, "targets");
    stepsInFile += steps + targets;
    require(
        frame,
        "",
        "the frames of this file have at least",
        stepsInFile,
        MOST_STEPS_IN_A_FILE,
        "steps and targets");
  }

  /** Refuses a count above its limit, as in "this frame has 65 targets, above the limit of 64". */
  static void require(
      Section section, String key, String subject, long count, long most, String things) {
    if (count > most) {
      throw section.error(
          key,
          subject
              + " "
              + Numbers.count(count)
              + " "
              + things
              + ", above the limit of "
              + Numbers.count(most));
    }
  }
}
