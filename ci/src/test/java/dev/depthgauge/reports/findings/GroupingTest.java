package dev.depthgauge.reports.findings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GroupingTest {
  private static final List<String> NAMES = List.of("format", "projection", "func", "near");
  private static final Map<String, List<Object>> VALUES =
      Map.of(
          "format", List.of("d16", "d24", "d32f"),
          "projection", List.of("standard", "reversed", "log"),
          "func", List.of("less", "equal"),
          "near", List.of(0.01, 0.1, 1.0, 2.0, 5.0, 10.0, 100.0, "inf"));

  private static CaseResult passing(String family, String label, Map<String, Object> params) {
    return new CaseResult(
        family + "/" + label,
        Status.PASS,
        "",
        new Rule(family, "", ""),
        params,
        Map.of(),
        Evidence.NONE,
        Execution.took(0));
  }

  /** Every combination of the named parameters' values. */
  private static List<CaseResult> family(String name, String... parameters) {
    List<Map<String, Object>> points = List.of(Map.of());
    for (String parameter : parameters) {
      List<Map<String, Object>> more = new ArrayList<>();
      for (Map<String, Object> point : points) {
        for (Object value : VALUES.get(parameter)) {
          Map<String, Object> longer = new LinkedHashMap<>(point);
          longer.put(parameter, value);
          more.add(longer);
        }
      }
      points = more;
    }
    return points.stream()
        .map(
            point ->
                passing(
                    name,
                    point.values().stream().map(String::valueOf).collect(Collectors.joining("/")),
                    point))
        .toList();
  }

  /** Twelve families in four areas, each over formats and projections. */
  private static List<CaseResult> catalogue() {
    return Stream.of("depth", "clip", "clear", "copy")
        .flatMap(area -> Stream.of("/a", "/b", "/c").map(area::concat))
        .flatMap(name -> family(name, "format", "projection").stream())
        .toList();
  }

  private static List<CaseResult> plant(
      List<CaseResult> cases, Status status, Predicate<CaseResult> where) {
    return cases.stream()
        .map(
            one ->
                where.test(one)
                    ? new CaseResult(
                        one.id(),
                        status,
                        "",
                        one.rule(),
                        one.params(),
                        one.metrics(),
                        one.evidence(),
                        one.execution())
                    : one)
        .toList();
  }

  private static Predicate<CaseResult> id(String pattern) {
    return one -> one.id().matches(pattern);
  }

  private static List<String> summaries(List<CaseResult> cases) {
    List<FindingGroup> groups = FindingGroup.ofFindings(cases);
    Claims.check(groups, cases, one -> one.status().isFinding(true));
    return groups.stream().map(FindingGroup::summary).toList();
  }

  @Test
  void causesThatOverlapAreToldApart() {
    List<CaseResult> run = plant(catalogue(), Status.FAIL, id("(depth/.|clip/a)/d16/.*"));
    run = plant(run, Status.WARN, id("depth/a/d16/.*"));
    run = plant(run, Status.FAIL, id("clip/a/.*/reversed"));
    run = plant(run, Status.CRASH, id("copy/b/d16/log"));

    assertThat(summaries(run))
        .containsExactly(
            "copy/b, only with format d16 and projection log: 1 of 1 such case (1 crash); the same case passes with format d24",
            "Only with format d16: 11 of 36 such cases, in 4 families (8 fail, 3 warn); the same cases pass with d24",
            "clip/a, with projection reversed: 3 of 3 such cases (3 fail); 2 of them pass with standard");
    assertThat(FindingGroup.ofFindings(run).get(1).example().id())
        .isEqualTo("depth/b/d16/standard");
  }

  @Test
  void aFaultThatNeedsTwoSettingsNamesBoth() {
    assertThat(summaries(plant(catalogue(), Status.FAIL, id(".*/d32f/reversed"))))
        .containsExactly(
            "Only with format d32f and projection reversed: 12 of 12 such cases, in 12 families (12 fail); the same cases pass with format d16");
  }

  @Test
  void manyNumbersBecomeALimit() {
    assertThat(summaries(plant(family("a/b", "near"), Status.FAIL, one -> one.number("near") < 6)))
        .containsExactly(
            "a/b, only with near at most 5: 5 of 5 such cases (5 fail); the same cases pass with 10");
  }

  @Test
  void aSettingIsNotBlamedWhereNoOtherWasJudged() {
    List<CaseResult> run = plant(family("a/b", "format"), Status.SKIP, one -> true);

    assertThat(summaries(plant(run, Status.FAIL, id(".*/d(16|24)"))))
        .containsExactly("a/b: 2 of 2 judged cases (2 fail)");
  }

  @Test
  void aFamilyWithNoOtherSettingJoinsAGroupButEndsItsOnly() {
    List<CaseResult> run = new ArrayList<>(catalogue());
    run.add(passing("stencil/a", "d16/log", Map.of("format", "d16")));

    assertThat(summaries(plant(run, Status.FAIL, id("(.*/a|clip/b)/d16/.*"))))
        .containsExactly(
            "With format d16: 16 of 37 such cases, in 6 families (16 fail); 15 of them pass with d24");
  }

  @Test
  void ofTwoSettingsThatChangeTogetherOnlyOtherFamiliesCanBlameOne() {
    List<CaseResult> run = new ArrayList<>(family("a/b", "projection", "format"));
    run.removeIf(id(".*(standard/d24|reversed/d16)").negate());
    assertThat(summaries(plant(run, Status.FAIL, id(".*d16"))))
        .containsExactly("a/b: 1 of 2 judged cases (1 fail)");

    run.addAll(family("c/d", "format"));
    assertThat(summaries(plant(run, Status.FAIL, id(".*d16"))))
        .containsExactly(
            "Only with format d16: 2 of 2 such cases, in 2 families (2 fail); 1 of them passes with d24");
  }

  @Test
  void aFaultOfOneAreaIsOneGroup() {
    assertThat(summaries(plant(catalogue(), Status.FAIL, id("clear/.*"))))
        .containsExactly("clear/*: 27 of 27 judged cases, in 3 families (27 fail)");
  }

  @Test
  void aDriverThatFailsNearlyAllIsOneGroup() {
    assertThat(summaries(plant(catalogue(), Status.FAIL, id("clip/a/d24/log").negate())))
        .containsExactly("Across the run: 107 of 108 judged cases, in 12 families (107 fail)");
  }

  private static CaseResult failing(CaseResult one, String message, Map<String, String> facts) {
    return new CaseResult(
        one.id(),
        Status.FAIL,
        message,
        one.rule(),
        one.params(),
        Map.of(),
        new Evidence("", List.of(), facts, List.of(), Map.of(), ""),
        one.execution());
  }

  /** Random sequences that went wrong at a draw. */
  private static List<CaseResult> traced(int count, String format, String traits) {
    Map<String, String> facts =
        Map.of("faultyStep", "a draw", "faultyStepTraits", traits, "symptom", "wrong depth");
    return IntStream.range(0, count)
        .mapToObj(i -> passing("random/sequence", format + traits + i, Map.of("format", format)))
        .map(one -> failing(one, "", facts))
        .toList();
  }

  @SafeVarargs
  private static List<String> summariesOf(List<CaseResult>... parts) {
    List<CaseResult> run = new ArrayList<>();
    for (List<CaseResult> part : parts) {
      run.addAll(part);
    }
    return FindingGroup.ofFindings(run).stream().map(FindingGroup::summary).toList();
  }

  @Test
  void emptyFramesComeBeforeAllElse() {
    List<CaseResult> run =
        plant(catalogue(), Status.CRASH, id("copy/b/.*")).stream()
            .map(
                one ->
                    one.id().matches("(depth|clip)/a/d16/.*")
                        ? failing(one, "layer 2: nothing was drawn: 9 pixels", Map.of())
                        : one)
            .toList();

    assertThat(summariesOf(run))
        .containsExactly(
            "Nothing was drawn: 6 cases, in 2 families (6 fail). An empty frame says nothing of the rule that its case tests",
            "copy/b: 9 of 9 judged cases (9 crash)");
  }

  @Test
  void aTraitThatIsNeededByChanceMakesNoGroup() {
    assertThat(
            summariesOf(
                traced(5, "d16", "with discard"),
                traced(4, "d24", "with discard; with a scissor"),
                traced(9, "d24", "with a depth test"),
                traced(1, "d24", "with a depth test; with a viewport")))
        .containsExactly(
            "A draw with a depth test leaves wrong depth: 10 cases (10 fail); all have format d24",
            "A draw with discard leaves wrong depth: 9 cases (9 fail)");
  }

  @Test
  void aRareDefectOfAnotherFormatIsNotPutDownToChance() {
    assertThat(summariesOf(traced(20, "d16", ""), traced(1, "d24", "with depth clamp")))
        .containsExactly(
            "A draw leaves wrong depth: 20 cases (20 fail); all have format d16",
            "A draw with depth clamp leaves wrong depth: 1 case (1 fail)");
  }

  @Test
  void twoDefectsThatShareATraitAreToldApart() {
    assertThat(
            summariesOf(
                traced(4, "d16", "with blending; with discard"),
                traced(3, "d24", "with blending; with a scissor")))
        .extracting(summary -> summary.replaceFirst(" leaves .*", ""))
        .containsExactly("A draw with blending and discard", "A draw with blending and a scissor");
  }

  @Test
  void sequencesJoinASettingThatTheCatalogueBlames() {
    assertThat(
            summariesOf(
                plant(catalogue(), Status.FAIL, id(".*/d16/.*")),
                traced(3, "d16", ""),
                traced(1, "d24", "with discard")))
        .extracting(summary -> summary.replaceFirst(" (of|case) .*", ""))
        .containsExactly("With format d16: 39", "A draw with discard leaves wrong depth: 1");
  }

  @Test
  void sequencesWithNoStepOrThatDoNotRepeatAreGroupedBySettings() {
    CaseResult flaky = traced(1, "d16", "with discard").get(0);

    assertThat(
            summariesOf(
                List.of(
                    flaky.with(flaky.execution().repeated(false)),
                    failing(traced(1, "d24", "").get(0), "", Map.of()))))
        .containsExactly("random/sequence: 2 of 2 judged cases (2 fail)");
  }

  /** Comparing each finding with each twin would take 10^9 steps here. */
  @Test
  void theLargestSweepIsGrouped() {
    List<CaseResult> sweep =
        IntStream.range(0, 20_000)
            .mapToObj(i -> passing("fight/" + i % 2, "" + i, Map.of("near", (double) i)))
            .toList();

    assertThat(FindingGroup.ofFindings(plant(sweep, Status.FAIL, one -> one.number("near") >= 100)))
        .extracting(FindingGroup::summary)
        .allMatch(summary -> summary.contains("only with near at least 10"))
        .hasSize(2);
  }

  @Test
  void noSummaryOfAGeneratedRunClaimsMoreThanItsCasesShow() {
    Set<String> forms = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<CaseResult> run = generate(random);
      Predicate<CaseResult> regressed = somewhere(random);
      Set<String> ids =
          run.stream().filter(regressed).map(CaseResult::id).collect(Collectors.toSet());
      Claims.check(FindingGroup.ofRegressions(run, ids), run, one -> ids.contains(one.id()));
      forms.addAll(summaries(run));
    }

    assertThat(String.join("\n", forms))
        .as("the runs call for every form of claim")
        .contains("Only with", "\nWith", ", only with", ", with", "Across the run", "/*", " and ")
        .contains(" at least ", " at most ", " or ", "of them pass", "the same cases pass");
  }

  /** Families with holes, with absent parameters, and with cases that only their ids tell apart. */
  private static List<CaseResult> generate(Random random) {
    List<CaseResult> run = new ArrayList<>();
    for (int i = random.nextInt(14); i >= 0; i--) {
      String name = "area" + random.nextInt(4) + "/family" + i;
      String[] parameters =
          NAMES.stream().filter(any -> random.nextInt(5) < 2).limit(3).toArray(String[]::new);
      double kept = random.nextBoolean() ? 1 : 0.7;
      for (CaseResult one : family(name, parameters)) {
        if (random.nextDouble() < kept) {
          run.add(one);
        }
        if (random.nextInt(25) == 0) {
          Map<String, Object> params = new LinkedHashMap<>(one.params());
          params.remove(NAMES.get(random.nextInt(NAMES.size())));
          run.add(passing(name, "again" + run.size(), params));
        }
      }
    }
    for (int faults = random.nextInt(4); faults >= 0; faults--) {
      run = plant(run, Status.values()[1 + random.nextInt(5)], somewhere(random));
    }
    return run;
  }

  private static Predicate<CaseResult> somewhere(Random random) {
    String name = NAMES.get(random.nextInt(NAMES.size()));
    Object value = VALUES.get(name).get(random.nextInt(VALUES.get(name).size()));
    String area = "area" + random.nextInt(4);
    Predicate<CaseResult> cause =
        switch (random.nextInt(6)) {
          case 0 -> one -> true;
          case 1 -> one -> one.family().startsWith(area);
          case 2 -> one -> one.number("near") > 0.5;
          case 3 -> one -> one.number("near") < 6;
          default -> one -> value.equals(one.params().get(name));
        };
    double share = List.of(1.0, 1.0, 0.8, 0.2).get(random.nextInt(4));
    return cause.and(one -> random.nextDouble() < share);
  }
}
