package dev.depthgauge.reference.fragment;

import dev.depthgauge.scene.draw.DepthFunc;
import org.jspecify.annotations.Nullable;

/** How a depth, stencil or shadow test goes on the drivers that are allowed. */
public enum TestResult {
  PASSES,
  FAILS,
  /** It may pass on one legal driver and fail on another. */
  EITHER;

  /** The result of NEVER or ALWAYS; null for a function that looks at what it compares. */
  static @Nullable TestResult fixedBy(DepthFunc func) {
    return func == DepthFunc.NEVER ? FAILS : func == DepthFunc.ALWAYS ? PASSES : null;
  }

  boolean mayPass() {
    return this != FAILS;
  }

  boolean mayFail() {
    return this != PASSES;
  }

  /** The result of having to pass both this test and another. */
  TestResult and(TestResult other) {
    return this == PASSES || other == FAILS ? other : this;
  }
}
