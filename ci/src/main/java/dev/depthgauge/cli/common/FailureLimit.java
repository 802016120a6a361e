package dev.depthgauge.cli.common;

import dev.depthgauge.text.InputException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that ends a hopeless run. */
public final class FailureLimit {
  @Option(
      names = "--max-fails",
      paramLabel = "N",
      description = "End the run, unfinished, after N unexpected findings.")
  @Nullable Integer most;

  /** How many unexpected findings end the run; empty if no number does. */
  public OptionalInt read() {
    if (most != null && most < 1) {
      throw new InputException(
          "--max-fails must be 1 or more, not " + most + "; leave it out for no limit");
    }
    return most == null ? OptionalInt.empty() : OptionalInt.of(most);
  }
}
