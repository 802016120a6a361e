package dev.depthgauge.cases.repro;

import dev.depthgauge.api.Api;
import dev.depthgauge.cases.Case;
import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.measure.Emptiness;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.Size;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A case that goes on to look for the cause of its finding, if it has one.
 *
 * @param timeout the time that the case is allowed, which the search must not use up
 */
public record ExplainedCase(Case inner, Duration timeout) implements Case {
  private static final Duration LONGEST_SEARCH = Duration.ofSeconds(20);

  @Override
  public void run(CaseContext context) {
    long start = System.nanoTime();
    inner.run(context);
    if (context.record().status().isFinding(true)
        && !isOfAnEmptyFrame(context.record().message())
        && model().isEmpty()) {
      long end = System.nanoTime();
      // A frame that is begun at the last moment may take as long as the whole case did.
      long allowed = Math.min(LONGEST_SEARCH.toNanos(), timeout.toNanos() / 2 - 2 * (end - start));
      CauseSearch.run(inner, context, () -> System.nanoTime() - end >= allowed);
    }
  }

  /** Such a message names the cause already. */
  private static boolean isOfAnEmptyFrame(String message) {
    return Stream.of(Emptiness.values()).map(Emptiness::words).anyMatch(message::contains);
  }

  @Override
  public String id() {
    return inner.id();
  }

  @Override
  public List<String> command() {
    return inner.command();
  }

  @Override
  public Rule rule(Api api) {
    return inner.rule(api);
  }

  @Override
  public Map<String, Object> params() {
    return inner.params();
  }

  @Override
  public String contentDigest() {
    return inner.contentDigest();
  }

  @Override
  public Optional<String> refusal(Api api) {
    return inner.refusal(api);
  }

  @Override
  public Size size(Size chosen) {
    return inner.size(chosen);
  }

  @Override
  public boolean showcase() {
    return inner.showcase();
  }

  @Override
  public Optional<Path> model() {
    return inner.model();
  }
}
