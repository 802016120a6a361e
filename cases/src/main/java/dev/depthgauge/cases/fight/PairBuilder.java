package dev.depthgauge.cases.fight;

import dev.depthgauge.cases.Tiling;
import dev.depthgauge.measure.fight.Pair;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.step.Draw;
import java.util.function.DoubleUnaryOperator;

/** Builds the surfaces of each {@link FightScene}, in eye space. */
final class PairBuilder {
  private static final int TILES = 16;
  private static final int SMALLEST_TILE = 8;

  private final Settings settings;
  private final Layout layout;
  private final Size size;
  private final Camera camera;
  private final Lens lens;

  PairBuilder(Settings settings, Layout layout, Size size) {
    this.settings = settings;
    this.layout = layout;
    this.size = size;
    camera = layout.camera(settings, size.aspect());
    lens = camera.lens();
  }

  Pair build(FightScene scene) {
    double gap = layout.gap();
    return switch (scene) {
      case PARALLEL, FAR_ORIGIN -> parallel();
      case LADDER -> ladder();
      case TILTED ->
          pair(sheet(1, 1, 1, u -> -gap), sheet(0.83, 1, 1, u -> 0), gap == 0, layout.scale());
      case CROSSING ->
          pair(
              sheet(1, 1, 1, u -> 0),
              sheet(0.83, 1, 1, u -> 10 * gap * u),
              gap == 0,
              layout.scale());
      case COPLANAR ->
          pair(sheet(1, 1, 1, u -> 0), sheet(0.83, 7, 5, u -> 0), true, layout.scale());
      case SHELLS -> pair(shell(-gap), shell(0), gap == 0, layout.scale());
      case GROUND -> pair(ground(0, 0.9), ground(gap, 0.55), gap == 0, layout.scale() / 4);
    };
  }

  private Pair pair(Mesh base, Mesh decal, boolean coincident, double distance) {
    return new Pair(scene(settings, size, camera, base, decal), coincident, distance);
  }

  /** Draws the base, and then the decal with the settings' polygon offset. */
  static Scene scene(Settings settings, Size size, Camera camera, Mesh base, Mesh decal) {
    Projection projection = settings.projection();
    PolygonOffset offset = settings.offset();
    PolygonOffset signed =
        projection.reversed() && offset.enabled()
            ? new PolygonOffset(-offset.factor(), -offset.units(), 0)
            : offset;
    return Scene.of(
        size,
        settings.format(),
        camera,
        Draw.of(base, Pair.BASE, projection),
        Draw.of(decal, Pair.DECAL, projection).with(signed));
  }

  private Pair parallel() {
    double[] distances =
        Phases.around(lens, settings.format().encoding(), layout, columns() * rows());
    return pair(
        tiles(distances, layout.gap()), tiles(distances, 0), layout.gap() == 0, layout.scale());
  }

  /** A column of phases for each rung, from a hundredth of the distance to ten times it. */
  private Pair ladder() {
    double distance = layout.distance();
    double nearest = Math.max(distance / 100, Math.min(2 * settings.near(), distance));
    double farthest = Math.min(10 * distance, (distance + settings.far() - layout.gap()) / 2);
    double[] distances = new double[columns() * rows()];
    for (int column = 0; column < columns(); column++) {
      double rung = nearest * StrictMath.pow(farthest / nearest, column / (columns() - 1.0));
      System.arraycopy(
          Phases.around(lens, settings.format().encoding(), layout.withDistance(rung), rows()),
          0,
          distances,
          column * rows(),
          rows());
    }
    return pair(tiles(distances, layout.gap()), tiles(distances, 0), layout.gap() == 0, nearest);
  }

  private int columns() {
    return Math.min(TILES, size.width() / SMALLEST_TILE);
  }

  private int rows() {
    return Math.min(TILES, size.height() / SMALLEST_TILE);
  }

  /**
   * A grid of tiles that face the camera, column by column, each at its own distance plus a gap.
   */
  private Mesh tiles(double[] distances, double behind) {
    Mesh.Builder mesh = Mesh.builder();
    for (int i = 0; i < distances.length; i++) {
      double distance = distances[i] + behind;
      double left = Tiling.border(i / rows(), columns(), size.width());
      double right = Tiling.border(i / rows() + 1, columns(), size.width());
      double bottom = Tiling.border(i % rows(), rows(), size.height());
      double top = Tiling.border(i % rows() + 1, rows(), size.height());
      mesh.quad(
          camera.worldPoint(left, bottom, distance),
          camera.worldPoint(right, bottom, distance),
          camera.worldPoint(right, top, distance),
          camera.worldPoint(left, top, distance));
    }
    return mesh.build();
  }

  /** A square tilted about the x axis, lifted along its normal by a function of x from -1 to 1. */
  private Mesh sheet(double share, int columns, int rows, DoubleUnaryOperator lift) {
    double half = 0.62 * share * halfView();
    double sin = StrictMath.sin(Math.toRadians(layout.tilt()));
    double cos = StrictMath.cos(Math.toRadians(layout.tilt()));
    return Mesh.builder()
        .grid(
            columns,
            rows,
            (u, v) -> {
              double along = (2 * v - 1) * half;
              double up = lift.applyAsDouble(2 * u - 1);
              return camera
                  .pose()
                  .toWorld(
                      new Vec3(
                          (2 * u - 1) * half * size.aspect(),
                          along * cos + up * sin,
                          -layout.distance() - along * sin + up * cos));
            })
        .build();
  }

  /** The cap of a sphere that faces the camera. */
  private Mesh shell(double lift) {
    double radius = 1.5 * halfView() * Math.min(1, size.aspect());
    Vec3 centre = new Vec3(0, 0, -layout.distance() - radius);
    return Mesh.builder()
        .grid(
            12,
            12,
            (u, v) ->
                camera
                    .pose()
                    .toWorld(
                        centre.plus(
                            new Vec3(1.6 * u - 0.8, 1.6 * v - 0.8, 1).unit().times(radius + lift))))
        .build();
  }

  /**
   * Strips that double in length, as terrain is cut, from behind the eye to 128 times the distance.
   * The distance itself shows a fifth of the way down from the horizon.
   */
  private Mesh ground(double lift, double width) {
    int strips = 11;
    double height = halfView() / 5;
    return Mesh.builder()
        .grid(
            1,
            strips,
            (u, v) -> {
              double distance =
                  layout.distance()
                      * (v == 0 ? -0.05 : Math.scalb(1.0, (int) Math.round(v * strips) - 4));
              return camera
                  .pose()
                  .toWorld(
                      new Vec3(
                          lens.eyePoint((2 * u - 1) * width, 0, Math.abs(distance)).x(),
                          lift - height,
                          -distance));
            })
        .build();
  }

  /** Half the height of the view at the distance. */
  private double halfView() {
    return lens.eyePoint(0, 1, layout.distance()).y();
  }
}
