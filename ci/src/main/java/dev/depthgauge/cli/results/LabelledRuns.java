package dev.depthgauge.cli.results;

import dev.depthgauge.result.Results;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name several runs. */
final class LabelledRuns {
  @Parameters(arity = "1..*", paramLabel = "DIR", description = "The results folder of each run.")
  List<Path> runs = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "NAME",
      description = "A run's name: give one for each DIR, in order. Default: the folder's name.")
  List<String> labels = new ArrayList<>();

  /** The folders by label, in the order given. */
  Map<String, Path> labelled() {
    if (!labels.isEmpty() && labels.size() != runs.size()) {
      throw new InputException(
          "give one --label for each of the "
              + runs.size()
              + " runs, or none; there are "
              + labels.size());
    }
    List<String> names = labels.isEmpty() ? folderNames() : labels;
    Map<String, Path> labelled = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      if (names.get(i).isBlank()) {
        throw new InputException("the label of " + runs.get(i) + " is empty");
      } else if (labelled.put(names.get(i), runs.get(i)) != null) {
        throw new InputException(
            "two runs are called '"
                + names.get(i)
                + "'; name each run once, or give each its own --label");
      }
    }
    return labelled;
  }

  /**
   * The last part of each folder's path, or the paths as typed if that does not tell them apart.
   */
  private List<String> folderNames() {
    List<String> names =
        runs.stream()
            .map(run -> run.endsWith(Results.FILE_NAME) ? Results.folderOf(run) : run)
            .map(folder -> Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "/"))
            .toList();
    return Set.copyOf(names).size() == names.size()
        ? names
        : runs.stream().map(Path::toString).toList();
  }
}
