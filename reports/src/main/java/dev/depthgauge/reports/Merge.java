package dev.depthgauge.reports;

import dev.depthgauge.reports.content.Images;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.Results;
import dev.depthgauge.result.ResultsReader;
import dev.depthgauge.result.ResultsWriter;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Shard;
import dev.depthgauge.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Joins the shards of a run into the results that one unsharded run would have given. */
public final class Merge {
  private final Map<Path, Results> shards = new LinkedHashMap<>();

  /** Reads the shards, and refuses any that is missing, repeated, unfinished or of another run. */
  public Merge(List<Path> folders) {
    Map<Integer, Path> seen = new HashMap<>();
    Results first = null;
    for (Path folder : folders) {
      Results results = ResultsReader.read(folder);
      first = first == null ? results : first;
      Shard shard = results.header().selection().shard();
      Optional<String> conflict =
          shard.count() != first.header().selection().shard().count()
              ? Optional.of(
                  "one is shard " + first.header().selection().shard() + " and the other " + shard)
              : first.header().conflictWith(results.header());
      if (conflict.isPresent()) {
        throw new InputException(
            folders.get(0) + " and " + folder + " are not shards of one run: " + conflict.get());
      } else if (results.unfinished() != null) {
        throw new InputException(
            results.unfinished()
                + "\nShard "
                + shard
                + " is unfinished; complete it with --resume.");
      } else if (seen.containsKey(shard.index())) {
        throw new InputException(
            "shard " + shard + " is repeated: " + seen.get(shard.index()) + " and " + folder);
      }
      results.cases().stream()
          .filter(result -> !shard.holds(result.id()))
          .findFirst()
          .ifPresent(
              stray -> {
                throw new InputException(
                    folder + " holds " + stray.id() + ", which is not in shard " + shard);
              });
      seen.put(shard.index(), folder);
      shards.put(Results.folderOf(folder), results);
    }
    int count = Objects.requireNonNull(first).header().selection().shard().count();
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !seen.containsKey(index))
            .mapToObj(index -> index + "/" + count)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          (missing.size() == 1 ? "a shard is" : "shards are")
              + " missing: "
              + String.join(", ", missing));
    }
  }

  /** Writes the joined results, with their images, to a folder that is none of the shards. */
  public Results writeTo(Path out) {
    List<Map.Entry<Path, CaseResult>> cases = new ArrayList<>();
    shards.forEach(
        (folder, results) -> {
          if (isSame(folder, out)) {
            throw new InputException("--out " + out + " is one of the shards; name a new folder");
          }
          results.cases().forEach(result -> cases.add(Map.entry(folder, result)));
        });
    cases.sort(Comparator.comparingInt(entry -> entry.getValue().execution().index()));
    List<RunHeader> headers = shards.values().stream().map(Results::header).toList();
    RunHeader first = Collections.min(headers, Comparator.comparing(RunHeader::started));
    Selection part = first.selection();
    RunHeader whole =
        new RunHeader(
            first.device(),
            first.tool(),
            first.started(),
            new Selection(
                part.description(), part.size(), part.digest(), Shard.WHOLE, cases.size()),
            headers.stream().anyMatch(RunHeader::strict));
    try (ResultsWriter writer = new ResultsWriter(out, whole, List.of())) {
      cases.forEach(
          entry -> writer.append(entry.getValue(), Images.of(entry.getKey(), entry.getValue())));
      return writer.finish();
    }
  }

  private static boolean isSame(Path folder, Path other) {
    try {
      return Files.isSameFile(folder, other);
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }
}
