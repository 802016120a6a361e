package dev.depthgauge.cases.model.check.views;

import dev.depthgauge.cases.CaseRenderer;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.reference.authored.NearestSurfaces;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Triangles of a model in an order to draw them in, each with an id of its own. */
public final class DrawOrder {
  private final int[] order;
  private final List<Run> runs = new ArrayList<>();

  /** Triangles that follow one another and are culled alike. */
  private record Run(Mesh mesh, int start, boolean culled) {}

  /** A draw that the driver has been given. It must be closed, even if nobody looks at it. */
  public static final class Drawing implements AutoCloseable {
    private final CaseRenderer renderer;
    private final int[] order;
    private @Nullable Supplier<Frame> coming;
    private @Nullable Frame frame;

    private Drawing(CaseRenderer renderer, Scene scene, int[] order) {
      this.renderer = renderer;
      this.order = order;
      coming = renderer.begin(scene);
    }

    /** Waits for what the driver shows, which lasts until this is closed. */
    public Shown shown() {
      await();
      return new Shown(Objects.requireNonNull(frame), order);
    }

    private void await() {
      Supplier<Frame> once = coming;
      if (once != null) {
        coming = null;
        frame = once.get();
      }
    }

    @Override
    public void close() {
      await();
      if (frame != null) {
        renderer.recycle(frame);
        frame = null;
      }
    }
  }

  /** The triangles that a frame shows. An id is one more than the triangle's place in the order. */
  public record Shown(Frame frame, int[] order) {
    /** The triangle at a pixel, or {@link NearestSurfaces#NONE}. */
    public int at(int pixel) {
      int id = frame.ids()[pixel];
      if (id < 0 || id > order.length) {
        throw new DriverException(
            "the driver stored the id " + Integer.toUnsignedString(id) + ", which no triangle has");
      }
      return id == 0 ? NearestSurfaces.NONE : order[id - 1];
    }
  }

  /**
   * Keeps the array of triangles, which must not change afterwards. The order may be drawn in any
   * view that culls as this one does.
   */
  public DrawOrder(View view, int[] order) {
    this.order = order;
    for (int start = 0, end = 0; start < order.length; start = end) {
      boolean culled = order[start] < view.culledBelow();
      while (end < order.length && (order[end] < view.culledBelow()) == culled) {
        end++;
      }
      int[] own = end - start == order.length ? order : Arrays.copyOfRange(order, start, end);
      runs.add(new Run(view.model().mesh().picking(own), start, culled));
    }
  }

  /** Some of the triangles, from the last to the first. */
  public DrawOrder reversed(View view, IntPredicate wanted) {
    int[] others = new int[order.length];
    int count = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      if (wanted.test(order[i])) {
        others[count++] = order[i];
      }
    }
    return new DrawOrder(view, count == others.length ? others : Arrays.copyOf(others, count));
  }

  /** Some of the triangles, in this order. */
  public DrawOrder only(View view, IntPredicate wanted) {
    return new DrawOrder(view, Arrays.stream(order).filter(wanted).toArray());
  }

  /** The id that a triangle is drawn with, found by a search; 0 for one that is not drawn. */
  public int idOf(int triangle) {
    return 1
        + IntStream.range(0, order.length).filter(i -> order[i] == triangle).findAny().orElse(-1);
  }

  public Drawing draw(CaseRenderer renderer, View view) {
    return new Drawing(renderer, scene(view), order);
  }

  public Scene scene(View view) {
    Draw[] draws = new Draw[runs.size()];
    for (int i = 0; i < draws.length; i++) {
      Run run = runs.get(i);
      Draw draw = Draw.of(run.mesh, 0, view.lens().projection()).numbered(run.start + 1, 1);
      draws[i] = run.culled ? draw.with(Flag.CULL_BACK_FACES) : draw;
    }
    return Scene.of(view.size(), view.format(), view.camera(), draws);
  }
}
