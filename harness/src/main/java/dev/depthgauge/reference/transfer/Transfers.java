package dev.depthgauge.reference.transfer;

import dev.depthgauge.reference.fragment.DepthOrder;
import dev.depthgauge.reference.fragment.TestResult;
import dev.depthgauge.reference.fragment.TestedSpan;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.Row;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.pixel.Span;
import dev.depthgauge.reference.raster.DepthPlaneMaker;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Upload;
import java.util.function.BiConsumer;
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
        + DepthPlaneMaker.scalingError(storage, tolerance);
  }

  /** A depth after such a trip, which is charged at its largest value in a rectangle. */
  private DepthPlane afterRoundTrip(DepthPlane depth, Rect rect) {
    double largest = 0;
    for (int corner = 0; corner < 4; corner++) {
      int x = corner % 2 == 0 ? rect.x() : rect.right() - 1;
      int y = corner < 2 ? rect.y() : rect.top() - 1;
      largest = Math.max(largest, depth.depthAt(x, y));
    }
    return depth.moved(depth.plane(), roundTrip(largest + depth.radius()));
  }

  public void upload(Upload upload, SliceState state) {
    Rect rect = upload.rect();
    Plane plane =
        new Plane(upload.perColumn(), upload.perRow(), upload.depthAt(-rect.x(), -rect.y()));
    // We send the nearest code, which storing allows for in fixed point. A float is half a ULP off.
    boolean exact = !storage.floating() || (plane.level() && (float) plane.c() == plane.c());
    double largest =
        upload.depthAt(plane.a() > 0 ? rect.width() - 1 : 0, plane.b() > 0 ? rect.height() - 1 : 0);
    DepthPlane sent =
        DepthPlane.transferred(plane, exact ? 0 : Encoding.floatStep(largest) * 0.500001, 0);
    state.setDepth(rect, tolerance.rules().rawUploads() ? sent : afterRoundTrip(sent, rect));
    state.setStencil(rect, upload.stencil(), 0xff);
  }

  /** Where a copy reads along one axis: position p comes from sign × p + shift. */
  private record Axis(int sign, int shift) {
    static Axis of(boolean flipped, int sourceStart, int start, int length) {
      return flipped
          ? new Axis(-1, sourceStart + length - 1 + start)
          : new Axis(1, sourceStart - start);
    }

    int source(int position) {
      return sign * position + shift;
    }
  }

  /** Where a copy reads each pixel. */
  private record Mapping(Axis x, Axis y) {
    static Mapping of(Copy copy) {
      Rect from = copy.from();
      return new Mapping(
          Axis.of(copy.method() == Copy.Method.BLIT_FLIP_X, from.x(), copy.to().x(), from.width()),
          Axis.of(
              copy.method() == Copy.Method.BLIT_FLIP_Y, from.y(), copy.to().y(), from.height()));
    }

    /** A depth of the source, as a function of the pixel that it is copied to. */
    DepthPlane apply(DepthPlane depth) {
      Plane plane = depth.plane();
      return depth.moved(
          new Plane(x.sign * plane.a(), y.sign * plane.b(), plane.at(x.shift, y.shift)), 0);
    }
  }

  public void copy(Copy copy, SliceState source, SliceState state) {
    boolean raw = copy.method() == Copy.Method.RAW;
    boolean scissored = !raw && tolerance.rules().transfersObeyMasksAndScissor();
    Rect rect = copy.to().within(scissored ? copy.scissor() : null);
    Mapping mapping = Mapping.of(copy);
    UnaryOperator<DepthPlane> move =
        depth -> raw ? mapping.apply(depth) : afterRoundTrip(mapping.apply(depth), rect);
    UnaryOperator<AllowedDepths> moveAll = AllowedDepths.memoised(allowed -> allowed.map(move));
    for (int y = rect.y(); y < rect.top(); y++) {
      Span span = Span.of(rect, y);
      if (copy.aspects().contains(Aspect.DEPTH)) {
        copyDepth(source.row(mapping.y.source(y)), mapping.x, moveAll, state, span);
      }
      if (copy.aspects().contains(Aspect.STENCIL) && state.stencil().length > 0) {
        copyStencil(source, mapping, state, span);
      }
    }
  }

  private static void copyDepth(
      Row source, Axis axis, UnaryOperator<AllowedDepths> move, SliceState state, Span span) {
    for (Span rest = span; !rest.empty(); ) {
      int column = axis.source(rest.from());
      int run = source.find(column);
      int leftInRun = axis.sign > 0 ? source.end(run) - column : column + 1 - source.start(run);
      Span part = rest.until(rest.from() + leftInRun);
      state.setDepth(part, move.apply(source.allowed(run)));
      rest = rest.after(part);
    }
  }

  private static void copyStencil(SliceState source, Mapping mapping, SliceState state, Span span) {
    int sourceRowStart = mapping.y.source(span.y()) * source.size().width();
    int rowStart = span.y() * state.size().width();
    for (int x = span.from(); x < span.to(); x++) {
      state.stencil()[rowStart + x] = source.stencil()[sourceRowStart + mapping.x.source(x)];
    }
  }

  public void sample(Sample sample, SliceState map, SliceState state) {
    DepthFunc compare = sample.compare();
    if (compare == null) {
      fetch(sample, map, state);
    } else if (state.hasIds()) {
      compareWithShadowMap(sample, compare, map, state);
    }
  }

  /** Each pixel gets the map's depth, and the step's id. */
  private void fetch(Sample sample, SliceState map, SliceState state) {
    int id = state.hasIds() ? sample.id() : 0;
    UnaryOperator<AllowedDepths> fetched =
        AllowedDepths.memoised(
            texel -> texel.map(depth -> afterRoundTrip(depth, sample.rect()).withId(id)));
    forEachRun(map, sample.rect(), (span, texel) -> state.map(span, old -> fetched.apply(texel)));
  }

  /** Each pixel keeps its depth, and gets an id that tells how the comparison went. */
  private void compareWithShadowMap(
      Sample sample, DepthFunc compare, SliceState map, SliceState state) {
    // The reference is clamped for fixed point only, and may be turned into a code.
    double value =
        storage.floating() ? sample.reference() : Math.max(0, Math.min(1, sample.reference()));
    double slack =
        storage.floating()
            ? 0
            : Math.max(roundTrip(value), tolerance.strict() ? 0 : LOOSE_COMPARISON);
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
    DepthOrder order = new DepthOrder(compare, step + slack, !storage.floating());
    forEachRun(
        map,
        sample.rect(),
        (span, texel) -> {
          for (Span rest = span; !rest.empty(); ) {
            TestedSpan part = order.testStart(reference, texel, rest);
            state.map(part.span(), old -> old.allWithId(shadowId(sample, part.result())));
            rest = rest.after(part.span());
          }
        });
  }

  private static int shadowId(Sample sample, TestResult result) {
    return switch (result) {
      case PASSES -> sample.id();
      case FAILS -> sample.id() + 1;
      case EITHER -> DepthPlane.ANY_ID;
    };
  }

  /** Visits the part of each run that lies in a rectangle. */
  private static void forEachRun(
      SliceState slice, Rect rect, BiConsumer<Span, AllowedDepths> visitor) {
    for (int y = rect.y(); y < rect.top(); y++) {
      Row row = slice.row(y);
      Span rest = Span.of(rect, y);
      for (int run = row.find(rest.from()); !rest.empty(); run++) {
        Span part = rest.until(row.end(run));
        visitor.accept(part, row.allowed(run));
        rest = rest.after(part);
      }
    }
  }
}
