package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.scene.Misuse;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.SceneValidity;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.stream.Stream;

/** Makes the scene of one frame from its tables, and can tell the line of any part of it. */
final class FrameReader {
  /** The keys that a frame takes from its case unless it has them itself, but for the camera's. */
  private static final List<String> OWN_KEYS =
      List.of("size", "format", "origin", "target", "step", "read");

  static final List<String> KEYS =
      Stream.concat(CameraKeys.KEYS.stream(), OWN_KEYS.stream()).toList();

  private static final List<String> READ_KEYS =
      List.of("target", "layer", "level", "path", "sample");

  /** Where the first row of the viewport lies. */
  enum Origin {
    LOWER_LEFT,
    UPPER_LEFT
  }

  private final Section frame;
  private final List<Section> targetTables;
  private final List<Section> stepTables;
  private final Section readTable;
  private final Scene scene;

  /**
   * Reads a frame, and refuses one that is a misuse of every API.
   *
   * @param frame its keys, with those that it inherits
   * @param stepTables the case's steps, and then the frame's
   */
  FrameReader(Section frame, List<Section> stepTables, MeshTables meshes, SceneLimits limits) {
    this.frame = frame;
    this.stepTables = stepTables;
    targetTables = frame.tables("target");
    readTable = frame.table("read", READ_KEYS);
    if (stepTables.isEmpty()) {
      throw frame.error("", "this frame has no steps");
    }
    limits.count(frame, stepTables.size(), targetTables.size());
    TargetTables targets = new TargetTables(frame, targetTables);
    Camera camera = CameraKeys.read(frame, targets.targets().get(0).size());
    StepReader reader = new StepReader(targets, meshes, camera, CameraKeys.hasCamera(frame));
    List<Step> steps = stepTables.stream().map(reader::read).toList();
    boolean upperLeft = frame.constant("origin", Origin.LOWER_LEFT) == Origin.UPPER_LEFT;
    scene = new Scene(targets.targets(), camera, steps, upperLeft, read(targets, steps));
    SceneLimits.require(
        frame,
        "",
        "this frame draws",
        scene.draws().stream().mapToLong(draw -> draw.mesh().triangles()).sum(),
        SceneLimits.MOST_TRIANGLES,
        "triangles");
    SceneValidity.firstMisuse(scene)
        .or(() -> limits.overflow().firstMisuse(scene))
        .ifPresent(
            misuse -> {
              throw errorFor(misuse);
            });
  }

  private Read read(TargetTables targets, List<Step> steps) {
    Slice slice = targets.slice(readTable, steps.get(steps.size() - 1).slice());
    return new Read(
        slice,
        readTable.constant("path", usualPath(targets.targets(), slice)),
        TargetTables.index(readTable, "sample", 0));
  }

  private static Readback usualPath(List<Target> targets, Slice slice) {
    boolean exists = slice.target() >= 0 && slice.target() < targets.size();
    return exists && targets.get(slice.target()).samples() > 1 ? Readback.TEXTURE : Readback.NATIVE;
  }

  Scene scene() {
    return scene;
  }

  /** Refuses a frame that the reference cannot judge, as its colour attachment holds no ids. */
  void requireIds() {
    for (int i = 0; i < scene.steps().size(); i++) {
      if (SceneCase.showsFragCoord(scene.steps().get(i))) {
        throw errorFor(
            new Misuse(
                Misuse.Part.STEP,
                i,
                "shader",
                "this shader writes no ids, so it is only for the last frame of a case whose [case.pixel] has 'frag-coord'"));
      }
    }
  }

  InputException errorFor(Misuse misuse) {
    Section table =
        switch (misuse.part()) {
          case TARGET -> targetTables.isEmpty() ? frame : targetTables.get(misuse.index());
          case STEP -> stepTables.get(misuse.index());
          case READ -> readTable;
        };
    String part =
        switch (misuse.part()) {
          case TARGET -> "target " + misuse.index();
          case STEP -> "step " + (misuse.index() + 1);
          case READ -> "read";
        };
    return table.error(misuse.setting(), part + ": " + misuse.setting() + ": " + misuse.cause());
  }
}
