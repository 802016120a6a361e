package dev.depthgauge.cli.run;

import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseOutput;
import dev.depthgauge.cases.repro.ExplainedCase;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.result.CaseResult;
import dev.depthgauge.result.RunHeader;
import dev.depthgauge.result.Selection;
import dev.depthgauge.result.Tool;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/** The cases that a run sets out to do, each of which looks for the cause of its finding. */
final class RunPlan {
  private final RunOptions options;
  private final List<Case> selected;
  private final String description;
  private final Size size;
  private final List<Case> cases;
  private final Map<String, Integer> places = new HashMap<>();

  /**
   * Takes this shard's part of a selection.
   *
   * @param selected the cases of all shards
   * @param description the selection in the user's words
   * @param lists whose skips are left out
   */
  RunPlan(
      RunOptions options, List<Case> selected, String description, Size size, Expectations lists) {
    this.options = options;
    this.selected = selected;
    this.description = description;
    this.size = size;
    Duration timeout = options.device.timeout(Workload.DEFAULT_TIMEOUT);
    cases =
        selected.stream()
            .filter(item -> options.shard.holds(item.id()))
            .map(item -> new ExplainedCase(item, timeout))
            .map(item -> LeftOutCase.orRun(item, lists, options.device.api()))
            .toList();
    selected.forEach(item -> places.putIfAbsent(item.id(), places.size()));
  }

  List<Case> cases() {
    return cases;
  }

  Size size() {
    return size;
  }

  /** The first line of the results of a run that starts now. */
  RunHeader header(DeviceInfo device) {
    return new RunHeader(
        device,
        Tool.current(),
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
        new Selection(description, size.toString(), digest(), options.shard, cases.size()),
        options.strict);
  }

  /** A result with its place among all selected cases, and the command that reruns it. */
  CaseResult placed(Case item, CaseResult result) {
    return result.with(
        result
            .execution()
            .placed(places.getOrDefault(item.id(), 0), options.device.command(item.command())));
  }

  /** Parameters and scenes count too, since a case file can change under the same ids. */
  private String digest() {
    CRC32C crc = new CRC32C();
    selected.forEach(
        item ->
            crc.update(
                (item.id() + CaseOutput.plainParams(item).hashCode() + item.contentDigest() + "\n")
                    .getBytes(StandardCharsets.UTF_8)));
    return selected.size() + "-" + HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
