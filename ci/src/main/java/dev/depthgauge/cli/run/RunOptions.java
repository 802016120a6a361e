package dev.depthgauge.cli.run;

import dev.depthgauge.cli.common.Bisect;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.FailureLimit;
import dev.depthgauge.cli.common.GateOptions;
import dev.depthgauge.result.Shard;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs cases into a results folder. */
final class RunOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for results and reports. Default: a new one under depthgauge-results.")
  @Nullable Path out;

  @Option(names = "--overwrite", description = "Replace the results that are in --out.")
  boolean overwrite;

  @Option(names = "--resume", description = "Complete the unfinished run that is in --out.")
  boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run part I of N, counted from 1; `merge` joins the parts.")
  Shard shard = Shard.WHOLE;

  @Option(names = "--strict", description = "Exit with 1 on `warn` too.")
  boolean strict;

  @Option(
      names = Bisect.FLAG,
      arity = "0",
      description =
          "Exit as `git bisect run` expects: 0 good, 1 bad, 125 if this driver cannot be tested, 128 or more to stop.")
  boolean bisect;

  @Mixin FailureLimit limit = new FailureLimit();

  @Mixin GateOptions gate = new GateOptions();

  @Mixin DeviceOptions device = new DeviceOptions();
}
