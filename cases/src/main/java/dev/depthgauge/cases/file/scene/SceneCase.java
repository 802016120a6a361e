package dev.depthgauge.cases.file.scene;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.CaseBody;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Judges the frames of a scene file.
 *
 * @param choices the item that it takes from each of its table's lists, by key
 * @param refusals for each API that forbids them, the message that says where and why
 */
public record SceneCase(SceneFrames content, Map<String, Object> choices, Map<Api, String> refusals)
    implements CaseBody {
  private static final String USUAL_RULE =
      "Each pixel holds a surface and a depth that the reference allows.";

  @Override
  public Rule rule(Api api) {
    return new Rule("", content.rule().isEmpty() ? USUAL_RULE : content.rule(), "");
  }

  @Override
  public Map<String, Object> params() {
    Scene first = content.frames().get(0).scene();
    Map<String, Object> params = new LinkedHashMap<>();
    params.put("format", first.target().format());
    params.putAll(choices);
    params.put("size", first.size());
    params.put(CaseResult.STEPS_PARAMETER, first.steps().size());
    return params;
  }

  @Override
  public String contentDigest() {
    return Integer.toHexString(SceneWriter.text(List.of(), "", content).hashCode());
  }

  @Override
  public Optional<String> refusal(Api api) {
    return Optional.ofNullable(refusals.get(api));
  }

  @Override
  public Size size(Size chosen) {
    return content.frames().get(0).scene().size();
  }

  @Override
  public boolean showcase() {
    return true;
  }

  /** Whether a step writes depth in place of ids, of which the reference knows nothing. */
  static boolean showsFragCoord(Step step) {
    return step instanceof Draw draw && draw.shader() == Shader.SHOW_FRAG_COORD;
  }

  @Override
  public void run(CaseContext context) {
    PixelRule pixel = content.pixel();
    if (pixel == null) {
      content.frames().forEach(frame -> context.judge(frame.name(), frame.scene()));
      return;
    }
    List<Scene> scenes = content.scenes();
    context.check(
        scenes.get(0),
        (tried, within) -> {
          if (!tried.equals(scenes.get(0))) {
            // The rule names a pixel of these very frames.
            within.skip();
            return;
          }
          Frame first = null;
          Frame last = null;
          for (NamedScene frame : content.frames()) {
            last =
                frame.scene().steps().stream().anyMatch(SceneCase::showsFragCoord)
                    ? within.renderer().render(frame.scene())
                    : within.judgeAndKeep(frame.name(), frame.scene());
            first = first == null ? last : first;
          }
          pixel.test(within, scenes, Objects.requireNonNull(first), Objects.requireNonNull(last));
        });
  }
}
