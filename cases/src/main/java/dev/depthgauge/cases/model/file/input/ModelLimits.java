package dev.depthgauge.cases.model.file.input;

import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;

/** How large a model may be. */
public final class ModelLimits {
  public static final int MOST_TRIANGLES = 20_000_000;
  public static final int MOST_MEGABYTES = 2000;

  private ModelLimits() {}

  public static void requireWithinLimit(long triangles) {
    if (triangles > MOST_TRIANGLES) {
      throw new InputException(
          "it draws at least "
              + Numbers.count(triangles)
              + " triangles, above the limit of "
              + Numbers.count(MOST_TRIANGLES)
              + "; check it in pieces");
    }
  }
}
