package dev.depthgauge.reports;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.measure.picture.Picture;
import dev.depthgauge.reports.gate.Change;
import dev.depthgauge.reports.gate.Verdict;
import dev.depthgauge.result.Bin;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Evidence;
import dev.depthgauge.result.Execution;
import dev.depthgauge.result.FightingPair;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.result.Rule;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Shard;
import dev.depthgauge.result.Status;
import dev.depthgauge.result.Tool;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Builds results for tests, one case at a time. */
public final class SampleRun {
  /** Markup, quotes, pipes, control characters and a formula, with a non-ASCII tail. */
  public static final String NASTY =
      "=1+1</script><img src=x onerror=\"document.title='owned'\"><!--|`*b*`[l](u)&amp;]]>,\u001b[0m\r\n\u0000é";

  /** The same, as every report should show it. */
  public static final String NASTY_SHOWN = Plain.line(NASTY);

  private final String id;
  private Status status = Status.PASS;
  private String message = "";
  private final Map<String, Object> params = new LinkedHashMap<>();
  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<String, byte[]> pictures = new LinkedHashMap<>();
  private final List<FightingPair> pairs = new ArrayList<>();
  private String digest = "0badcafe";

  private SampleRun(String id) {
    this.id = id;
  }

  public static SampleRun of(String id) {
    return new SampleRun(id);
  }

  public static SampleRun fight(
      String projection, String format, double near, double far, double rate) {
    return of("fight/parallel/%s/%s/n%s-f%s"
            .formatted(projection, format, Numbers.exact(near), Numbers.exact(far)))
        .param("scene", "parallel")
        .param("projection", projection)
        .param("format", format)
        .param("near", near)
        .param("far", Double.isInfinite(far) ? "inf" : (Object) far)
        .param("distance", 600.0)
        .param("gap", 0.01)
        .metric("fightRate", rate)
        .metric("idealFightRate", rate / 2)
        .metric("idealGap", 0.2);
  }

  /** A gap whose ideal is half of what was measured. */
  public static SampleRun gap(String projection, String format, double distance, double measured) {
    return of("precision/gap/%s/%s/d%s".formatted(projection, format, Numbers.exact(distance)))
        .param("projection", projection)
        .param("format", format)
        .param("distance", distance)
        .metric("measuredGap", measured)
        .metric("idealGap", measured / 2);
  }

  /**
   * A little of everything: a failure with pictures, a warning, a skip, two grids and two curves.
   */
  public static List<SampleRun> mixture() {
    return List.of(
        of("depth/slope/d24").param("format", "d24").metric("maxErrorSteps", 1.5),
        of("depth/slope/d16")
            .param("format", "d16")
            .is(Status.FAIL, "9 pixels are outside\nworst at (1, 2)")
            .metric("maxErrorSteps", 13)
            .picture("expected", 1)
            .picture("rendered", 2)
            .picture("error", 3),
        of("offset/unit/d32f").is(Status.WARN, "one unit is 2 steps"),
        of("offset/clamp/d24").is(Status.SKIP, "needs a clamp"),
        fight("standard", "d24", 0.1, 1e4, 0.9).picture("fights", 4),
        fight("standard", "d24", 10, 1e4, 0),
        fight("standard", "d24", 10, Double.POSITIVE_INFINITY, 0.05),
        fight("reversed", "d32f", 0.1, 1e4, 0),
        gap("standard", "d24", 3, 1e-5),
        gap("standard", "d24", 300, 0.1),
        gap("reversed", "d32f", 3, 4e-7),
        gap("reversed", "d32f", 300, 4e-5));
  }

  /** Cases with {@link #NASTY} wherever text can be. */
  public static List<SampleRun> nasty() {
    return List.of(
        of(NASTY)
            .is(Status.FAIL, NASTY)
            .param(NASTY, NASTY)
            .metric(NASTY + "!", -1)
            .picture(NASTY, 1)
            .pair(new FightingPair(NASTY, NASTY, 5, 0, 1, NASTY, NASTY)),
        fight(NASTY, NASTY, 1, 10, 0.5),
        fight("standard", "d16", 1, 10, 0.5),
        gap(NASTY, NASTY, 3, 0.1));
  }

  public SampleRun is(Status other, String why) {
    status = other;
    message = why;
    return this;
  }

  public SampleRun param(String name, Object value) {
    params.put(name, value);
    return this;
  }

  public SampleRun metric(String name, double value) {
    metrics.put(name, value);
    return this;
  }

  public SampleRun fact(String name, String value) {
    facts.put(name, value);
    return this;
  }

  public SampleRun digest(String other) {
    digest = other;
    return this;
  }

  public SampleRun pair(FightingPair pair) {
    pairs.add(pair);
    return this;
  }

  /** Noise, which takes about 17 kB as PNG and differs from seed to seed. */
  public SampleRun picture(String kind, int seed) {
    Random random = new Random(seed);
    int[] greys = IntStream.range(0, 256).map(i -> 0x010101 * i).toArray();
    pictures.put(kind, Picture.png(new Size(128, 128), 128, greys, (x, y) -> random.nextInt(256)));
    return this;
  }

  private CaseResult result(int index) {
    return new CaseResult(
        id,
        status,
        message,
        new Rule(id.replaceFirst("(?s)^(\\w+/\\w+)/.*", "$1"), "Depth is right.", "GL 4.6 §14.6.1"),
        params,
        metrics,
        new Evidence(
            digest,
            List.of(new Bin(-1, -0.5, 30), new Bin(0, 0.5, 70)),
            facts,
            pairs,
            Map.of(),
            ""),
        new Execution(index, 0.25, null, "depthgauge run " + id));
  }

  /** What a gate with a baseline and no lists might find. */
  public static Verdict verdict(List<Change> changes, Set<String> knownFailures, String... notes) {
    return new Verdict(
        "depth.baseline",
        changes,
        new Verdict.Listed(knownFailures, Set.of(), Map.of(), List.of()),
        new Verdict.Extent(0, 0, false),
        List.of(notes),
        "depthgauge baseline out");
  }

  public static RunHeader header(String renderer, String d32, String size, boolean strict) {
    return new RunHeader(
        new DeviceInfo(
            Api.GL,
            "Mesa",
            renderer,
            "4.5 Mesa 25.0.7",
            "",
            true,
            "egl",
            450,
            8,
            16384,
            4,
            List.of(),
            Map.of(),
            new TreeMap<>(Map.of("d16", "unorm16", "d24", "unorm24", "d32", d32)),
            List.of()),
        new Tool("0.1.0", "abc123"),
        "2026-01-05T10:00:00Z",
        new Selection("run --suite smoke", size, "digest", Shard.WHOLE, 0),
        strict);
  }

  /** Writes the results and pictures of a finished run on a software renderer. */
  public static Results run(Path folder, String renderer, List<SampleRun> cases) {
    return run(folder, header(renderer, "unorm32", "256x256", false), cases);
  }

  public static Results run(Path folder, RunHeader header, List<SampleRun> cases) {
    try (ResultsWriter writer = new ResultsWriter(folder, header, List.of())) {
      for (int i = 0; i < cases.size(); i++) {
        writer.append(cases.get(i).result(i), cases.get(i).pictures);
      }
      return writer.finish();
    }
  }
}
