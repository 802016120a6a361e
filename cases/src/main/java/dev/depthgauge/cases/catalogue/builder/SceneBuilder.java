package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.cases.Tiling;
import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Transform;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Draw;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Builds a case's scenes from window coordinates, so that one scene serves every projection. */
public final class SceneBuilder {
  /** An orthographic camera frames what a perspective one would frame at this distance. */
  private static final double FRAMED = 1000;

  private final Params params;
  private final Size size;
  private final Camera camera;
  private final Random random;

  SceneBuilder(String family, Params params, Size size) {
    this.params = params;
    this.size = size;
    Settings settings = params.settings();
    Lens lens = settings.lens(size.aspect(), Math.min(FRAMED, settings.far()));
    // Only a camera that is moved and turned tells the transforms apart.
    Vec3 eye = new Vec3(3, 2, 5).times(Math.abs(settings.near()));
    Pose pose =
        params.find(Transform.class).isPresent()
            ? Pose.lookAt(eye, eye.plus(new Vec3(0.3, -0.2, -1)))
            : Pose.ORIGIN;
    camera = new Camera(lens, pose, settings.transform());
    // Random's algorithm is specified, so a seed gives the same scene on every JVM.
    random = new Random((family + "/" + params.label()).hashCode());
  }

  private SceneBuilder(SceneBuilder other, Size size) {
    params = other.params;
    camera = other.camera;
    random = other.random;
    this.size = size;
  }

  /**
   * For a slice or viewport of another size. The two go on drawing from the same random numbers.
   */
  public SceneBuilder resized(Size other) {
    return new SceneBuilder(this, other);
  }

  public Params params() {
    return params;
  }

  public Size size() {
    return size;
  }

  public Camera camera() {
    return camera;
  }

  public int shorterSide() {
    return Math.min(size.width(), size.height());
  }

  public Lens lens() {
    return camera.lens();
  }

  /** A number in a range, seeded by the case's id. */
  public double random(double from, double to) {
    return from + (to - from) * random.nextDouble();
  }

  /** A whole number from {@code from} to below {@code to}, or {@code from} if there is none. */
  public int whole(int from, int to) {
    return from + random.nextInt(Math.max(1, to - from));
  }

  /**
   * A random depth that float32 holds exactly. So a driver that rounds clears badly fails the
   * families about that, and no others.
   */
  public double clearDepth(double from, double to) {
    return Math.rint(4096 * random(from, to)) / 4096;
  }

  public boolean chance(double share) {
    return random.nextDouble() < share;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(whole(0, choices.size()));
  }

  /** The window depth at a progress from near to far. */
  public double depthAt(double progress) {
    return lens().projection().reversed() ? 1 - progress : progress;
  }

  /**
   * A point by its place on screen, from 0 to 1, and by its progress through the depth range, from
   * 0 at near to 1 at far. A plane in these three is a plane in the world.
   */
  public Vec3 at(double x, double y, double progress) {
    Lens lens = lens();
    double distance =
        lens.projection().perspective()
            ? 1 / ((1 - progress) / lens.near() + progress / lens.far())
            : lens.distanceAt(progress);
    return atDistance(x, y, distance);
  }

  /** The inverse of the progress in {@link #at}. */
  double progressAt(double distance) {
    Lens lens = lens();
    return lens.projection().perspective()
        ? (1 / lens.near() - 1 / distance) / (1 / lens.near() - 1 / lens.far())
        : lens.depthAt(distance);
  }

  /** Spread evenly over the logarithm of distance, and clear of both planes. */
  public double randomDistance() {
    double ratio = Double.isFinite(lens().far()) ? lens().far() / lens().near() : 1e5;
    return lens().near() * StrictMath.pow(ratio, random(0.01, 0.95));
  }

  public Vec3 atDistance(double x, double y, double distance) {
    return camera.worldPoint(2 * x - 1, 2 * y - 1, distance);
  }

  /** A point by its place in pixels. */
  public Vec3 atPixel(double x, double y, double progress) {
    return at(x / size.width(), y / size.height(), progress);
  }

  /** A sheet that leaves a narrow border free, so that no side of it is clipped. */
  public Mesh sheet(int columns, int rows, DoubleBinaryOperator progress) {
    return Mesh.builder()
        .grid(
            columns,
            rows,
            (u, v) -> at(0.013 + 0.971 * u, 0.017 + 0.969 * v, progress.applyAsDouble(u, v)))
        .build();
  }

  /** Rectangles that face the camera and fill the view, each with its own progress. */
  public Mesh tiles(int columns, int rows, IntToDoubleFunction progress) {
    return tilesAt(columns, rows, (tile, x, y) -> at(x, y, progress.applyAsDouble(tile)));
  }

  /** Places the corner of a tile. */
  @FunctionalInterface
  public interface TileCorner {
    Vec3 at(int tile, double x, double y);
  }

  public Mesh tilesAt(int columns, int rows, TileCorner corner) {
    Mesh.Builder mesh = Mesh.builder();
    for (int tile = 0; tile < columns * rows; tile++) {
      double left = border(tile % columns, columns, size.width());
      double right = border(tile % columns + 1, columns, size.width());
      double bottom = border(tile / columns, rows, size.height());
      double top = border(tile / columns + 1, rows, size.height());
      mesh.quad(
          corner.at(tile, left, bottom),
          corner.at(tile, right, bottom),
          corner.at(tile, right, top),
          corner.at(tile, left, top));
    }
    return mesh.build();
  }

  private static double border(int index, int tiles, int pixels) {
    return (Tiling.border(index, tiles, pixels) + 1) / 2;
  }

  public Draw draw(Mesh mesh, int id) {
    return Draw.of(mesh, id, lens().projection());
  }

  /** A plain texture of the case's size and format. */
  public Target target() {
    return new Target(size, params.format(), 1);
  }

  /** Clears all of a slice to the far depth. */
  public Clear clear(Slice slice) {
    return Clear.of(slice, depthAt(1));
  }

  /** A scene with no steps yet, which reads the first target. */
  public Scene on(Target... targets) {
    return new Scene(List.of(targets), camera, List.of(), false, Read.USUAL);
  }

  /** The test under which the nearer surface wins, or with {@code orEqual}, does not lose. */
  public DepthFunc nearer(boolean orEqual) {
    return func(!lens().projection().reversed(), orEqual);
  }

  public DepthFunc farther(boolean orEqual) {
    return func(lens().projection().reversed(), orEqual);
  }

  private static DepthFunc func(boolean less, boolean orEqual) {
    return less
        ? (orEqual ? DepthFunc.LEQUAL : DepthFunc.LESS)
        : (orEqual ? DepthFunc.GEQUAL : DepthFunc.GREATER);
  }

  public Scene scene(Draw... draws) {
    return Scene.of(size, params.format(), camera, draws);
  }

  /** One mesh, with an id for each triangle. */
  public Scene scene(Mesh mesh) {
    return scene(draw(mesh, 1).numbered(1, 1));
  }
}
