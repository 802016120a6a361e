package dev.depthgauge.cli.matrix;

import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.cli.common.OutputFolder;
import dev.depthgauge.cli.common.ReplacedResults;
import dev.depthgauge.containers.Engine;
import dev.depthgauge.containers.EngineJvm;
import dev.depthgauge.containers.Image;
import dev.depthgauge.containers.Invocation;
import dev.depthgauge.containers.Output;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.reports.compare.Compare;
import dev.depthgauge.result.Results;
import dev.depthgauge.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge matrix}. */
@Command(
    name = "matrix",
    description =
        "Runs the catalogue, or your case files, in each container image, with no network, and exits with the worst result.",
    footer = {
      "  depthgauge matrix --image localhost/depthgauge-mesa:bookworm localhost/depthgauge-mesa:trixie",
      "  depthgauge matrix 'fight/*' --image my-driver:nightly --device softpipe --out results",
      "  depthgauge matrix my-scenes.toml --api vulkan --image localhost/depthgauge-mesa:trixie"
    })
public final class MatrixCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--image",
      required = true,
      arity = "1..*",
      paramLabel = "NAME",
      description =
          "Images that the engine holds, with Java 17 or later and a driver. May be repeated. Globs and case files go before it.")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Gets one results folder for each image. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace these images' results in --out.")
  boolean overwrite;

  @Mixin MatrixRun each = new MatrixRun();

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  public MatrixCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Output output = new Output(line -> console.print(line + "\n"), console::say);
    if (!EngineJvm.isCurrent()) {
      return EngineJvm.run(
          MatrixRun.MAIN_CLASS,
          Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs(),
          output);
    }
    for (String name : names) {
      if (name.toLowerCase(Locale.ROOT).endsWith(".toml")) {
        throw new InputException(
            "'" + name + "' is taken for an image; put case files before --image");
      }
    }
    List<Image> images = Image.of(names);
    Invocation invocation =
        each.invocation(Objects.requireNonNull(spec).commandLine().getParseResult());
    try (OutputFolder folder = new OutputFolder(out)) {
      List<String> files =
          Stream.concat(
                  Compare.FILES.stream(),
                  images.stream()
                      .flatMap(
                          image ->
                              OutputFolder.runFiles().stream()
                                  .map(file -> image.label() + "/" + file)))
              .toList();
      if (!overwrite) {
        folder.requireWithout(files, "use --overwrite to replace it, or another --out");
      }
      Engine engine = connect(images, folder.path());
      // An image that gives no results must not seem to have given those of an earlier run.
      files.forEach(file -> folder.path().resolve(file).toFile().delete());
      int worst = Exit.FINE;
      Map<String, Path> foldersByLabel = new LinkedHashMap<>();
      for (Image image : images) {
        Path results = folder.path().resolve(image.label());
        console.print("== " + image.name() + "\n");
        worst = Math.max(worst, run(engine, image, invocation, results, output));
        if (holdsResults(results)) {
          foldersByLabel.put(image.label(), results);
        }
      }
      console.say(
          "Results of "
              + foldersByLabel.size()
              + " of "
              + images.size()
              + " images"
              + (foldersByLabel.isEmpty() ? "" : ": " + folder.path()));
      compare(foldersByLabel, folder.path());
      return worst;
    }
  }

  /** Should there be no engine, the results of an earlier run must not stand for this one's. */
  private static Engine connect(List<Image> images, Path folder) {
    List<ReplacedResults> old =
        images.stream().map(image -> new ReplacedResults(folder.resolve(image.label()))).toList();
    try {
      Engine engine = Engine.connect();
      engine.require(images);
      return engine;
    } catch (InputException e) {
      old.forEach(ReplacedResults::restore);
      throw e;
    } catch (RuntimeException e) {
      old.forEach(ReplacedResults::giveUp);
      throw e;
    }
  }

  /** Runs that cannot be compared still have their own verdicts, which the exit code is about. */
  private void compare(Map<String, Path> foldersByLabel, Path folder) {
    if (foldersByLabel.size() > 1) {
      try {
        console.print("== comparison\n" + Compare.write(foldersByLabel, folder));
        console.say("Comparison: " + folder.resolve("compare.html"));
      } catch (InputException e) {
        console.say("There is no comparison: " + e.getMessage());
      }
    }
  }

  /** An image that cannot be run does not keep the others from their turn. */
  private int run(Engine engine, Image image, Invocation invocation, Path results, Output output) {
    try {
      int code = engine.run(image, invocation, results, output);
      if (code > Exit.BUG || (code <= Exit.FINDING && !holdsResults(results))) {
        throw new NoDeviceException(
            "the container of "
                + image.name()
                + " ended with exit code "
                + code
                + " before the run did; it needs Java 17 or later on its PATH, and enough memory");
      }
      return code;
    } catch (NoDeviceException e) {
      console.say("depthgauge: " + e.getMessage());
      return Exit.NO_DEVICE;
    }
  }

  private static boolean holdsResults(Path folder) {
    return Files.exists(folder.resolve(Results.FILE_NAME));
  }
}
