package dev.depthgauge.cases;

import dev.depthgauge.api.Api;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.Size;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One thing to render and judge. Cases travel to the worker by serialisation. */
public interface Case extends Serializable {
  /** Shell-safe and stable: the selector, test name, report anchor, baseline key and seed. */
  String id();

  /** What it checks, with the section of this API's specification. */
  Rule rule(Api api);

  /** Numbers, strings or enum constants, by name. */
  Map<String, Object> params();

  /** The arguments of {@code depthgauge} that run this case alone, without device or size. */
  List<String> command();

  /** Renders and judges, recording everything in the context. */
  void run(CaseContext context);

  /** The size to render at, given the user's choice. */
  default Size size(Size chosen) {
    return chosen;
  }

  /** Whether to keep pictures even if the case passes. */
  default boolean showcase() {
    return false;
  }

  /**
   * The model that the case imports, if any. Such a case may be large, so it runs with no other
   * beside it and is never repeated.
   */
  default Optional<Path> model() {
    return Optional.empty();
  }
}
