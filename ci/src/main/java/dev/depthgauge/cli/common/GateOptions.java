package dev.depthgauge.cli.common;

import dev.depthgauge.reports.expected.Expectations;
import dev.depthgauge.reports.gate.Baselines;
import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.gate.Threshold;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that hold a run against a baseline, and against lists of what to expect. */
public final class GateOptions {
  @Option(
      names = "--baseline",
      paramLabel = "FILE|FOLDER",
      description =
          "Hold the run against this baseline, or the one in this folder that fits the device; only regressions are then findings.")
  @Nullable Path baseline;

  @Option(
      names = "--partial",
      description = "Count the baseline's cases that the run did not select, and do not miss them.")
  boolean partial;

  @Option(
      names = "--threshold",
      paramLabel = "GLOB:METRIC=LIMIT",
      description = "How far a metric of some cases may drift. May be repeated.")
  List<Threshold> thresholds = new ArrayList<>();

  @Option(
      names = "--allow-other-device",
      description = "Accept a baseline that is from another device.")
  boolean allowOtherDevice;

  @Mixin ExpectationOptions lists = new ExpectationOptions();

  /** The gate, with its files read; null if there is neither a baseline nor a list. */
  public @Nullable Gate gate() {
    return gate(/* alwaysPartial= */ false);
  }

  public @Nullable Gate gate(boolean alwaysPartial) {
    if (baseline == null && (allowOtherDevice || partial || !thresholds.isEmpty())) {
      throw new InputException("--threshold, --partial and --allow-other-device need --baseline");
    }
    Baselines baselines =
        baseline == null ? null : new Baselines(baseline, thresholds, allowOtherDevice);
    Expectations expected = lists.read();
    return baselines == null && expected.files().isEmpty()
        ? null
        : new Gate(baselines, expected, partial || alwaysPartial);
  }
}
