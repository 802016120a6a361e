package dev.depthgauge.reports.html;

import dev.depthgauge.reports.content.FightGrid;
import dev.depthgauge.result.Metric;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The one scale of all heat maps. It darkens steadily, so that it reads without colour vision, and
 * stays light enough for dark text.
 */
public enum Heat {
  NONE(0, "0%", "#f1f5f9"),
  TRACE(0.01, "to 1%", "#fdf0c2"),
  LOW(0.1, "to 10%", "#fcdc8b"),
  SOME(0.4, "to 40%", "#f9bf5e"),
  HIGH(0.75, "to 75%", "#f39a45"),
  MOST(1, "to 100%", "#e5733a");

  private final double highestRate;
  private final String label;
  private final String colour;

  Heat(double highestRate, String label, String colour) {
    this.highestRate = highestRate;
    this.label = label;
    this.colour = colour;
  }

  /** The colour of a grid's cell; null where no rate was measured. */
  public static @Nullable String colourAt(FightGrid grid, int row, int column) {
    return grid.at(grid.nears().get(row), grid.fars().get(column))
        .map(result -> result.metrics().get(Metric.FIGHT_RATE.key()))
        .map(
            rate ->
                Arrays.stream(values())
                    .filter(heat -> rate <= heat.highestRate)
                    .findFirst()
                    .orElse(MOST))
        .map(Heat::colour)
        .orElse(null);
  }

  public String label() {
    return label;
  }

  public String colour() {
    return colour;
  }
}
