package dev.depthgauge.result;

import dev.depthgauge.projection.Vec3;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Two named parts of a model that fight. The names are equal for a mesh that fights itself.
 *
 * @param gap the typical distance between the two, in world units
 * @param distance their typical distance from the camera
 * @param place where they fight; null in the results of releases that did not record it
 */
public record FightingPair(
    String front,
    String back,
    long pixels,
    double gap,
    double distance,
    String cause,
    String remedy,
    @Nullable Place place)
    implements Serializable {

  /** This many of a result's pairs, the largest, have their numbers from 1 in the pictures. */
  public static final int MOST_MARKED = 20;

  /**
   * A fighting point near the middle of a pair's pixels.
   *
   * @param position in the model file's coordinates
   * @param view the number of the view that shows it, whose picture is {@code view-N}
   * @param left how far it lies from that picture's left edge, as a share of the width
   * @param top how far it lies from that picture's top edge, as a share of the height
   */
  public record Place(Vec3 position, int view, double left, double top) implements Serializable {}

  public FightingPair(
      String front,
      String back,
      long pixels,
      double gap,
      double distance,
      String cause,
      String remedy) {
    this(front, back, pixels, gap, distance, cause, remedy, null);
  }

  public FightingPair withRemedy(String other) {
    return new FightingPair(front, back, pixels, gap, distance, cause, other, place);
  }

  /** The position as X,Y,Z, to about a thousandth of its distance; empty if it is not known. */
  public String positionInWords() {
    if (place == null) {
      return "";
    }
    int decimals = 3 - (int) Math.round(Math.log10(Math.max(Math.abs(distance), 1e-30)));
    return DoubleStream.of(place.position.x(), place.position.y(), place.position.z())
        .mapToObj(
            value ->
                BigDecimal.valueOf(value)
                    .setScale(Math.max(0, decimals), RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString())
        .collect(Collectors.joining(","));
  }
}
