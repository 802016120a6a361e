package dev.depthgauge.cli;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.catalogue.Suite;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.text.Names;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that select cases. */
final class CaseSelection {
  @Parameters(
      paramLabel = "GLOB|CASEFILE",
      description =
          "Case ids, or TOML case files. * matches any text, and a prefix such as fight/parallel selects all below it.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--suite",
      paramLabel = "SUITE",
      description = "smoke, standard (default) or full.")
  @Nullable Suite suite;

  /**
   * Globs that start with {@code user/} choose among the case files' cases, and others from the
   * catalogue.
   */
  List<Case> cases() {
    List<String> files = words.stream().filter(CaseSelection::isFile).distinct().toList();
    if (files.isEmpty()) {
      return Catalogue.select(suite, words);
    }
    Map<Boolean, List<String>> globs =
        words.stream()
            .filter(word -> !files.contains(word))
            .collect(Collectors.partitioningBy(word -> word.startsWith(CaseFiles.PREFIX)));
    List<String> builtIn = globs.getOrDefault(false, List.of());
    List<Case> cases =
        new ArrayList<>(
            builtIn.isEmpty() && suite == null ? List.of() : Catalogue.select(suite, builtIn));
    cases.addAll(
        CaseFiles.select(
            files.stream().map(Path::of).toList(), globs.getOrDefault(true, List.of())));
    return cases;
  }

  private static boolean isFile(String word) {
    return word.toLowerCase(Locale.ROOT).endsWith(".toml") || new File(word).isFile();
  }

  /** The selection as it was typed. */
  List<String> arguments() {
    List<String> typed = new ArrayList<>(words);
    if (suite != null || words.isEmpty()) {
      typed.addAll(List.of("--suite", Names.of(suite == null ? Suite.STANDARD : suite)));
    }
    return typed;
  }
}
