package dev.depthgauge.runner;

import dev.depthgauge.cases.Case;
import dev.depthgauge.scene.buffer.Size;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is started for.
 *
 * @param size the size of most frames
 * @param timeout for each task
 * @param brief whether the work is over before an optimising compiler would pay for itself
 * @param example one of the cases, if there are frames to judge and so a use for a {@link
 *     Rehearsal}
 */
public record Workload(Size size, Duration timeout, boolean brief, @Nullable Case example) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  private static final Duration MODEL_TIMEOUT = Duration.ofMinutes(15);

  /**
   * A few hundred cases of the default size; or a few thousand, if there is no core to spare for
   * the compiler.
   */
  private static final long BRIEF_PIXELS =
      Runtime.getRuntime().availableProcessors() > 2 ? 16 << 20 : 256 << 20;

  public Workload(Size size, Duration timeout, boolean brief) {
    this(size, timeout, brief, null);
  }

  public static Workload brief(Size size) {
    return new Workload(size, DEFAULT_TIMEOUT, true);
  }

  public static Workload of(List<Case> cases, Size size) {
    boolean models = cases.stream().anyMatch(item -> item.model().isPresent());
    return new Workload(
        size,
        models ? MODEL_TIMEOUT : DEFAULT_TIMEOUT,
        !models && cases.stream().mapToLong(item -> item.size(size).pixels()).sum() <= BRIEF_PIXELS,
        models || cases.isEmpty() ? null : cases.get(0));
  }

  public Workload within(Duration other) {
    return new Workload(size, other, brief, example);
  }
}
