package dev.depthgauge.cli.matrix;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.cases.model.file.ModelFile;
import dev.depthgauge.cli.common.CaseSelection;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.ExpectationOptions;
import dev.depthgauge.cli.common.FailureLimit;
import dev.depthgauge.containers.Invocation;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The arguments of {@code matrix} that it hands on to {@code run} in each container. */
final class MatrixRun {
  /** The entry point, which the jar's manifest names too. */
  static final String MAIN_CLASS = "dev.depthgauge.cli.Main";

  @Mixin CaseSelection selection = new CaseSelection();

  @Option(names = "--strict", description = "Count `warn` as a finding.")
  boolean strict;

  @Mixin FailureLimit limit = new FailureLimit();

  @Mixin ExpectationOptions lists = new ExpectationOptions();

  @Mixin DeviceOptions device = new DeviceOptions();

  /** All is checked here, so that a mistake starts no container. */
  Invocation invocation(ParseResult parsed) {
    if (parsed.hasMatchedOption("--egl-library")) {
      throw new InputException(
          "matrix takes no --egl-library: a container sees no folder of this machine."
              + " Make that library the image's own EGL, or use `run`");
    } else if (device.context == DeviceRequest.Context.GLFW) {
      throw new InputException(
          "matrix takes no --context glfw: a container has no display. Leave --context out");
    }
    List<Case> unusedCases = selection.cases(device.api());
    Pattern unusedPattern = device.expected();
    List<String> words = new ArrayList<>(List.of("run"));
    if (device.timeout != null) {
      words.add(
          "--timeout=" + Numbers.exact(device.timeout(Workload.DEFAULT_TIMEOUT).toNanos() / 1e9));
    }
    words.addAll(device.arguments());
    if (strict) {
      words.add("--strict");
    }
    if (device.requireHardware) {
      words.add("--require-hardware");
    }
    if (device.expectRenderer != null) {
      words.add("--expect-renderer=" + device.expectRenderer);
    }
    limit.read().ifPresent(most -> words.add("--max-fails=" + most));
    List<Path> listFiles = lists.read().files();
    for (Path file : listFiles) {
      if (!Files.isRegularFile(file)) {
        throw new InputException(file + " is not a plain file, so no container can get a copy");
      }
    }
    words.addAll(lists.arguments(file -> inContainer(file.toString(), listFiles)));
    List<Path> files = selection.files();
    selection.arguments().forEach(word -> words.add(inContainer(word, files)));
    return new Invocation(
        MAIN_CLASS, words, Stream.concat(listFiles.stream(), inputs(files).stream()).toList());
  }

  /** An input file's name as a container spells it; any other word as it is. */
  private static String inContainer(String word, List<Path> files) {
    return files.stream()
        .filter(file -> file.toFile().equals(new File(word)))
        .findFirst()
        .map(
            file ->
                file.isAbsolute()
                    ? Invocation.inContainer(file)
                    : word.replace(File.separatorChar, '/'))
        .orElse(word);
  }

  /** The models of all cases, selected or not, as a case file is refused without them. */
  private static List<Path> inputs(List<Path> caseFiles) {
    Stream<Path> models =
        CaseFiles.select(caseFiles, List.of()).stream()
            .flatMap(item -> item.model().stream())
            .distinct()
            .flatMap(model -> ModelFile.files(model).stream());
    return Stream.concat(caseFiles.stream(), models).toList();
  }
}
