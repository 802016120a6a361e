package dev.depthgauge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Metric;
import dev.depthgauge.result.ResultsReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final String SIGN_ON_WALL =
      "o wall\nv -2 -2 0\nv 2 -2 0\nv 2 2 0\nv -2 2 0\nf 1 2 3 4\no sign\u001b[2J\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nf 5 6 7 8\n";

  @TempDir Path folder;

  @BeforeAll
  static void needsADriver() {
    Cli.assumeDriver("llvmpipe");
  }

  private Cli check(String name, String text, Object... more) throws IOException {
    Path model = Files.writeString(folder.resolve(name), text);
    return Cli.run(
        Stream.concat(
                Stream.of("check", model, "--size", "200x200", "--out", folder.resolve("out")),
                Arrays.stream(more))
            .toArray());
  }

  @Test
  void namesThePairAndExitsWithOneAboveTheLimit() throws IOException {
    Cli run = check("my sign.obj", SIGN_ON_WALL, "--eye", "-1,1,6").exits(1);
    assertThat(run.out())
        .contains(
            "sign\\x1b[2J against wall",
            "coincide",
            "polygon offset",
            "my sign.obj' --projection=standard",
            "--eye=-1,1,6");
    CaseResult result = ResultsReader.read(folder.resolve("out")).cases().get(0);
    assertThat(result.metric(Metric.FIGHT_RATE).orElseThrow()).isBetween(0.15, 0.3);
    assertThat(result.evidence().pairs()).extracting(FightingPair::back).containsExactly("wall");
    assertThat(folder.resolve("out").resolve(result.evidence().images().get("view-1")))
        .isNotEmptyFile();
    assertThat(
            check("my sign.obj", SIGN_ON_WALL, "--max-fight-rate", "0.5", "--overwrite")
                .exits(0)
                .out())
        .contains("against wall");
  }

  @Test
  void aSharedRemedyIsSaidOnceAndEachPairHasItsPlace() throws IOException {
    String two = SIGN_ON_WALL + "o tag\nv 1.2 1.2 0\nv 1.8 1.2 0\nv 1.8 1.8 0\nf 9 10 11\n";
    Cli run = check("a.obj", two, "--eye", "-1,1,6").exits(1);
    assertThat(run.out())
        .containsOnlyOnce("no camera setting helps")
        .contains("remedy for these 2", "views: eye -1,1,6")
        .containsPattern("2\\. tag against wall.* at 1\\.\\d+,1\\.\\d+,0 in view 1");
    FightingPair.Place place =
        ResultsReader.read(folder.resolve("out")).cases().get(0).evidence().pairs().get(1).place();
    assertThat(place.position().x()).isBetween(1.2, 1.8);
  }

  @Test
  void exclusionsAndTheUpAxisWorkInACaseFileToo() throws IOException {
    Cli run = check("a.obj", SIGN_ON_WALL, "--exclude", "si*", "--up", "Z").exits(0);
    assertThat(run.out()).contains("not drawn, as excluded", "up-z-exclude-si-");
    Path cases =
        Files.writeString(
            folder.resolve("cases.toml"),
            "[[case]]\nname = \"a\"\nmodel = \"a.obj\"\nup = \"z\"\nexclude = [\"si*\"]\n");
    assertThat(
            Cli.run("run", cases, "--size", "64x64", "--out", folder.resolve("file"))
                .exits(0)
                .out())
        .contains("not drawn, as excluded", "up-z-exclude-si-");
  }

  @ParameterizedTest
  @CsvSource({"vulkan, VK_COMPARE_OP_GREATER", "gles, glClipControlEXT"})
  void adviceIsInTheWordsOfTheApi(String api, String words) throws IOException {
    String lifted = SIGN_ON_WALL.replaceAll("(v -?1 -?1) 0", "$1 0.001");
    assertThat(
            check("a.obj", lifted, "--api", api, "--eye", "-1,1,6", "--near", "1e-4")
                .exits(1)
                .out())
        .contains("raise near to", words);
  }

  @Test
  void aBadModelExitsWithTwoAndLeavesNoRunInTheWay() throws IOException {
    check("a.obj", SIGN_ON_WALL + "f 1 2 99\n").refused(2, "a.obj: line 13", "index 99");
    assertThat(folder.resolve("out")).doesNotExist();
    check("a.obj", "").refused(2, "a.obj", "empty");
    Cli.run("check", folder.resolve("absent.glb")).refused(2, "absent.glb", "no such file");
  }

  @Test
  void aModelThatCrashesTheImporterExitsWithTwo() throws IOException {
    // Assimp follows a node that is an instance of itself until it runs out of stack.
    check(
            "loop.dae",
            "<COLLADA version='1.4.1'><library_nodes><node id='a'><instance_node url='#a'/></node></library_nodes>"
                + "<library_visual_scenes><visual_scene id='s'><node><instance_node url='#a'/></node></visual_scene></library_visual_scenes>"
                + "<scene><instance_visual_scene url='#s'/></scene></COLLADA>")
        .refused(2, "loop.dae", "crashes the importer");
  }

  @Test
  void badFlagsAreRefused() throws IOException {
    check("a.obj", SIGN_ON_WALL, "--eye", "1,2").refused(2, "--eye", "not a point");
    check("a.obj", SIGN_ON_WALL, "--target", "1,2,3").refused(2, "needs an eye");
    check("a.obj", SIGN_ON_WALL, "--near", "0").refused(2, "near must");
    check("a.obj", SIGN_ON_WALL, "--max-fight-rate", "5").refused(2, "from 0 to 1");
    check("a.obj", SIGN_ON_WALL, "--up", "w").refused(2, "--up", "x, y, z");
    check("a.obj", SIGN_ON_WALL, "--cull", "front").refused(2, "auto, back, none");
  }
}
