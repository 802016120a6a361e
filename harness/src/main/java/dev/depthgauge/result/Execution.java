package dev.depthgauge.result;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a case was run.
 *
 * @param index its place among all selected cases, over all shards
 * @param repeatable whether a second run gave the same; null if there was none
 * @param rerun the command that runs it again
 */
public record Execution(int index, double seconds, @Nullable Boolean repeatable, String rerun)
    implements Serializable {
  public static Execution took(double seconds) {
    return new Execution(0, seconds, null, "");
  }

  public Execution placed(int place, String command) {
    return new Execution(place, seconds, repeatable, command);
  }

  public Execution repeated(boolean same) {
    return new Execution(index, seconds, same, rerun);
  }
}
