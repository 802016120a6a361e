package dev.depthgauge.cli;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.catalogue.Suite;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that select cases. */
final class CaseSelection {
  @Parameters(
      paramLabel = "GLOB",
      description =
          "Case ids. * matches any text, and a prefix such as fight/parallel selects all below it.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--suite",
      paramLabel = "SUITE",
      description = "smoke, standard (default) or full.")
  @Nullable Suite suite;

  List<Case> cases() {
    return Catalogue.select(suite, words);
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
