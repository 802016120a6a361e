package dev.depthgauge.reports.gate;

import dev.depthgauge.api.Api;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What can still be read of a baseline that is about to be replaced. It may be damaged or
 * conflicted, as replacing it is the cure, but it must be a baseline, and none that is newer.
 */
final class OldBaseline {
  private final List<String> lines;
  private final List<Threshold> thresholds = new ArrayList<>();

  /** A file that is not there, or is empty, holds nothing. */
  OldBaseline(Path file) {
    lines = Files.isRegularFile(file) ? BaselineFile.lines(file) : List.of();
    if (lines.stream().anyMatch(line -> !line.isEmpty())
        && lines.stream().noneMatch(line -> line.startsWith(BaselineFile.MAGIC))) {
      throw new InputException(file + " exists and is not a baseline, so it is left alone");
    }
    for (int i = 0; i < lines.size(); i++) {
      try {
        rest(lines.get(i), "threshold").map(Threshold::parse).ifPresent(thresholds::add);
        rest(lines.get(i), BaselineFile.MAGIC).ifPresent(BaselineFile::requireVersion);
      } catch (InputException e) {
        throw new InputException(file + ":" + (i + 1) + ": " + e.getMessage());
      }
    }
  }

  /** What follows a line's first word, if that is the given one. */
  private static Optional<String> rest(String line, String kind) {
    String[] parts = line.split("\\s+", 2);
    return parts.length == 2 && parts[0].equals(kind) ? Optional.of(parts[1]) : Optional.empty();
  }

  private Stream<String> all(String kind) {
    return lines.stream().flatMap(line -> rest(line, kind).stream());
  }

  List<Threshold> thresholds() {
    return thresholds.stream().distinct().toList();
  }

  BaselineComments comments() {
    return new BaselineComments(lines);
  }

  /** Sentences about what is lost if another baseline takes this one's place; empty if nothing. */
  List<String> lostTo(Baseline next) {
    List<String> lost = new ArrayList<>();
    device()
        .flatMap(device -> device.differenceFrom(next.device))
        .ifPresent(
            difference -> lost.add("The baseline that it replaces was from " + difference + "."));
    all("size")
        .filter(size -> !next.fitsSize(size))
        .findFirst()
        .ifPresent(
            size ->
                lost.add(
                    "The baseline that it replaces was made at size "
                        + size
                        + ", not "
                        + next.size
                        + "."));
    List<String> dropped =
        all("case")
            .map(rest -> rest.split("\\s", 2)[0])
            .filter(id -> !next.entries.containsKey(id))
            .distinct()
            .toList();
    if (!dropped.isEmpty()) {
      lost.add(
          "Dropped "
              + Words.count(dropped.size(), "case")
              + " that this run lacks: "
              + Words.list(dropped, 5)
              + ". With --update, they would have stayed.");
    }
    return lost;
  }

  private Optional<DeviceIdentity> device() {
    String named = all("api").findFirst().orElse("");
    Api api =
        Arrays.stream(Api.values())
            .filter(known -> Names.of(known).equalsIgnoreCase(named))
            .findFirst()
            .orElse(Api.GL);
    return all("renderer")
        .findFirst()
        .map(renderer -> new DeviceIdentity(api, all("device").findFirst().orElse(""), renderer));
  }
}
