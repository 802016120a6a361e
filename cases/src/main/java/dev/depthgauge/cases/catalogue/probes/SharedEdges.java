package dev.depthgauge.cases.catalogue.probes;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.SceneCheck;
import dev.depthgauge.cases.WrongPixel;
import dev.depthgauge.cases.catalogue.builder.SceneBuilder;
import dev.depthgauge.device.Frame;
import dev.depthgauge.projection.Vec3;
import dev.depthgauge.reference.authored.Authored;
import dev.depthgauge.result.Status;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.step.Draw;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Looks for pixels that a mesh covers twice, or not at all. */
public final class SharedEdges implements SceneCheck {
  private final Scene whole;
  private final Rect inside;

  private SharedEdges(Scene whole, Rect inside) {
    this.whole = whole;
    this.inside = inside;
  }

  /** With no jitter, every corner and many edges lie exactly on pixel centres. */
  public static void run(SceneBuilder builder, CaseContext context) {
    Size size = builder.size();
    int columns = (size.width() - 8) / 8;
    int rows = (size.height() - 8) / 8;
    double jitter = builder.params().number("jitter");
    Mesh mesh =
        Mesh.builder()
            .grid(
                columns,
                rows,
                (u, v) ->
                    builder.atPixel(
                        3.5 + 8 * Math.rint(u * columns) + builder.random(-jitter, jitter),
                        3.5 + 8 * Math.rint(v * rows) + builder.random(-jitter, jitter),
                        builder.random(0.4, 0.41)))
            .build();
    Scene scene = builder.scene(builder.draw(mesh, 1).with(DepthFunc.ALWAYS).numbered(1, 1));
    context.check(scene, new SharedEdges(scene, new Rect(5, 5, 8 * columns - 3, 8 * rows - 3)));
  }

  /** Moving a vertex could fold the mesh, or open a true gap. */
  @Override
  public boolean keepsVertices() {
    return true;
  }

  @Override
  public void test(Scene scene, CaseContext context) {
    if (scene.draws().size() != 1 || scene.draws().get(0).func() != DepthFunc.ALWAYS) {
      context.skip();
      return;
    }
    int count = scene.draws().get(0).mesh().triangles();
    Scene forward = scene.eachDraw(draw -> draw.numbered(1, 1));
    Scene backward =
        scene.eachDraw(
            draw ->
                draw.with(
                        draw.mesh()
                            .picking(IntStream.range(0, count).map(i -> count - 1 - i).toArray()))
                    .numbered(count, -1));
    Frame last = context.judgeAndKeep("", forward);
    Frame first = context.renderer().render(backward);
    IntPredicate surrounded = surrounded(scene);
    Mismatches.report(
        context,
        Status.FAIL,
        List.of(forward, backward),
        i -> first.ids()[i] != last.ids()[i],
        "are covered twice",
        i -> "stored surfaces " + first.ids()[i] + " and " + last.ids()[i] + ", allowed only one",
        i -> new WrongPixel.SameSurface());
    Mismatches.report(
        context,
        Status.FAIL,
        List.of(forward),
        i -> last.ids()[i] == 0 && surrounded.test(i),
        "fall through a crack in the mesh",
        i -> "stored background, allowed either triangle",
        i -> new WrongPixel.SurfaceIn(near(scene, i)));
  }

  /** The pixels that lie inside the whole mesh, and near which the scene has all its triangles. */
  private IntPredicate surrounded(Scene scene) {
    int width = whole.size().width();
    IntPredicate within = pixel -> inside.holds(pixel % width, pixel / width);
    if (scene.equals(whole)) {
      return within;
    } else if (!scene.size().equals(whole.size())
        || !scene.draws().get(0).rasterState().equals(RasterState.USUAL)) {
      return pixel -> false;
    }
    int[] kept = countNear(scene);
    int[] all = countNear(whole);
    return within.and(pixel -> kept[pixel] == all[pixel]);
  }

  private static int[] countNear(Scene scene) {
    int[] counts = new int[scene.size().pixels()];
    for (Rect box : boxes(scene)) {
      for (int y = box.y(); y < box.top(); y++) {
        for (int x = box.x(); x < box.right(); x++) {
          counts[y * scene.size().width() + x]++;
        }
      }
    }
    return counts;
  }

  /** The ids of the triangles near a pixel. */
  private static List<Integer> near(Scene scene, int pixel) {
    List<Rect> boxes = boxes(scene);
    int width = scene.size().width();
    return IntStream.range(0, boxes.size())
        .filter(triangle -> boxes.get(triangle).holds(pixel % width, pixel / width))
        .mapToObj(triangle -> triangle + 1)
        .toList();
  }

  /** For each triangle, the pixels whose centres come within half a pixel of its bounding box. */
  private static List<Rect> boxes(Scene scene) {
    Draw draw = scene.draws().get(0);
    return IntStream.range(0, draw.mesh().triangles())
        .mapToObj(
            triangle -> {
              List<Vec3> corners = Authored.corners(scene, draw, triangle);
              DoubleSummaryStatistics xs =
                  corners.stream().mapToDouble(Vec3::x).summaryStatistics();
              DoubleSummaryStatistics ys =
                  corners.stream().mapToDouble(Vec3::y).summaryStatistics();
              int left = (int) Math.ceil(xs.getMin() - 1);
              int bottom = (int) Math.ceil(ys.getMin() - 1);
              return Rect.of(scene.size())
                  .within(
                      new Rect(
                          left,
                          bottom,
                          (int) Math.floor(xs.getMax()) + 1 - left,
                          (int) Math.floor(ys.getMax()) + 1 - bottom));
            })
        .toList();
  }
}
