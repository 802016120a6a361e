package dev.depthgauge.cases;

import dev.depthgauge.api.Api;
import dev.depthgauge.result.Rule;
import dev.depthgauge.scene.buffer.Size;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** What a case does, apart from its name. It travels to the worker by serialisation. */
public interface CaseBody extends Serializable {
  /** What it checks, with the section of this API's specification. */
  Rule rule(Api api);

  /** Numbers, strings or enum constants, by name. */
  Map<String, Object> params();

  /** Renders and judges, recording everything in the context. */
  void run(CaseContext context);

  /** A checksum of all else that a user can change under the same id; empty if there is nothing. */
  default String contentDigest() {
    return "";
  }

  /** A message for the user, if the API forbids what they have asked for. */
  default Optional<String> refusal(Api api) {
    return Optional.empty();
  }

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
