package dev.depthgauge.cases.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.legal.ModelGpu;
import dev.depthgauge.cases.legal.SceneDigest;
import dev.depthgauge.device.Frame;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the keys of a scene mean, and what is said of those that are wrong. */
class SceneFileTest {
  static final String TRIANGLE =
      """
      [[case]]

      [[case.step]]
      kind = "clear"

      [[case.step]]
      kind = "draw"
      vertices = [[-1, -1, 0], [1, -1, 0.5], [0, 1, 0.9]]
      """;

  private static Frame draw(String text) {
    return ModelGpu.of(Api.GL).render(SceneTexts.sceneOf(text));
  }

  private static String withKeys(String keys) {
    return TRIANGLE.replace("[[case]]\n", "[[case]]\n" + keys + "\n");
  }

  @Test
  void withoutACameraVerticesAreClipCoordinates() {
    String level =
        TRIANGLE.replace("0], [1, -1, 0.5], [0, 1, 0.9]", "0.5], [1, -1, 0.5], [0, 1, 0.5]");
    Frame frame = draw(level);
    assertThat(frame.size()).isEqualTo(new Size(256, 256));
    assertThat(frame.storage()).isEqualTo(Encoding.fixed(24));
    assertThat(frame.idAt(128, 10)).isEqualTo(1);
    assertThat(frame.depthAt(128, 10)).isCloseTo(0.75, within(1e-6));
    assertThat(frame.idAt(10, 250)).isZero();
    assertThat(frame.depthAt(10, 250)).isEqualTo(1);

    Frame reversed = draw(level.replace("[[case]]", "[[case]]\nprojection = \"reversed\""));
    assertThat(reversed.idAt(128, 10)).isEqualTo(1);
    assertThat(reversed.depthAt(128, 10)).isCloseTo(0.5, within(1e-6));
    assertThat(reversed.depthAt(10, 250)).isZero();
  }

  @Test
  void withACameraVerticesAreInTheWorld() {
    Frame frame =
        draw(
            withKeys("near = 1\nfar = 3\neye = [2, 0, 0]\nlook-at = [0, 0, 0]")
                .replaceFirst("vertices = .*", "vertices = [[0, -1, 1], [0, -1, -1], [0, 1, 0]]"));
    // At a distance of 2, depth is (1/1 - 1/2) / (1/1 - 1/3).
    assertThat(frame.depthAt(128, 128)).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void aMatrixIsWrittenAsGlslStoresIt() {
    String moved = "matrix = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 0, 0], [0, 0, -0.5, 1]]";
    assertThat(draw(TRIANGLE + moved).depthAt(128, 128)).isCloseTo(0.25, within(1e-6));
  }

  @Test
  void drawsAreNumberedInTurnAndShareEqualVertices() {
    String again = TRIANGLE.substring(TRIANGLE.lastIndexOf("[[case.step]]"));
    List<Draw> draws = SceneTexts.sceneOf(TRIANGLE + again + "id = 9\n" + again).draws();
    assertThat(draws).extracting(Draw::id).containsExactly(1, 9, 10);
    assertThat(draws).extracting(Draw::mesh).containsOnly(draws.get(0).mesh());
  }

  @Test
  void wordsMayBeTypedAsAnApiSpellsThem() {
    String typed =
        withKeys("Format = \"VK_FORMAT_D24_UNORM_S8_UINT\"\n[[case.target]]\ncolor = \"Bytes\"")
            + "Depth_Func = \"GL_LEQUAL\"\nstencil.pass = \"VK_STENCIL_OP_INCREMENT_AND_WRAP\"";
    Scene scene = SceneTexts.sceneOf(typed);
    assertThat(scene.target().format()).isEqualTo(DepthFormat.D24S8);
    assertThat(scene.target().colour()).isEqualTo(Target.Colour.BYTES);
    assertThat(scene.draws().get(0).func()).isEqualTo(DepthFunc.LEQUAL);
    assertThat(scene.draws().get(0).fragmentState().stencil().pass())
        .isEqualTo(Stencil.Op.INCREMENT_WRAP);
  }

  @Test
  void listsGiveACaseEachAndTheFilesCameraIsInherited() {
    String text =
        "[camera]\nnear = [0.1, 1]\nfar = inf\n" + withKeys("format = [\"d16\", \"D32F\"]");
    assertThat(SceneTexts.read(text))
        .extracting(Case::id)
        .containsExactly(
            "user/bug/scene/d16/n0.1",
            "user/bug/scene/d16/n1",
            "user/bug/scene/d32f/n0.1",
            "user/bug/scene/d32f/n1");
  }

  @Test
  void aStoredFileKeepsItsScenes() {
    SceneDigest digest = new SceneDigest();
    SceneTexts.read(SceneTexts.everyKeyButDemands()).stream()
        .flatMap(item -> SceneTexts.framesOf(item).stream())
        .forEach(frame -> digest.add(frame.scene()));
    assertThat(digest.text()).isEqualTo("a868dae4");
  }

  @ParameterizedTest
  @EnumSource
  void everyKeyPassesOnASoundGpu(Api api) {
    assertThat(SceneTexts.read(SceneTexts.everyKey()))
        .hasSize(4)
        .map(item -> CaseContext.run(item, ModelGpu.of(api), Size.DEFAULT).result())
        .allSatisfy(
            result -> assertThat(result.status()).as(result.describe()).isEqualTo(Status.PASS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ids = [1]|pass|",
        "ids = [0, 2]|fail|stored surface 1, allowed 0 or 2",
        "depth = [0.7, 0.8]|pass|",
        "depth = [0.1, 0.2]|fail|allowed 0.100000000..0.200000000",
        "depth-change = [-0.3, -0.1]|pass|",
        "'depth-change = [0, 0]\nverdict = \"warn\"'|warn|stored depth changes by -0.2",
        "same-id = true|fail|stored surface 1, allowed 0",
        "frag-coord = [0.7, 0.8]|pass|",
        "frag-coord = [0.1, 0.2]|fail|gl_FragCoord.z is 0.78"
      })
  void aPixelHoldsTheLastFrameAgainstItsRule(String test, String status, String message) {
    String text =
        TRIANGLE.replace(
                "[[case.step]]\nkind = \"draw\"",
                "[[case.frame]]\n[[case.frame]]\n[[case.frame.step]]\nkind = \"draw\"")
            + (test.startsWith("frag-coord") ? "shader = \"show-frag-coord\"\n" : "")
            + "[case.pixel]\nat = [128, 128]\n"
            + test;
    CaseResult result =
        CaseContext.run(SceneTexts.read(text).get(0), ModelGpu.of(Api.GL), Size.DEFAULT).result();
    assertThat(result.status()).hasToString(status);
    assertThat(result.message()).contains(message == null ? "" : message);
  }

  /** The first line that holds the good text is changed, and must be the one that is named. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          depth-func =|depth-fnc =|unknown key 'depth-fnc'; the nearest valid key is 'depth-func'
          kind = "upload"|knid = "upload"|unknown key 'knid'; the nearest valid key is 'kind'
          kind = "upload"|kind = "uplaod"|The nearest valid word is 'upload'
          per-row =|discard =|unknown key 'discard'
          read-mask|reed-mask|the nearest valid key is 'read-mask'
          "lequal"|"leqal"|The nearest valid word is 'lequal'
          target = "screen"|target = "scren"|The nearest valid word is 'screen'
          mesh = "floor"|mesh = "flor"|The nearest valid word is 'floor'
          layer = 2|layer = 3|step 1: layer: there is no layer 3; they count from 0, and the last is 2
          layer = 2|layer = -1|there is no layer -1
          layer = 2|layer = 1.5|layer: expected a whole number
          level = 1|level = 2|there is no level 2
          source-layer = 2|source-layer = 7|step 4: source-layer: there is no layer 7
          target = "map"|target = -1|there is no target -1
          target = "map"|target = 3|there is no target 3
          sample = 0|sample = 1|read: sample: there is no sample 1; the only one is 0
          [0, 2, 3]|[0, -2, 3]|triangles: expected a whole number from 0 to 3, not -2
          [0, 2, 3]|[0, 2, 4]|from 0 to 3, not 4
          [0, 2, 3]|[0, 2]|expected three indices
          [-4, -4, 0], |``|vertices: there are 2, and each triangle takes three
          [4, -4, -3]|[4, -4]|vertices: expected [x, y, z], not a list of 2
          [4, -4, -3]|[4, nan, -3]|nan is not a number that float32 can hold
          [4, -4, -3]|[4, 1e39, -3]|1e39 is not a number that float32 can hold
          [4, -4, -3]|[4, 1e30, -3]|float32 arithmetic can overflow
          [4, 4, 16, 8]|[40, 4, 16, 8]|16x8 pixels from (40, 4) reach outside the image, which is 48x32
          [4, 4, 16, 8]|[4, 4, 0, 8]|the width and the height must be at least 1
          depth = 0.25|depth = 0.95|at the far corners of the ramp too
          stencil = 7|stencil = 256|from 0 to 255, not 256
          id = 5|id = 16777215|writes the ids 16777215 to 16777217, and its target holds 0 to 16777215
          ["depth", "stencil"]|["depth"]|only a blit can take one aspect
          source = "smooth"|source = "map"|a resolve reads a multisampled target
          [0.125, 0.875]|[0.125, 2]|both ends must lie from 0 to 1
          [-4, -4, 60, 40]|[-4, -4, 60000, 40]|within 8,191 pixels of the origin
          discard = 4|blend = "add"|whole numbers cannot be blended
          discard = 4|stencil.pass = "zero"|the target's format has no stencil
          shader = "shift-depth"|shader = "log-depth"|needs projection = "log"
          shader = "shift-depth"|shader = "show-frag-coord"|this shader writes no ids
          depth-clamp = true|depth-clamp = "yes"|valid: false, true
          route = "attachments"|route = "image"|clears a whole image
          samples = 4|samples = 3|it must be a power of two
          levels = 2|levels = 9|a target of 96x64 has from 1 to 7 levels
          layers = 3|layers = 300|from 1 to 256, not 300
          size = "48x32"|size = "48 by 32"|like "64x32"
          size = "48x32"|size = "48x32000"|from 1 to 16,384 pixels
          name = "screen"|name = "map"|an earlier target has this name too
          path = "native"|path = "packd"|The nearest valid word is 'packed'
          max-error-steps = 1e9|max-gap = 1|'max-gap' is for a case with a built-in scene
          format = "d32fs8"|fov = 50|'fov' needs 'near' and 'far'
          far = 100|far = 0.1|far must be greater than near
          [-1, 0, 0], [0, 0, 1]]|[-1, 1, 0], [0, 0, 1]]|stand square to the others
          at = [16, 16]|at = [16, 32]|it lies outside the frame, which is 32x32
          """)
  void namesTheLineAndTheCause(String good, String bad, String cause) {
    String text = SceneTexts.everyKey();
    int at = text.indexOf(good);
    long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
    assertThatThrownBy(
            () -> SceneTexts.read(text.substring(0, at) + bad + text.substring(at + good.length())))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("bug.toml:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void namesTheLineOfAnItemInAList() {
    assertThatThrownBy(
            () -> SceneTexts.read(TRIANGLE.replace("], [", "],\n  [").replace(", 0.9", "")))
        .hasMessageStartingWith("bug.toml:10: vertices: expected [x, y, z]");
    String inline = "[[case]]\nstep = [\n  { kind = \"clear\" },\n  { kind = \"draw\" },\n]";
    assertThatThrownBy(() -> SceneTexts.read(inline))
        .hasMessageStartingWith("bug.toml:4: 'vertices' is missing here");
    assertThatThrownBy(() -> SceneTexts.read(TRIANGLE.replaceFirst("vertices.*", "")))
        .hasMessageStartingWith("bug.toml:6: 'vertices' is missing here");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VULKAN|'[[case.step]]\nkind = \"clear\"\ndepth = 1.5'|:11: step 3: depth: Vulkan forbids a clear",
        "VULKAN|'[[case.target]]\nkind = \"window\"'|:10: target 0: kind: Vulkan has no depth buffer",
        "GLES|'[case.read]\npath = \"float\"'|:10: read: path: OpenGL ES has no 'float' readback"
      })
  void oneApiMayForbidWhatAnotherTakes(Api api, String more, String message) {
    Case item = SceneTexts.read(TRIANGLE + more).get(0);
    assertThat(item.refusal(api).orElseThrow()).contains(message);
    assertThat(item.refusal(Api.GL)).isEmpty();
  }

  @Test
  void refusesWhatIsPastALimit() {
    String clear = "[[case.step]]\nkind = \"clear\"\n";
    String mesh =
        "[[case.mesh]]\nname = \"m\"\nvertices = [[0, 0, 0]]\ntriangles = ["
            + "[0, 0, 0],".repeat(1001)
            + "]\n";
    Map.of(
            TRIANGLE + clear.repeat(4999),
            "5,001 steps, above the limit of 5,000",
            TRIANGLE + "[[case.target]]\n".repeat(65),
            "65 targets, above the limit of 64",
            TRIANGLE + mesh + "[[case.step]]\nkind = \"draw\"\nmesh = \"m\"\n".repeat(1000),
            "1,001,001 triangles, above the limit of 1,000,000",
            TRIANGLE + "[[case.target]]\nsize = \"8192x8192\"\nlayers = 2",
            "above the limit of 67,108,864",
            TRIANGLE + clear.repeat(1000) + "[[case.frame]]\n".repeat(101),
            "above the limit of 100,000")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> SceneTexts.read(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }
}
