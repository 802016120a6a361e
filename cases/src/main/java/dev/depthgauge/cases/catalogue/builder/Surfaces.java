package dev.depthgauge.cases.catalogue.builder;

import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import java.util.Arrays;

/**
 * The draws and rectangles that scenes of many steps are made of. Surfaces are level wherever they
 * can be, as that gives the narrowest intervals.
 */
public final class Surfaces {
  /**
   * A view of up to this many pixels gets a triangle for each pixel in place of tiles, on whose
   * edges too many pixels would lie and go unjudged.
   */
  private static final int FEW_PIXELS = 1200;

  private Surfaces() {}

  /** Tiles over the whole view, each at its own depth anywhere between the planes. */
  public static Draw mosaic(SceneBuilder builder, int id) {
    return mosaic(builder, id, 0.02, 0.98);
  }

  /** The same, with the progress of each tile in a range. */
  public static Draw mosaic(SceneBuilder builder, int id, double from, double to) {
    Size size = builder.size();
    if (size.pixels() <= FEW_PIXELS) {
      Mesh.Builder mesh = Mesh.builder();
      for (int y = 0; y < size.height(); y++) {
        for (int x = 0; x < size.width(); x++) {
          double progress = builder.random(from, to);
          mesh.triangle(
              builder.atPixel(x + 0.05, y + 0.1, progress),
              builder.atPixel(x + 0.95, y + 0.1, progress),
              builder.atPixel(x + 0.5, y + 0.95, progress));
        }
      }
      return builder.draw(mesh.build(), id);
    }
    // Square tiles are avoided, since their diagonals would run through pixel centres.
    int columns = Math.min(size.width() / 2, 2 * builder.whole(2, 4) + 1);
    int rows = Math.min(size.height() / 2, 2 * builder.whole(2, 4));
    double[] progress = new double[Math.max(1, columns) * Math.max(1, rows)];
    Arrays.setAll(progress, i -> builder.random(from, to));
    return builder.draw(
        builder.tiles(Math.max(1, columns), Math.max(1, rows), tile -> progress[tile]), id);
  }

  /** A rectangle on pixel borders, whose progress rises by {@code rise} from left to right. */
  public static Draw patch(SceneBuilder builder, int id, Rect rect, double progress, double rise) {
    // Each side stops a different way short of the border, so that the diagonal misses the centres.
    double left = rect.x() + 0.03;
    double right = rect.right() - 0.21;
    double bottom = rect.y() + 0.27;
    double top = rect.top() - 0.11;
    return builder.draw(
        Mesh.builder()
            .quad(
                builder.atPixel(left, bottom, progress),
                builder.atPixel(right, bottom, progress + rise),
                builder.atPixel(right, top, progress + rise),
                builder.atPixel(left, top, progress))
            .build(),
        id);
  }

  /** A level patch in a random place, which leaves most of the view alone. */
  public static Draw patch(SceneBuilder builder, int id) {
    return patch(builder, id, rect(builder, 1), builder.random(0.05, 0.95), 0);
  }

  /** One level triangle over every pixel, with no edge in view. */
  public static Draw cover(SceneBuilder builder, int id, double progress) {
    return builder.draw(
        Mesh.builder()
            .triangle(
                builder.at(-0.1, -0.1, progress),
                builder.at(2.3, -0.1, progress),
                builder.at(-0.1, 2.3, progress))
            .build(),
        id);
  }

  /**
   * A random rectangle of up to half the view's sides.
   *
   * @param grid its edges lie on multiples of this, where the view has room
   */
  public static Rect rect(SceneBuilder builder, int grid) {
    int[] columns = span(builder, builder.size().width(), grid);
    int[] rows = span(builder, builder.size().height(), grid);
    return new Rect(columns[0], rows[0], columns[1], rows[1]);
  }

  /** A random rectangle that has no edge on an even pixel, and so none on any block's border. */
  public static Rect oddRect(SceneBuilder builder) {
    Rect even = rect(builder, 2);
    Rect odd =
        new Rect(even.x() + 1, even.y() + 1, even.width(), even.height())
            .within(Rect.of(builder.size()));
    return odd.empty() ? even : odd;
  }

  /** The middle of the view, off all blocks' borders. */
  public static Rect middle(Size size) {
    return new Rect(
        (size.width() / 5) | 1,
        (size.height() / 7) | 1,
        (size.width() * 3 / 5) & ~1,
        (size.height() * 2 / 3) & ~1);
  }

  private static int[] span(SceneBuilder builder, int side, int grid) {
    int cells = side / grid;
    if (cells < 2) {
      return new int[] {0, side};
    }
    int length = builder.whole(Math.max(1, cells / 8), cells / 2 + 1);
    return new int[] {grid * builder.whole(0, cells - length + 1), grid * length};
  }
}
