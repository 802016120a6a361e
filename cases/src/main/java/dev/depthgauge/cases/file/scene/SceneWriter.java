package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.file.toml.TomlText;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes frames as a case file that reads back as the very same scenes. */
public final class SceneWriter {
  private final TomlText toml = new TomlText();
  private final List<NamedScene> frames;
  private final List<Scene> scenes;
  private final Scene first;

  /** Whether the camera and the targets stand in the case, and not in each of its frames. */
  private final boolean sharesSetting;

  /** How many steps all frames begin with, which stand in the case too. */
  private final int sharedSteps;

  private final Map<Mesh, String> meshNames;

  private SceneWriter(SceneFrames content) {
    frames = content.frames();
    scenes = content.scenes();
    first = scenes.get(0);
    sharesSetting = scenes.stream().map(SceneWriter::setting).distinct().count() == 1;
    sharedSteps = sharesSetting ? commonPrefix(scenes) : 0;
    meshNames =
        MeshTables.namesFor(
            Stream.concat(
                    first.steps().stream().limit(sharedSteps),
                    scenes.stream().flatMap(scene -> scene.steps().stream().skip(sharedSteps)))
                .filter(Draw.class::isInstance)
                .map(Draw.class::cast)
                .toList());
  }

  /**
   * A whole file of one case.
   *
   * @param comments the lines at its top
   */
  public static String text(List<String> comments, String name, SceneFrames content) {
    SceneWriter writer = new SceneWriter(content);
    TomlText toml = writer.toml;
    comments.forEach(toml::comment);
    toml.table("[[case]]", "").text("name", name);
    if (!content.rule().isEmpty()) {
      toml.text("rule", content.rule());
    }
    writer.writeFrames();
    if (content.pixel() != null) {
      PixelTable.write(toml.table("[case.pixel]", "of the last frame"), content.pixel());
    }
    return toml.toString();
  }

  /** Whether a scene is written with no camera. */
  public static boolean isInClipCoordinates(Scene scene) {
    return CameraKeys.needsNoCamera(scene);
  }

  private static List<Object> setting(Scene scene) {
    return List.of(
        scene.targets(), scene.camera(), scene.upperLeft(), CameraKeys.needsNoCamera(scene));
  }

  private static int commonPrefix(List<Scene> scenes) {
    List<Step> prefix = scenes.get(0).steps();
    for (Scene scene : scenes) {
      int differing = Arrays.mismatch(prefix.toArray(), scene.steps().toArray());
      prefix = differing < 0 ? prefix : prefix.subList(0, differing);
    }
    return prefix.size();
  }

  private void writeFrames() {
    if (sharesSetting) {
      writeSetting("case", first);
    }
    meshNames.forEach(
        (mesh, name) -> MeshTables.write(toml.table("[[case.mesh]]", "").text("name", name), mesh));
    writeSteps("case", first, 0, sharedSteps);
    if (frames.size() == 1 && frames.get(0).name().isEmpty()) {
      writeRead("case", first);
      return;
    }
    for (int i = 0; i < frames.size(); i++) {
      Scene scene = scenes.get(i);
      toml.table("[[case.frame]]", sharedSteps > 0 ? "begins with the case's steps" : "");
      if (!frames.get(i).name().equals(SceneReader.usualName(i))) {
        toml.text("name", frames.get(i).name());
      }
      if (!sharesSetting) {
        writeSetting("case.frame", scene);
      }
      writeSteps("case.frame", scene, sharedSteps, scene.steps().size());
      writeRead("case.frame", scene);
    }
  }

  private void writeSetting(String parent, Scene scene) {
    if (CameraKeys.needsNoCamera(scene)) {
      CameraKeys.writeNone(toml, scene.camera());
    } else {
      CameraKeys.write(toml, scene.camera(), scene.targets().get(0).size());
    }
    if (scene.upperLeft()) {
      toml.constant("origin", FrameReader.Origin.UPPER_LEFT);
    }
    List<Target> targets = scene.targets();
    for (int i = 0; i < targets.size(); i++) {
      toml.table("[[" + parent + ".target]]", targets.size() > 1 ? "target " + i : "");
      TargetTables.write(toml, targets.get(i));
    }
  }

  private void writeSteps(String parent, Scene scene, int from, int to) {
    StepWriter writer = new StepWriter(toml, scene, !CameraKeys.needsNoCamera(scene), meshNames);
    for (int i = from; i < to; i++) {
      toml.table("[[" + parent + ".step]]", "step " + (i + 1));
      scene.steps().get(i).accept(writer);
    }
  }

  /** Writes nothing if there is only one image and one usual way to read it. */
  private void writeRead(String parent, Scene scene) {
    Target target = scene.target();
    if (scene.targets().size() > 1
        || target.layers() * target.levels() * target.samples() > 1
        || scene.readback() != Readback.NATIVE) {
      toml.table("[" + parent + ".read]", "");
      TargetTables.writeSlice(toml, scene, scene.read().slice());
      toml.constant("path", scene.readback(), Readback.NATIVE);
      if (target.samples() > 1) {
        toml.whole("sample", scene.sample());
      }
    }
  }
}
