package dev.depthgauge.cases.model.file.assembly;

import dev.depthgauge.cases.model.Alpha;

/** As much of a material as bears on depth. */
public record Material(boolean twoSided, Alpha alpha) {
  public static final Material PLAIN = new Material(false, Alpha.OPAQUE);
}
