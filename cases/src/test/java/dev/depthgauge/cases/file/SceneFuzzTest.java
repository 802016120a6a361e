package dev.depthgauge.cases.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Stage;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A damaged scene file is refused with its line, or else it is a scene like any other, in which a
 * sound GPU has no finding. {@code -Dfiles} sets how many are tried.
 */
class SceneFuzzTest {
  private static final int FILES = Integer.getInteger("files", 1500);
  private static final Pattern SCALAR = Pattern.compile("\"[^\"\n]*\"|-?\\b\\d[\\w.]*|true|false");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "2",
          "3",
          "4",
          "6",
          "-1",
          "0.5",
          "-0.5",
          "1.5",
          "16",
          "31",
          "255",
          "256",
          "-0.0",
          "1e-45",
          "1e-20",
          "1e9",
          "3e38",
          "-3e38",
          "2147483647",
          "-2147483648",
          "9223372036854775807",
          "inf",
          "nan");
  private static final List<String> OTHER_TYPES =
      List.of("true", "false", "[]", "[1]", "[[1]]", "{}", "{ a = 1 }", "\"\"", "1979-05-27");

  /** For each word of the file, all the words that the same key takes. */
  private static final List<List<String>> WORDS =
      Stream.concat(
              Stream.of(
                  List.of("map", "screen", "smooth"), List.of("1x1", "32x32", "40x40", "48x32")),
              Stream.of(
                      Aspect.class,
                      Blend.class,
                      Clear.Route.class,
                      Copy.Method.class,
                      DepthFormat.class,
                      DepthFunc.class,
                      EndPass.Kind.class,
                      Projection.class,
                      Readback.class,
                      Resolve.Mode.class,
                      Shader.class,
                      Stage.class,
                      Stencil.Op.class,
                      Target.Colour.class,
                      Target.Kind.class,
                      Transform.class)
                  .map(type -> Stream.of(type.getEnumConstants()).map(Names::of).toList()))
          .toList();

  @Test
  void aDamagedFileIsRefusedWithItsLineOrRaisesNoAlarm() {
    String sound = SceneTexts.everyKeyButDemands();
    String[] cases = sound.split("(?=\\[\\[case]])", -1);
    int refused = 0;
    int passed = 0;
    for (int seed = 0; seed < FILES; seed++) {
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      String text = cases[1 + random.nextInt(cases.length - 1)];
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        text = damage(text, sound, random);
      }
      try {
        for (Case item : SceneTexts.read(text)) {
          passed +=
              run(item, Api.values()[seed % Api.values().length], text) == Status.PASS ? 1 : 0;
        }
      } catch (InputException e) {
        assertThat(e.getMessage()).as(text).matches("(?s)bug\\.toml:\\d+:.{10,}");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(refused).isGreaterThan(FILES / 5);
    assertThat(passed).isGreaterThan(FILES / 5);
  }

  private static Status run(Case item, Api api, String text) {
    if (item.refusal(api).isPresent()) {
      return Status.SKIP;
    }
    CaseResult result = CaseContext.run(item, ModelGpu.of(api), Size.DEFAULT).result();
    assertThat(result.status())
        .as("%s%n%s", result.describe(), text)
        .isIn(Status.PASS, Status.SKIP);
    return result.status();
  }

  private static String damage(String text, String sound, Random random) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int line = random.nextInt(lines.size());
    switch (random.nextInt(12)) {
      case 0 -> lines.set(line, "");
      case 1 -> lines.add(line, pick(sound.lines().toList(), random));
      case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 3 ->
          lines.set(line, lines.get(line).replaceFirst("=.*", "= " + pick(OTHER_TYPES, random)));
      case 4 -> {
        int at = random.nextInt(text.length());
        return text.substring(0, at) + (char) random.nextInt(0x100) + text.substring(at + 1);
      }
      default -> {
        MatchResult value = pick(SCALAR.matcher(text).results().toList(), random);
        return text.substring(0, value.start())
            + another(value.group(), random)
            + text.substring(value.end());
      }
    }
    return String.join("\n", lines);
  }

  private static String another(String value, Random random) {
    if (value.startsWith("\"")) {
      String word = value.replace("\"", "");
      List<List<String>> kinds = WORDS.stream().filter(kind -> kind.contains(word)).toList();
      return "\"" + pick(pick(kinds.isEmpty() ? WORDS : kinds, random), random) + "\"";
    }
    return value.equals("true") ? "false" : pick(NUMBERS, random);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
