package dev.depthgauge.reports.gate;

import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.Shard;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Accepts a run as a baseline, and keeps what users wrote in the file that it replaces.
 *
 * @param baseline as it was written
 * @param remarks sentences about what changed beside the figures
 */
public record Acceptance(Baseline baseline, List<String> remarks) {
  /** Replaces the whole file. If that drops cases or a device, the old file stays beside it. */
  public static Acceptance replace(Path file, Results results, List<Threshold> added) {
    Shard shard = results.header().selection().shard();
    if (shard.count() > 1) {
      throw new InputException(
          "shard "
              + shard
              + " cannot be a baseline; join the shards with `depthgauge merge` first");
    }
    OldBaseline old = new OldBaseline(file);
    Baseline baseline = Baseline.of(results, joined(old.thresholds(), added));
    List<String> remarks = new ArrayList<>(old.lostTo(baseline));
    if (!remarks.isEmpty()) {
      remarks.add("The old file is kept as " + copyAside(file) + ".");
    }
    BaselineFile.write(baseline, old.comments(), file);
    return new Acceptance(baseline, remarks);
  }

  /** Changes only the cases of this run, in a baseline of the same device and size. */
  public static Acceptance update(Path file, Results results, List<Threshold> added) {
    if (Files.notExists(file)) {
      throw new InputException(
          "cannot update " + file + ": there is no such file; leave out --update to make it");
    }
    Baseline old = BaselineFile.read(file);
    Baseline part = Baseline.of(results, joined(old.thresholds, added));
    Optional<String> conflict =
        old.device
            .differenceFrom(part.device)
            .map(difference -> "it is from " + difference)
            .or(
                () ->
                    old.fitsSize(part.size)
                        ? Optional.empty()
                        : Optional.of("it was made at size " + old.size + ", not " + part.size));
    if (conflict.isPresent()) {
      throw new InputException("cannot update " + file + ": " + conflict.get());
    }
    SortedMap<String, Baseline.Entry> entries = new TreeMap<>(old.entries);
    entries.putAll(part.entries);
    int others = entries.size() - part.cases();
    // The driver's line says where most figures came from, so it stays while any others do.
    Baseline source = others == 0 ? part : old;
    Baseline baseline =
        new Baseline(source.device, source.driver, source.size, part.thresholds, entries);
    BaselineFile.write(baseline, new OldBaseline(file).comments(), file);
    return new Acceptance(
        baseline,
        List.of(
            "Updated "
                + Words.count(part.cases(), "case")
                + ", "
                + Numbers.count(entries.size() - old.cases())
                + " of them new, and left "
                + Numbers.count(others)
                + " as they were."));
  }

  /** An added threshold takes the place of an old one for the same cases and metrics. */
  private static List<Threshold> joined(List<Threshold> old, List<Threshold> added) {
    return Stream.concat(
            old.stream().filter(one -> added.stream().noneMatch(one::hasSameSubject)),
            added.stream())
        .toList();
  }

  /** Copies a file to FILE.old, or to FILE.old.2 and so on if that is taken. */
  private static Path copyAside(Path file) {
    for (int number = 1; ; number++) {
      Path copy =
          file.resolveSibling(file.getFileName() + ".old" + (number == 1 ? "" : "." + number));
      try {
        return Files.copy(file, copy);
      } catch (FileAlreadyExistsException e) {
        // An earlier copy is never overwritten.
      } catch (IOException e) {
        throw InputException.cannot("keep the old baseline as", copy, e);
      }
    }
  }
}
