package dev.depthgauge.scene.buffer;

import dev.depthgauge.text.Aliased;
import dev.depthgauge.text.Names;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The parts of a slice. One that a target lacks is ignored wherever it is named. */
public enum Aspect implements Aliased {
  IDS,
  DEPTH,
  STENCIL;

  @Override
  public String aliases() {
    return this == IDS ? "id|colou?r" : Names.of(this);
  }

  /** A set in a fixed order. */
  public static Set<Aspect> setOf(Aspect first, Aspect... more) {
    return Collections.unmodifiableSet(EnumSet.of(first, more));
  }

  public static Set<Aspect> all() {
    return setOf(IDS, DEPTH, STENCIL);
  }
}
