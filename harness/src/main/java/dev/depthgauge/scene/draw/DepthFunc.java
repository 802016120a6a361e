package dev.depthgauge.scene.draw;

import dev.depthgauge.projection.Projection;
import dev.depthgauge.text.Aliased;
import dev.depthgauge.text.Names;

/** The eight depth tests. */
public enum DepthFunc implements Aliased {
  NEVER,
  LESS,
  EQUAL,
  LEQUAL,
  GREATER,
  NOTEQUAL,
  GEQUAL,
  ALWAYS;

  @Override
  public String aliases() {
    String name =
        switch (this) {
          case LEQUAL -> "lequal|less(or)?equal";
          case GEQUAL -> "gequal|greater(or)?equal";
          default -> Names.of(this);
        };
    return "(gl|vkcompareop)?(" + name + ")";
  }

  /** The test under which the nearer surface wins and a tie goes to the one drawn first. */
  public static DepthFunc nearer(Projection projection) {
    return projection.reversed() ? GREATER : LESS;
  }

  /** Whether a fragment passes, given the sign of its depth minus the stored depth. */
  public boolean passes(int sign) {
    return switch (this) {
      case NEVER -> false;
      case LESS -> sign < 0;
      case EQUAL -> sign == 0;
      case LEQUAL -> sign <= 0;
      case GREATER -> sign > 0;
      case NOTEQUAL -> sign != 0;
      case GEQUAL -> sign >= 0;
      case ALWAYS -> true;
    };
  }
}
