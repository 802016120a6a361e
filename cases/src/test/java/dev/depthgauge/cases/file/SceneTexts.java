package dev.depthgauge.cases.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.JudgedFrames;
import dev.depthgauge.cases.NamedScene;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads case files from text, and finds the scenes that their cases render. */
final class SceneTexts {
  static final Path FILE = Path.of("bug.toml");

  /** It stands with the fixtures of the other formats, and like them it must never change. */
  private static final Path EVERY_KEY = Path.of("../ci/src/test/resources/formats/v1/scenes.toml");

  private SceneTexts() {}

  static String everyKey() {
    try {
      return Files.readString(EVERY_KEY);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same without the limit and the pixel, so that the reference alone judges it. */
  static String everyKeyButDemands() {
    return everyKey().replace("max-error-steps = 1e9", "").replaceFirst("(?s)\\[case.pixel].*", "");
  }

  static List<Case> read(String text) {
    return CaseFiles.read(FILE, text);
  }

  static List<NamedScene> framesOf(Case item) {
    return JudgedFrames.of(item, ModelGpu.of(Api.GL).info(), Size.DEFAULT).orElseThrow();
  }

  /** The scene of a file that has one case of one frame. */
  static Scene sceneOf(String text) {
    List<Case> cases = read(text);
    assertThat(cases).hasSize(1);
    List<NamedScene> frames = framesOf(cases.get(0));
    assertThat(frames).hasSize(1);
    return frames.get(0).scene();
  }
}
