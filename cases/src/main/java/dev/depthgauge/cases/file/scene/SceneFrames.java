package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.FailingScene;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.scene.Scene;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that a scene file says of one case.
 *
 * @param frames each is drawn from scratch, and held against the reference
 * @param rule what the case is about, in its author's words; may be empty
 * @param pixel one more thing that must hold, if the reference cannot see the fault
 */
public record SceneFrames(List<NamedScene> frames, String rule, @Nullable PixelRule pixel)
    implements Serializable {
  /** The frames that show a finding, with its pixel if that breaks an exact rule. */
  public static SceneFrames of(FailingScene failing, String rule) {
    WrongPixel wrongPixel = failing.pixel();
    List<Scene> scenes = wrongPixel.scenes();
    boolean showsByItself =
        wrongPixel.isOutsideTheReference() || wrongPixel.allowed() instanceof WrongPixel.Finishes;
    return new SceneFrames(
        IntStream.range(0, scenes.size())
            .mapToObj(
                i ->
                    new NamedScene(
                        scenes.size() == 1 ? "" : SceneReader.usualName(i), scenes.get(i)))
            .toList(),
        rule,
        showsByItself
            ? null
            : new PixelRule(
                wrongPixel.x(),
                wrongPixel.y(),
                wrongPixel.allowed(),
                failing.status(),
                wrongPixel.what()));
  }

  List<Scene> scenes() {
    return frames.stream().map(NamedScene::scene).toList();
  }
}
