package dev.depthgauge.cli.common;

import dev.depthgauge.reports.gate.Gate;
import dev.depthgauge.reports.gate.Threshold;
import dev.depthgauge.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that hold a run against a baseline. */
public final class GateOptions {
  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Hold the run against this baseline; only regressions are then findings.")
  @Nullable Path baseline;

  @Option(
      names = "--threshold",
      paramLabel = "GLOB:METRIC=LIMIT",
      description = "How far a metric of some cases may drift. May be repeated.")
  List<Threshold> thresholds = new ArrayList<>();

  @Option(
      names = "--allow-other-device",
      description = "Accept a baseline that is from another device.")
  boolean allowOtherDevice;

  /** The gate, with its baseline read; null without {@code --baseline}. */
  public @Nullable Gate gate() {
    if (baseline == null && (allowOtherDevice || !thresholds.isEmpty())) {
      throw new InputException("--threshold and --allow-other-device need --baseline");
    }
    return baseline == null ? null : new Gate(baseline, thresholds, allowOtherDevice);
  }
}
