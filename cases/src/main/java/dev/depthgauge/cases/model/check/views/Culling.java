package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.model.Model;

/** Which back faces are left undrawn. */
public enum Culling {
  /** All but those of glTF materials that are {@code doubleSided}, as most engines do. */
  AUTO,
  BACK,
  NONE;

  /** The triangles below this number are culled when they face away. */
  int culledBelow(Model model) {
    return switch (this) {
      case AUTO -> model.firstTwoSided();
      case BACK -> model.mesh().triangles();
      case NONE -> 0;
    };
  }
}
