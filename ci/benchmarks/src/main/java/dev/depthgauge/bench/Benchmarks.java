package dev.depthgauge.bench;

import dev.depthgauge.api.Api;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks, and prints each one's figures as a Markdown table. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes the part to run, a folder for scratch, and the launcher. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Path scratch = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "gl" -> wholeCases(scratch, Api.GL, "GL");
      case "vulkan" -> wholeCases(scratch, Api.VULKAN, "Vulkan");
      case "reference" -> reference(scratch);
      case "replay" -> replay(scratch);
      default -> commands(scratch, arguments[2]);
    }
  }

  /** For each case and size, the counters, and each method's score or its rate of pixels. */
  private static Map<String, Map<String, Double>> scores(
      Class<?> benchmark, Options options, Path scratch) throws RunnerException {
    Map<String, Map<String, Double>> rows = new TreeMap<>();
    // A row at a time, so that the figures of a ratio are taken side by side.
    for (String id : Work.values("id")) {
      for (String size : Work.values("size")) {
        Options row =
            new OptionsBuilder()
                .parent(options)
                .include(benchmark.getName())
                .param("id", id)
                .param("size", size)
                .shouldFailOnError(true)
                .output(scratch.resolve("jmh.log").toString())
                .build();
        Map<String, Double> scores = new HashMap<>();
        for (RunResult result : new Runner(row).run()) {
          result.getSecondaryResults().forEach((name, count) -> scores.put(name, count.getScore()));
          scores.put(
              result.getPrimaryResult().getLabel(),
              result
                  .getSecondaryResults()
                  .getOrDefault("pixels", result.getPrimaryResult())
                  .getScore());
        }
        rows.put("`" + id + "` | " + size, scores);
      }
    }
    return rows;
  }

  private static void wholeCases(Path scratch, Api api, String title) throws RunnerException {
    head("Case", "Size", "Whole case, ms", "Bare " + title + ", ms", "Ratio");
    scores(WholeCaseBenchmark.class, new OptionsBuilder().param("api", api.name()).build(), scratch)
        .forEach(
            (name, totals) ->
                row(
                    name,
                    get(totals, "wholeNanos") / get(totals, "cases") / 1e6,
                    get(totals, "bareNanos") / get(totals, "cases") / 1e6,
                    get(totals, "wholeNanos") / get(totals, "bareNanos")));
  }

  private static void reference(Path scratch) throws RunnerException {
    head("Case", "Size", "Reference, ms", "llvmpipe, ms", "Ratio", "With each pixel compared, ms");
    scores(ReferenceBenchmark.class, new OptionsBuilder().build(), scratch)
        .forEach(
            (name, ms) ->
                row(
                    name,
                    get(ms, "reference"),
                    get(ms, "driver"),
                    get(ms, "reference") / get(ms, "driver"),
                    get(ms, "compared")));
  }

  private static void replay(Path scratch) throws RunnerException {
    head(
        "Case",
        "Size",
        "Judged, one core",
        "Plain pass, one core",
        "Judged, all cores",
        "Plain pass, all cores");
    scores(ReplayBenchmark.class, new OptionsBuilder().build(), scratch)
        .forEach(
            (name, rates) ->
                row(
                    name,
                    Stream.of("judgedOnOne", "passOnOne", "judgedOnAll", "passOnAll")
                        .mapToDouble(method -> get(rates, method) / 1e6)
                        .toArray()));
  }

  private static void head(String... columns) {
    System.out.println(
        "| " + String.join(" | ", columns) + " |\n|" + "---|".repeat(columns.length));
  }

  private static double get(Map<String, Double> scores, String name) {
    return Objects.requireNonNull(scores.get(name), name);
  }

  private static void commands(Path scratch, String launcher)
      throws IOException, InterruptedException {
    Path out = scratch.resolve("results");
    Function<String, List<String>> run =
        words ->
            Stream.of(
                    List.of(launcher),
                    List.of(words.split(" ", -1)),
                    List.of("--device", "llvmpipe", "--overwrite", "--out", out.toString()))
                .flatMap(List::stream)
                .toList();
    String smoke = "run --suite smoke";
    List<Command> brief =
        Command.medians(
            List.of(List.of(launcher, "devices", "--device", "llvmpipe"), run.apply(smoke)), 15);
    Command devices = brief.get(0);
    head(
        "Command",
        "Cases",
        "Seconds",
        "Times `devices`",
        "ms for each case",
        "Peak MB",
        "Worker's peak MB");
    command("devices --device llvmpipe", 1, devices, devices);
    command(smoke, ResultsReader.read(out).cases().size(), brief.get(1), devices);
    String nears =
        IntStream.rangeClosed(1, 100).mapToObj(Integer::toString).collect(Collectors.joining(","));
    String fars =
        IntStream.rangeClosed(1, 165).mapToObj(i -> i + "e3").collect(Collectors.joining(","));
    Map<String, String> commands = new LinkedHashMap<>();
    for (String words : List.of("run", "run --api gles", "run --api vulkan", "run --suite full")) {
      commands.put(words, words);
    }
    commands.put(
        "sweep --near 1,2,... --far 1e3,2e3,...", "sweep --near " + nears + " --far " + fars);
    for (Map.Entry<String, String> entry : commands.entrySet()) {
      Command timed = Command.run(run.apply(entry.getValue()));
      command(entry.getKey(), ResultsReader.read(out).cases().size(), timed, devices);
    }
  }

  private static void command(String name, int cases, Command timed, Command devices) {
    row(
        "`" + name + "`",
        cases,
        timed.seconds(),
        timed.seconds() / devices.seconds(),
        1000 * timed.seconds() / cases,
        (double) timed.peakMegabytes().get(0),
        (double) timed.peakMegabytes().get(1));
  }

  private static void row(String name, double... figures) {
    System.out.println(
        "| "
            + name
            + " | "
            + Arrays.stream(figures).mapToObj(Numbers::brief).collect(Collectors.joining(" | "))
            + " |");
  }
}
