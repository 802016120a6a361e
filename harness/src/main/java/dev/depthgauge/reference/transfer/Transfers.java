package dev.depthgauge.reference.transfer;

import dev.depthgauge.reference.fragment.DepthOrder;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Outcomes;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.raster.DepthPlaneMaker;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Upload;
import java.util.function.UnaryOperator;

/** The steps that bring depth into a slice without rasterising it, and what each may cost. */
public final class Transfers {
  /** How far the conformance tests let a shadow comparison be off in fixed point. */
  private static final double LOOSE_COMPARISON = 0x1p-16;

  private final Tolerance tolerance;
  private final Encoding storage;
  private final double step;

  public Transfers(Tolerance tolerance, Encoding storage) {
    this.tolerance = tolerance;
    this.storage = storage;
    step = SampleGrid.centres(storage).storageStep();
  }

  /**
   * What a stored depth of at most this size may gain in error on a trip through a shader's float:
   * the divide by the largest code, and a second storing.
   */
  double roundTrip(double largest) {
    if (storage.floating()) {
      return tolerance.strict() ? 0 : tolerance.raster().round(largest);
    }
    return tolerance.raster().divide(Math.min(largest, Math.nextDown(1f)))
        + step
        + DepthPlaneMaker.scaling(storage, tolerance);
  }

  /** A facet of a rectangle after such a trip. */
  private DepthPlane converted(DepthPlane facet, Rect rect) {
    double largest = 0;
    for (int corner = 0; corner < 4; corner++) {
      largest =
          Math.max(
              largest,
              facet.depthAt(
                  corner % 2 == 0 ? rect.x() : rect.right() - 1,
                  corner < 2 ? rect.y() : rect.top() - 1));
    }
    return facet.moved(facet.plane(), roundTrip(largest + facet.radius()));
  }

  public void upload(Upload upload, SliceState state) {
    Rect rect = upload.rect();
    Plane plane =
        new Plane(upload.perColumn(), upload.perRow(), upload.depthAt(-rect.x(), -rect.y()));
    // We send the nearest code, which storing allows for in fixed point. A float is half a ULP off.
    boolean exact = !storage.floating() || (plane.level() && (float) plane.c() == plane.c());
    double largest =
        upload.depthAt(plane.a() > 0 ? rect.width() - 1 : 0, plane.b() > 0 ? rect.height() - 1 : 0);
    DepthPlane facet =
        new DepthPlane(
            0, plane, 0, 0, 1, exact ? 0 : Encoding.floatStep(largest) * 0.500001, null, 0);
    state.setDepth(rect, tolerance.rules().rawUploads() ? facet : converted(facet, rect));
    state.setStencil(rect, upload.stencil(), 0xff);
  }

  public void copy(Copy copy, SliceState source, SliceState state) {
    boolean raw = copy.method() == Copy.Method.RAW;
    Rect to = copy.to();
    Rect rect =
        to.within(!raw && tolerance.rules().transfersObeyMasksAndScissor() ? copy.scissor() : null);
    // The source of (x, y) is (signX · x + shiftX, signY · y + shiftY).
    int signX = copy.method() == Copy.Method.BLIT_FLIP_X ? -1 : 1;
    int signY = copy.method() == Copy.Method.BLIT_FLIP_Y ? -1 : 1;
    int shiftX = (signX > 0 ? copy.from().x() : copy.from().right() - 1) - signX * to.x();
    int shiftY = (signY > 0 ? copy.from().y() : copy.from().top() - 1) - signY * to.y();
    UnaryOperator<AllowedDepths> move =
        Outcomes.remembering(
            outcome ->
                Outcomes.map(
                    outcome,
                    facet -> {
                      Plane plane = facet.plane();
                      DepthPlane moved =
                          facet.moved(
                              new Plane(
                                  signX * plane.a(), signY * plane.b(), plane.at(shiftX, shiftY)),
                              0);
                      return raw ? moved : converted(moved, rect);
                    }));
    for (int y = rect.y(); y < rect.top(); y++) {
      int sourceY = signY * y + shiftY;
      Row row = source.row(sourceY);
      for (int x = rect.x(), end;
          x < rect.right() && copy.aspects().contains(Aspect.DEPTH);
          x = end) {
        int column = signX * x + shiftX;
        int run = row.find(column);
        end =
            Math.min(
                rect.right(),
                x + (signX > 0 ? row.end(run) - column : column + 1 - row.start(run)));
        AllowedDepths depths = move.apply(row.outcome(run));
        state.edit(
            y,
            x,
            end,
            (old, first, last, result) -> result.append(last, state.withIdOf(old, depths)));
      }
      for (int x = rect.x();
          x < rect.right() && copy.aspects().contains(Aspect.STENCIL) && state.stencil().length > 0;
          x++) {
        state.stencil()[y * state.size().width() + x] =
            source.stencil()[sourceY * source.size().width() + signX * x + shiftX];
      }
    }
  }

  public void sample(Sample sample, SliceState map, SliceState state) {
    Rect rect = sample.rect();
    DepthFunc compare = sample.compare();
    int id = state.hasIds() ? sample.id() : 0;
    UnaryOperator<AllowedDepths> fetch =
        Outcomes.remembering(
            texel -> Outcomes.map(texel, facet -> converted(facet, rect).withId(id)));
    // The reference is clamped for fixed point only, and may be turned into a code.
    double value =
        storage.floating() ? sample.reference() : Math.max(0, Math.min(1, sample.reference()));
    DepthPlane reference =
        new DepthPlane(
            0,
            Plane.constant(value),
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            0,
            null,
            0);
    double slack =
        storage.floating()
            ? 0
            : Math.max(roundTrip(value), tolerance.strict() ? 0 : LOOSE_COMPARISON);
    DepthOrder order = new DepthOrder(step + slack, !storage.floating());
    for (int y = rect.y(); y < rect.top(); y++) {
      int line = y;
      Row row = map.row(y);
      for (int x = rect.x(), run = row.find(x); x < rect.right(); x = row.end(run++)) {
        AllowedDepths texel = row.outcome(run);
        int end = Math.min(rect.right(), row.end(run));
        if (compare == null) {
          state.edit(y, x, end, (old, from, to, result) -> result.append(to, fetch.apply(texel)));
        } else if (state.hasIds()) {
          int passing = DepthOrder.passing(compare);
          for (int from = x, to; from < end; from = to) {
            to = order.sameUntil(reference, texel, line, from, end);
            int signs = order.signs();
            int shown =
                (signs & ~passing) == 0 ? id : (signs & passing) == 0 ? id + 1 : DepthPlane.ANY_ID;
            state.edit(
                y,
                from,
                to,
                (old, first, last, result) -> result.append(last, Outcomes.withId(old, shown)));
          }
        }
      }
    }
  }
}
