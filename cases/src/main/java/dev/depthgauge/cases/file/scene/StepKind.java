package dev.depthgauge.cases.file.scene;

import dev.depthgauge.cases.file.toml.Section;
import java.util.List;
import java.util.stream.Stream;

/** The words that {@code kind} takes in a step's table, each with the keys that go with it. */
enum StepKind {
  CLEAR(List.of("rect", "aspects", "depth", "stencil", "depth-mask", "stencil-mask", "route")),
  DRAW(DrawTable.KEYS),
  UPLOAD(List.of("rect", "depth", "per-column", "per-row", "stencil")),
  COPY(withSource("rect", "to", "method", "aspects", "scissor")),
  RESOLVE(withSource("mode")),
  SAMPLE(withSource("rect", "compare", "reference", "id")),
  INVALIDATE(List.of("aspect")),
  END_PASS(List.of("mode"));

  @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an unmodifiable list.
  private final List<String> keys;

  StepKind(List<String> own) {
    keys = Stream.concat(Stream.of("kind", "target", "layer", "level"), own.stream()).toList();
  }

  private static List<String> withSource(String... own) {
    return Stream.concat(Stream.of("source", "source-layer", "source-level"), Stream.of(own))
        .toList();
  }

  /** The kind of a step, whose keys are checked against it. */
  static StepKind of(Section step) {
    if (!step.has("kind")) {
      // A mistyped "kind" is better told as that than as a missing one.
      step.allowing(Stream.of(values()).flatMap(kind -> kind.keys.stream()).distinct().toList());
    }
    StepKind kind = step.require("kind", "kind = \"draw\"").constant(StepKind.class);
    step.allowing(kind.keys);
    return kind;
  }
}
