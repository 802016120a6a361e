package dev.depthgauge.scene.buffer;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The parts of a slice. One that a target lacks is ignored wherever it is named. */
public enum Aspect {
  IDS,
  DEPTH,
  STENCIL;

  /** A set in a fixed order. */
  public static Set<Aspect> setOf(Aspect first, Aspect... more) {
    return Collections.unmodifiableSet(EnumSet.of(first, more));
  }

  public static Set<Aspect> all() {
    return setOf(IDS, DEPTH, STENCIL);
  }
}
