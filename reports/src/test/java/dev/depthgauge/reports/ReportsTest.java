package dev.depthgauge.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reports.findings.ReproCommand;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.reports.terminal.GateSummary;
import dev.depthgauge.reports.terminal.RunSummary;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportsTest {
  @TempDir Path folder;

  private Outputs write(Results results) {
    Reports.write(folder, results, null);
    return new Outputs(folder);
  }

  private Outputs write(List<SampleRun> cases) {
    return write(SampleRun.run(folder, "llvmpipe", cases));
  }

  @Test
  void theFindingsAreComputedFromTheData() throws IOException {
    Document page = write(SampleRun.mixture()).html("report.html");

    assertThat(page.select("h1").text()).isEqualTo("1 of 12 cases failed");
    assertThat(page.select("#section-groups li").eachText())
        .containsExactly(
            "depth/slope, only with format d16: 1 of 1 such case (1 fail); the same case passes with d24 depth/slope/d16: 9 pixels are outside depthgauge repro depth/slope/d16",
            "offset/unit/d32f: warn offset/unit/d32f: one unit is 2 steps depthgauge repro offset/unit/d32f");
    assertThat(page.select("#section-findings li").eachText())
        .containsExactly(
            "With standard d24, the parallel scene (gap 0.01 at distance 600) fights on 90.0% of its overlap at near 0.1, far 1e4. No pixel fights with near 10, or with reversed d32f.",
            "At distance 300, standard d24 resolves a gap of 0.1 world units, where an ideal buffer resolves 0.05. The finest there is reversed d32f, with 4e-5.",
            "1 case could not be judged. needs a clamp");
  }

  @ParameterizedTest
  @CsvSource({
    "PASS, false, Every case passed, good",
    "SKIP, false, No case was judged, bad",
    "WARN, false, 'No failure, 1 warning', warn",
    "WARN, true, 1 warning under --strict, bad",
    "CRASH, false, 1 of 1 case failed, bad"
  })
  void theHeadlineFollowsTheWorstStatus(Status status, boolean strict, String headline, String tone)
      throws IOException {
    RunHeader header = SampleRun.header("llvmpipe", "unorm32", "256x256", strict);
    Document page =
        write(SampleRun.run(folder, header, List.of(SampleRun.of("a/b").is(status, ""))))
            .html("report.html");

    assertThat(page.select("header." + tone + " h1").text()).isEqualTo(headline);
  }

  @Test
  void aSweepSaysWhyItsFightsPassAndLeavesOutWhatItDidNotMeasure() throws IOException {
    Document page =
        write(List.of(SampleRun.fight("standard", "d24", 0.1, 1e4, 0.9))).html("report.html");

    assertThat(page.select("header.good").text()).contains("is measured, and fails no case");
    assertThat(page.select("#section-device th").eachText()).containsExactly("Format", "Granted");
  }

  @Test
  void everyFileSaysThatTheRendererIsSoftware() throws IOException {
    write(SampleRun.mixture());

    // failures.csv has a format that is not ours, with no place for a device.
    for (String file :
        Reports.FILES.stream().filter(name -> !name.equals("failures.csv")).toList()) {
      assertThat(Files.readString(folder.resolve(file))).as(file).contains("software renderer");
    }
  }

  @Test
  void theHeatMapHasACellForEachNearAndFar() throws IOException {
    Outputs outputs = write(SampleRun.mixture());
    Document page = outputs.html("report.html");

    assertThat(Outputs.rows(page.getElementById("heat-map")))
        .containsExactly(
            "near \\ far | 1e4 | inf",
            "0.1 | 90.0% ideal 45.0% | -",
            "10 | 0% ideal 0% | 5.0% ideal 2.5%");
    assertThat(page.select("#heat-map td[bgcolor]").eachAttr("bgcolor"))
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSubsetOf(page.select(".scale td").eachAttr("bgcolor"));
    assertThat(Outputs.rows(outputs.markdown("summary.md")))
        .contains("0.1 | 90.0% (ideal 45.0%) | -");
  }

  @Test
  void onlyProbedGapsMakeCurvesAndOneThatNeverResolvesIsSaidSo() throws IOException {
    SampleRun unresolved =
        SampleRun.of("precision/gap/far")
            .param("projection", "standard")
            .param("format", "d16")
            .param("distance", 3000.0)
            .metric("idealGap", 900);
    Document page =
        write(
                List.of(
                    unresolved,
                    SampleRun.gap("standard", "d16", 3, 0.002),
                    SampleRun.fight("standard", "d24", 1, 1e4, 0.5)))
            .html("report.html");

    assertThat(Outputs.rows(page.getElementById("section-gaps")))
        .containsExactly(
            "standard d16 | 3 | 0.002 | 0.001", "standard d16 | 3,000 | none resolves | 900");
  }

  @Test
  void aModelsReportOpensWithItsWorstViewAndSaysASharedRemedyOnce() throws IOException {
    FightingPair.Place place = new FightingPair.Place(new Vec3(1, 2.5, -100250.5), 2, 0.5, 0.5);
    Outputs outputs =
        write(
            List.of(
                SampleRun.of("check/house")
                    .is(Status.FAIL, "3 pairs fight")
                    .metric("worstView", 2)
                    .fact("views", "2 views saw 90%")
                    .picture("view-1", 1)
                    .picture("view-2", 2)
                    .pair(
                        new FightingPair(
                            "poster", "wall", 4000, 0.001, 50, "one code", "raise near", place))
                    .pair(
                        new FightingPair("roof", "roof", 12, 0, 30, "they coincide", "delete one"))
                    .pair(
                        new FightingPair("rug", "floor", 5, 0.002, 40, "one code", "raise near"))));
    Document page = outputs.html("report.html");

    assertThat(page.select("h1").text()).isEqualTo("Z-fighting between 3 pairs of surfaces");
    assertThat(page.select("section").first().select("img").attr("src"))
        .endsWith(
            Base64.getEncoder()
                .encodeToString(Files.readAllBytes(folder.resolve("images/00000-view-2.png"))));
    assertThat(page.select("#section-findings li").eachText())
        .startsWith(
            "Pair 1: poster fights wall on 4,000 pixels, at (1, 2.5, -100250.5). one code",
            "Pair 2: roof fights itself on 12 pixels. they coincide");
    for (Document account : List.of(page, outputs.markdown("summary.md"))) {
      assertThat(account.text())
          .contains("Views: 2 views saw 90%", "Remedy for pairs 1 and 3: raise near")
          .containsOnlyOnce("raise near");
      assertThat(Outputs.rows(account))
          .contains(
              "1 | poster | wall | one code | that for pair 1 | (1, 2.5, -100250.5) | 2 | 4,000 | 0.001 | 50",
              "3 | rug | floor | one code | that for pair 1 | - | - | 5 | 0.002 | 40");
    }
  }

  @Test
  void aSweepGivesItsErrorInWorldUnitsAndSaysWhyADriverCanBeatTheIdeal() throws IOException {
    Results results =
        SampleRun.run(
            folder,
            "llvmpipe",
            List.of(
                SampleRun.fight("standard", "d24", 0.1, 1e4, 0.9)
                    .metric("maxErrorSteps", 1.5)
                    .metric("maxErrorWorld", 0.322)
                    .fact("notPortable", "It will not carry over.")));
    Outputs outputs = write(results);

    assertThat(
            List.of(
                RunSummary.of(results),
                outputs.html("report.html").text(),
                outputs.markdown("summary.md").text()))
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains(
                        "in world units",
                        "0.322",
                        "A driver can beat it where",
                        "It will not carry over"));
  }

  @Test
  void onlyAFindingOfTheCatalogueHasAReproCommand() {
    CaseResult finding = SampleRun.run(folder, "llvmpipe", SampleRun.mixture()).cases().get(1);
    Function<String, Optional<String>> repro =
        rerun ->
            ReproCommand.of(finding.with(finding.execution().placed(0, "depthgauge " + rerun)));

    assertThat(repro.apply("run depth/slope/d16 --api vulkan"))
        .contains("depthgauge repro depth/slope/d16 --api vulkan");
    assertThat(repro.apply("run depth/slope/d16.toml depth/slope/d16")).isEmpty();
    assertThat(repro.apply("sweep --near=1")).isEmpty();
  }

  @Test
  void aBaselineDecidesTheHeadlineAndItsChangesAreListed() throws IOException {
    Verdict verdict =
        SampleRun.verdict(
            List.of(
                new Change(Change.Kind.REGRESSION, "old/case", "status", "pass", "gone", 9),
                new Change(
                    Change.Kind.REGRESSION, "depth/slope/d24", "biasSteps", "0.1", "4.1", 2)),
            Set.of("depth/slope/d16"),
            "The baseline is from Mesa 22.");
    Reports.write(folder, SampleRun.run(folder, "llvmpipe", SampleRun.mixture()), verdict);

    Outputs outputs = new Outputs(folder);
    for (Document page : List.of(outputs.html("report.html"), outputs.markdown("summary.md"))) {
      assertThat(page.text())
          .contains(
              "2 regressions against the baseline",
              "from Mesa 22.",
              "depthgauge baseline out",
              "known failure");
      assertThat(Outputs.rows(page))
          .containsSequence(
              "regression | old/case | status | pass | gone",
              "regression | depth/slope/d24 | biasSteps | 0.1 | 4.1");
    }
    assertThat(outputs.html("report.html").select("#section-cases tbody tr").eachAttr("id"))
        .startsWith("depth/slope/d24", "depth/slope/d16", "offset/unit/d32f");
  }

  @Test
  void theGateShowsTheDriftOfAKnownWarningAndNotItsOldMessage() {
    Change drift =
        new Change(Change.Kind.REGRESSION, "offset/unit/d32f", "offsetUnitSteps", "1", "2", 1);
    Verdict verdict = SampleRun.verdict(List.of(drift), Set.of());

    assertThat(GateSummary.of(verdict, SampleRun.run(folder, "llvmpipe", SampleRun.mixture())))
        .contains("DRIFT offset/unit/d32f: offsetUnitSteps 1 -> 2")
        .doesNotContain("one unit is 2 steps");
  }

  @Test
  void resultsWithOnlyTheRequiredKeysAndNoEndStillReport() throws IOException {
    Files.writeString(
        folder.resolve(Results.FILE_NAME),
        """
        {"type":"run","formatVersion":1,"device":{"renderer":"bare"}}
        {"type":"case","id":"x","status":"pass","images":{"error":"images/absent.png"}}
        """);
    Outputs outputs = write(ResultsReader.read(folder));

    assertThat(outputs.html("report.html").select("h1").text()).isEqualTo("The run is unfinished");
    assertThat(outputs.markdown("summary.md").text()).contains("stopped early", "results.jsonl:2");
    assertThat(outputs.csv("results.csv"))
        .singleElement()
        .satisfies(row -> assertThat(row).containsEntry("id", "x"));
  }

  @Test
  void findingsKeepTheirPicturesAndPassingFamiliesShareWhatRoomIsLeft() throws IOException {
    List<SampleRun> cases = new ArrayList<>();
    IntStream.range(0, 200)
        .forEach(i -> cases.add(SampleRun.of("large/family/" + i).picture("error", i)));
    cases.add(SampleRun.of("small/family/0").picture("error", 200));
    IntStream.range(300, 330)
        .forEach(
            i ->
                cases.add(SampleRun.of("bad/family/" + i).is(Status.FAIL, "").picture("error", i)));
    List<String> pictured = new ArrayList<>();
    for (JsonNode entry : write(cases).embedded("report.html", "case-data").get("cases")) {
      assertThat(entry.has("pictures"))
          .as("either pictures or their files")
          .isNotEqualTo(entry.has("files"));
      if (entry.has("pictures")) {
        pictured.add(entry.get("id").asText());
      }
    }

    assertThat(pictured)
        .contains("small/family/0", "large/family/0")
        .doesNotContain("large/family/199");
    assertThat(pictured).filteredOn(id -> id.startsWith("bad/")).hasSize(30);
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(4 << 20);
  }

  @Test
  void aFloodOfFindingsKeepsThePageUnder8MbAndEachGroupsExampleItsPicture() throws IOException {
    List<SampleRun> cases = new ArrayList<>();
    IntStream.range(0, 400)
        .forEach(
            i ->
                cases.add(SampleRun.of("bad/family/" + i).is(Status.FAIL, "").picture("error", i)));
    cases.add(SampleRun.of("poor/family/0").is(Status.WARN, "").picture("error", 400));
    JsonNode last = write(cases).embedded("report.html", "case-data").at("/cases/400");

    assertThat(Files.size(folder.resolve("report.html"))).isBetween(6_000_000L, 8_000_000L);
    assertThat(last.get("id").asText()).isEqualTo("poor/family/0");
    assertThat(last.has("pictures")).isTrue();
  }

  @Test
  void theCsvHasAColumnForEachParameterAndMetric() throws IOException {
    List<Map<String, String>> rows =
        write(
                List.of(
                    SampleRun.of("a/b").param("gap", 0.5).metric("gap", -1.25),
                    SampleRun.of("c/d").param("far", "inf")))
            .csv("results.csv");

    assertThat(rows).hasSize(2);
    assertThat(rows.get(0))
        .containsAllEntriesOf(Map.of("id", "a/b", "gap", "0.5", "metrics.gap", "-1.25", "far", ""));
    assertThat(rows.get(1)).containsAllEntriesOf(Map.of("status", "pass", "gap", "", "far", "inf"));
  }

  @Test
  void hostileTextStaysText() throws IOException {
    Outputs outputs = write(SampleRun.run(folder, SampleRun.NASTY, SampleRun.nasty()));

    for (Document page : List.of(outputs.html("report.html"), outputs.markdown("summary.md"))) {
      assertThat(page.select("img, em, :not(pre) > code, a[href=u]")).isEmpty();
      assertThat(page.text()).contains(SampleRun.NASTY_SHOWN + " [software renderer]");
      assertThat(page.select("td").eachText()).contains(SampleRun.NASTY_SHOWN);
    }
    assertThat(outputs.embedded("report.html", "case-data").at("/cases/0/id").asText())
        .isEqualTo(SampleRun.NASTY_SHOWN);
    assertThat(outputs.embedded("report.html", "gap-data").at("/0/format").asText())
        .isEqualTo(SampleRun.NASTY_SHOWN);
    String defused = "'" + SampleRun.NASTY_SHOWN;
    assertThat(outputs.csv("results.csv").get(0))
        .containsAllEntriesOf(
            Map.of("id", defused, "device", defused + " [software renderer]", defused, defused));
    for (String file : Reports.FILES) {
      assertThat(Files.readString(folder.resolve(file)))
          .as(file)
          .doesNotContain("\u001b", "\u0000", "\r");
    }
  }
}
