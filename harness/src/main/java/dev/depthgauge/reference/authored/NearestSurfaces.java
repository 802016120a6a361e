package dev.depthgauge.reference.authored;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Pose;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The two nearest triangles at each pixel, as authored. Of two that coincide, the later in the file
 * is in front, as a decal would be.
 */
public final class NearestSurfaces {
  public static final int NONE = -1;

  /** Nearnesses closer than this share differ only by the rounding of double. */
  private static final double SAME = 1e-13;

  /** Rows longer than this are narrowed to the triangle before they are walked. */
  private static final int SHORT_ROW = 6;

  // Two entries for each pixel: the front, then the one behind it.
  private final int[] triangles;
  private final double[] nearness;

  private final Mesh mesh;
  private final TriangleRuns runs;
  private final int width;
  private final int height;
  private double nearLimit;
  private double farLimit;

  public NearestSurfaces(Mesh mesh, Size size) {
    this.mesh = mesh;
    runs = new TriangleRuns(mesh);
    width = size.width();
    height = size.height();
    triangles = new int[2 * size.pixels()];
    nearness = new double[2 * size.pixels()];
  }

  /**
   * Replaces what is held. The triangles below {@code culledBelow} are left out if they face away.
   */
  public void draw(Camera camera, int culledBelow) {
    draw(camera, culledBelow, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Draws bands of rows in parallel. Each takes its triangles in the file's order, so the number of
   * bands does not change the result.
   */
  void draw(Camera camera, int culledBelow, int bands) {
    EyeTriangle eyeTriangle = new EyeTriangle(mesh, camera, new Size(width, height), false);
    nearLimit = eyeTriangle.nearnessOf(camera.lens().near());
    farLimit = eyeTriangle.nearnessOf(camera.lens().far());
    IntStream.range(0, bands)
        .parallel()
        .forEach(
            i -> drawBand(camera, culledBelow, i * height / bands, (i + 1) * height / bands - 1));
  }

  private void drawBand(Camera camera, int culledBelow, int firstRow, int lastRow) {
    Arrays.fill(triangles, 2 * firstRow * width, 2 * (lastRow + 1) * width, NONE);
    Arrays.fill(
        nearness, 2 * firstRow * width, 2 * (lastRow + 1) * width, Double.NEGATIVE_INFINITY);
    Size size = new Size(width, height);
    EyeTriangle eyeTriangle = new EyeTriangle(mesh, camera, size, false);
    double scale = EyeTriangle.scale(camera, size);
    // A whole row to spare on each side covers the rounding of the boxes' test.
    IntPredicate above = beyond(camera, 1, (lastRow + 1 - (height - 1) / 2.0) / scale);
    IntPredicate below = beyond(camera, -1, (firstRow - 1 - (height - 1) / 2.0) / scale);
    for (int run = 0; run < runs.count(); run++) {
      if (above.test(run) || below.test(run)) {
        continue;
      }
      int end = Math.min(mesh.triangles(), (run + 1) * TriangleRuns.LENGTH);
      for (int triangle = run * TriangleRuns.LENGTH; triangle < end; triangle++) {
        eyeTriangle.loadCorners(triangle);
        if (eyeTriangle.facing() > 0 || (eyeTriangle.facing() < 0 && triangle >= culledBelow)) {
          drawTriangle(eyeTriangle, triangle, scale, firstRow, lastRow);
        }
      }
    }
  }

  /**
   * A test for the runs of triangles that lie wholly above (side +1) or below (side -1) the height
   * y in eye space. In perspective, y is taken at distance 1.
   */
  private IntPredicate beyond(Camera camera, int side, double y) {
    Pose pose = camera.pose();
    boolean perspective = camera.lens().projection().perspective();
    Vec3 normal = pose.up().plus(pose.back().times(perspective ? y : 0)).times(side);
    return run -> runs.beyond(run, pose.eye(), normal, perspective ? 0 : side * y);
  }

  private void drawTriangle(
      EyeTriangle eyeTriangle, int triangle, double scale, int firstRow, int lastRow) {
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    int behind = 0;
    for (int i = 0; i < 3; i++) {
      behind += eyeTriangle.w(i) > 0 ? 0 : 1;
      double pixels = scale / eyeTriangle.w(i);
      double x = eyeTriangle.x[i] * pixels + (width - 1) / 2.0;
      double y = eyeTriangle.y[i] * pixels + (height - 1) / 2.0;
      left = x < left ? x : left;
      right = x > right ? x : right;
      bottom = y < bottom ? y : bottom;
      top = y > top ? y : top;
    }
    int fromX = behind > 0 ? 0 : Math.max(0, (int) Math.ceil(left));
    int toX = behind > 0 ? width - 1 : Math.min(width - 1, (int) Math.floor(right));
    int fromY = behind > 0 ? firstRow : Math.max(firstRow, (int) Math.ceil(bottom));
    int toY = behind > 0 ? lastRow : Math.min(lastRow, (int) Math.floor(top));
    if (behind < 3 && fromX <= toX && fromY <= toY) {
      eyeTriangle.setUpEdges();
      for (int y = fromY; y <= toY; y++) {
        drawRow(eyeTriangle, triangle, y, fromX, toX);
      }
    }
  }

  private void drawRow(EyeTriangle eyeTriangle, int triangle, int y, int from, int to) {
    double centre = (width - 1) / 2.0;
    double v = y - (height - 1) / 2.0;
    double[] edges = eyeTriangle.edges;
    for (int i = 0; i < 9 && to - from > SHORT_ROW; i += 3) {
      double crossing = centre - (edges[i + 1] * v + edges[i + 2]) / edges[i];
      if (edges[i] > 0) {
        from = Math.max(from, (int) Math.min(width, crossing));
      } else if (edges[i] < 0) {
        to = Math.min(to, (int) Math.max(-2, crossing + 1));
      }
    }
    double first = edges[1] * v + edges[2];
    double second = edges[4] * v + edges[5];
    double third = edges[7] * v + edges[8];
    for (int x = from; x <= to; x++) {
      double u = x - centre;
      if (edges[0] * u + first >= 0 && edges[3] * u + second >= 0 && edges[6] * u + third >= 0) {
        double here =
            eyeTriangle.nearnessU * u + eyeTriangle.nearnessV * v + eyeTriangle.nearnessAtCentre;
        if (here <= nearLimit && here >= farLimit) {
          keep(2 * (y * width + x), triangle, here);
        }
      }
    }
  }

  private void keep(int at, int triangle, double here) {
    if (here + SAME * Math.abs(here) >= nearness[at]) {
      triangles[at + 1] = triangles[at];
      nearness[at + 1] = nearness[at];
      triangles[at] = triangle;
      nearness[at] = here;
    } else if (here > nearness[at + 1]) {
      triangles[at + 1] = triangle;
      nearness[at + 1] = here;
    }
  }

  public int front(int pixel) {
    return triangles[2 * pixel];
  }

  public int second(int pixel) {
    return triangles[2 * pixel + 1];
  }

  public double frontNearness(int pixel) {
    return nearness[2 * pixel];
  }

  public double secondNearness(int pixel) {
    return nearness[2 * pixel + 1];
  }
}
