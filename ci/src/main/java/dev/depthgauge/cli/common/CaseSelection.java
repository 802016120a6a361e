package dev.depthgauge.cli.common;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.Suite;
import dev.depthgauge.cases.catalogue.Catalogue;
import dev.depthgauge.cases.file.CaseFiles;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that select cases. */
public final class CaseSelection {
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

  @Mixin Soak soak = new Soak();

  /** Whether {@code --fit-device} was given, which {@link #cases} alone does not act on. */
  public boolean fitsDevice() {
    return soak.fitDevice;
  }

  /** The cases, with the soak fitted to a device, which this opens. */
  public List<Case> fittedTo(DeviceOptions device, Console console) {
    soak.fitTo(device, console);
    return cases(device.api());
  }

  /** The cases named, and then the soak. A soak alone takes the place of the usual suite. */
  public List<Case> cases(Api api) {
    if (!soak.isWanted()) {
      return named(api);
    }
    Map<String, Case> cases = new LinkedHashMap<>();
    Stream.concat(
            words.isEmpty() && suite == null ? Stream.empty() : named(api).stream(),
            soak.cases().stream())
        .forEach(item -> cases.putIfAbsent(item.id(), item));
    return List.copyOf(cases.values());
  }

  /**
   * The one case that some words name: its id, or its case file, or both.
   *
   * @param command the name of the command that wants it
   */
  public static Case one(String command, List<String> words, Api api) {
    CaseSelection selection = new CaseSelection();
    selection.words = words;
    List<Case> cases = selection.cases(api);
    List<Case> named = cases.stream().filter(item -> words.contains(item.id())).toList();
    List<Case> meant = named.isEmpty() ? cases : named;
    if (meant.size() != 1) {
      throw new InputException(
          command
              + " takes one case, but '"
              + String.join(" ", words)
              + "' selects "
              + meant.size()
              + ", such as "
              + meant.get(0).id());
    }
    return meant.get(0);
  }

  /**
   * Globs that start with {@code user/} choose among the case files' cases, and others from the
   * catalogue.
   */
  private List<Case> named(Api api) {
    List<Path> files = files();
    if (files.isEmpty()) {
      return Catalogue.select(suite, api, words);
    }
    Map<Boolean, List<String>> globs =
        words.stream()
            .filter(word -> !isFile(word))
            .collect(Collectors.partitioningBy(word -> word.startsWith(CaseFiles.PREFIX)));
    List<String> builtIn = globs.getOrDefault(false, List.of());
    List<Case> cases =
        new ArrayList<>(
            builtIn.isEmpty() && suite == null ? List.of() : Catalogue.select(suite, api, builtIn));
    for (Case item : CaseFiles.select(files, globs.getOrDefault(true, List.of()))) {
      item.refusal(api)
          .ifPresent(
              message -> {
                throw new InputException(message);
              });
      cases.add(item);
    }
    return cases;
  }

  /** The case files among the words. */
  public List<Path> files() {
    return words.stream().filter(CaseSelection::isFile).distinct().map(Path::of).toList();
  }

  private static boolean isFile(String word) {
    return word.toLowerCase(Locale.ROOT).endsWith(".toml") || new File(word).isFile();
  }

  /** The selection as it was typed. */
  public List<String> arguments() {
    List<String> typed = new ArrayList<>(words);
    typed.addAll(soak.arguments());
    if (suite != null || typed.isEmpty()) {
      typed.addAll(List.of("--suite", Names.of(suite == null ? Suite.STANDARD : suite)));
    }
    return typed;
  }
}
