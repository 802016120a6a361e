package dev.depthgauge.result;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A run as its file holds it.
 *
 * @param unfinished why the run is not whole, with the file and line; null if it is
 */
public record Results(RunHeader header, List<CaseResult> cases, @Nullable String unfinished) {
  public static final String FILE_NAME = "results.jsonl";

  /** The folder of a run that a user named by its folder or by its results file. */
  public static Path folderOf(Path given) {
    return Files.isDirectory(given)
        ? given
        : Objects.requireNonNullElse(given.getParent(), Path.of("."));
  }

  public DeviceInfo device() {
    return header.device();
  }

  public Profile profile() {
    return Profile.of(header.device(), cases);
  }

  public long count(Status status) {
    return cases.stream().filter(result -> result.status() == status).count();
  }

  /** Whether the run is finished, and is more than one of several shards. */
  public boolean isWhole() {
    return unfinished == null && header.selection().shard().count() == 1;
  }

  /** Whether this is a whole run that shows nothing. A shard may well hold only skips. */
  public boolean judgedNothing() {
    return isWhole() && count(Status.SKIP) == cases.size();
  }

  public boolean hasFinding() {
    return cases.stream().anyMatch(result -> result.status().isFinding(header.strict()));
  }

  /** Such as "61 cases: 58 pass, 3 skip". */
  public String tally() {
    StringJoiner counts = new StringJoiner(", ", ": ", "").setEmptyValue("");
    for (Status status : Status.values()) {
      if (count(status) > 0) {
        counts.add(Numbers.count(count(status)) + " " + status);
      }
    }
    return Numbers.count(cases.size()) + (cases.size() == 1 ? " case" : " cases") + counts;
  }
}
