package dev.depthgauge.cases.legal;

import dev.depthgauge.cases.legal.PlainTriangle.Cover;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.Plane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.raster.DepthPlaneMaker;
import dev.depthgauge.reference.tolerance.Arithmetic;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The plain twin of {@code Expectation}: plays each step on each pixel by itself, with no runs, no
 * caches and no fast paths.
 */
final class PlainReference implements Step.Visitor {
  private final Scene scene;
  private final Tolerance tolerance;
  private final Encoding storage;
  private final List<SamplePosition> positions;
  private final Map<Slice, List<Image>> images = new HashMap<>();
  private long fragments;
  private long decidedFragments;

  /** One sample of each pixel of a slice, indexed by row and then column. */
  private record Image(Size size, SampleGrid grid, boolean hasIds, PlainPixel[][] pixels) {
    void change(Rect rect, PixelChange change) {
      for (int y = 0; y < size.height(); y++) {
        for (int x = 0; x < size.width(); x++) {
          if (rect == null || rect.holds(x, y)) {
            pixels[y][x] = change.apply(pixels[y][x], x, y);
          }
        }
      }
    }

    PlainPixel withDepthsKeepingId(PlainPixel old, List<DepthPlane> depths) {
      return old.holding(depths).withId(hasIds ? old.id() : 0);
    }
  }

  private interface PixelChange {
    PlainPixel apply(PlainPixel old, int x, int y);
  }

  PlainReference(
      Scene scene, Tolerance tolerance, Encoding storage, List<SamplePosition> positions) {
    this.scene = scene;
    this.tolerance = tolerance;
    this.storage = storage;
    this.positions = positions;
    for (int i = 0; i < scene.steps().size(); i++) {
      if (reachesTheRead(scene.steps().get(i).slice(), i)) {
        scene.steps().get(i).accept(this);
      }
    }
  }

  /** Whether what a slice holds after a step can show in the frame. */
  private boolean reachesTheRead(Slice slice, int step) {
    for (int i = step + 1; i < scene.steps().size(); i++) {
      Step later = scene.steps().get(i);
      if (later.source().equals(slice)
          && !later.slice().equals(slice)
          && reachesTheRead(later.slice(), i)) {
        return true;
      }
    }
    return slice.equals(scene.read().slice());
  }

  PlainPixel at(int x, int y) {
    return image(scene.read().slice()).pixels()[y][x];
  }

  double decidedShare() {
    return fragments == 0 ? 1 : (double) decidedFragments / fragments;
  }

  private Image image(Slice slice) {
    return samples(slice).get(0);
  }

  /** Of the slice that is read, only the sample that is read is kept. */
  private List<Image> samples(Slice slice) {
    List<SamplePosition> kept =
        scene.target(slice).samples() == 1
            ? List.of(SamplePosition.CENTRE)
            : slice.equals(scene.read().slice())
                ? List.of(positions.get(scene.sample()))
                : positions;
    return images.computeIfAbsent(
        slice, key -> kept.stream().map(at -> undefined(slice, at)).toList());
  }

  private Image undefined(Slice slice, SamplePosition at) {
    Size size = scene.size(slice);
    Image image =
        new Image(
            size,
            new SampleGrid(storage, at.x(), at.y()),
            scene.target(slice).has(Aspect.IDS),
            new PlainPixel[size.height()][size.width()]);
    image.change(null, (old, x, y) -> PlainPixel.UNDEFINED);
    return image;
  }

  @Override
  public void clear(Clear clear) {
    Clear.Masks masks =
        tolerance.rules().transfersObeyMasksAndScissor() ? clear.masks() : Clear.Masks.OPEN;
    List<DepthPlane> value = List.of(DepthPlaneMaker.clear(clear.depth(), tolerance));
    for (Image image : samples(clear.slice())) {
      if (clear.aspects().contains(Aspect.DEPTH) && masks.depth()) {
        image.change(clear.rect(), (old, x, y) -> image.withDepthsKeepingId(old, value));
      }
      if (clear.aspects().contains(Aspect.IDS)) {
        image.change(clear.rect(), (old, x, y) -> old.withId(0));
      }
      if (clear.aspects().contains(Aspect.STENCIL)) {
        image.change(
            clear.rect(),
            (old, x, y) ->
                old.withStencil(old.stencilAfterWriting(clear.stencil(), masks.stencil())));
      }
    }
  }

  @Override
  public void draw(Draw asGiven) {
    for (Image image : samples(asGiven.slice())) {
      Draw draw = image.hasIds() ? asGiven : asGiven.numbered(0, 0);
      PlainFragments tests = new PlainFragments(draw, image.hasIds(), image.grid(), tolerance);
      for (int index = 0; index < draw.mesh().triangles(); index++) {
        PlainTriangle triangle = new PlainTriangle(scene, draw, index, tolerance, image.grid());
        image.change(
            null,
            (old, x, y) -> {
              Cover cover = triangle.cover(x, y);
              if (cover == Cover.NONE) {
                return old;
              }
              fragments++;
              decidedFragments += cover == Cover.DOUBTFUL ? 0 : 1;
              return tests.after(old, triangle.depth(), cover, x, y);
            });
      }
    }
  }

  @Override
  public void upload(Upload upload) {
    Rect rect = upload.rect();
    Plane ramp =
        new Plane(upload.perColumn(), upload.perRow(), upload.depthAt(-rect.x(), -rect.y()));
    boolean rounded = storage.floating() && !(ramp.level() && (float) ramp.c() == ramp.c());
    double largest =
        upload.depthAt(ramp.a() > 0 ? rect.width() - 1 : 0, ramp.b() > 0 ? rect.height() - 1 : 0);
    double halfUlp = Encoding.floatStep(largest) * 0.500001;
    DepthPlane sent = new DepthPlane(0, ramp, 0, 0, 1, rounded ? halfUlp : 0, null, 0);
    DepthPlane stored = tolerance.rules().rawUploads() ? sent : throughFloat(sent, rect);
    Image image = image(upload.slice());
    image.change(
        rect,
        (old, x, y) ->
            image.withDepthsKeepingId(old, List.of(stored)).withStencil(upload.stencil()));
  }

  @Override
  public void copy(Copy copy) {
    boolean raw = copy.method() == Copy.Method.RAW;
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    Rect from = copy.from();
    Rect to = copy.to();
    Rect rect =
        !raw && tolerance.rules().transfersObeyMasksAndScissor() ? to.within(copy.scissor()) : to;
    Image source = image(copy.source());
    Image image = image(copy.slice());
    image.change(
        rect,
        (old, x, y) -> {
          int sourceX = flipX ? from.right() - 1 - (x - to.x()) : from.x() + (x - to.x());
          int sourceY = flipY ? from.top() - 1 - (y - to.y()) : from.y() + (y - to.y());
          PlainPixel texel = source.pixels()[sourceY][sourceX];
          List<DepthPlane> depths = new ArrayList<>();
          for (DepthPlane depth : texel.planes()) {
            Plane plane = depth.plane();
            Plane here =
                new Plane(
                    flipX ? -plane.a() : plane.a(),
                    flipY ? -plane.b() : plane.b(),
                    plane.at(flipX ? sourceX + x : sourceX - x, flipY ? sourceY + y : sourceY - y));
            depths.add(raw ? depth.moved(here, 0) : throughFloat(depth.moved(here, 0), rect));
          }
          PlainPixel pixel = old.widenedIf(texel.widened());
          pixel =
              copy.aspects().contains(Aspect.DEPTH)
                  ? image.withDepthsKeepingId(pixel, depths)
                  : pixel;
          return copy.aspects().contains(Aspect.STENCIL)
              ? pixel.withStencil(texel.stencil())
              : pixel;
        });
  }

  @Override
  public void sample(Sample sample) {
    Image map = image(sample.source());
    Image image = image(sample.slice());
    image.change(
        sample.rect(),
        (old, x, y) -> {
          PlainPixel texel = map.pixels()[y][x];
          PlainPixel pixel = old.widenedIf(texel.widened());
          if (sample.compare() == null) {
            return pixel
                .holding(
                    texel.planes().stream()
                        .map(depth -> throughFloat(depth, sample.rect()))
                        .toList())
                .withId(image.hasIds() ? sample.id() : 0);
          }
          return image.hasIds()
              ? pixel.withId(shadowId(sample, texel, x, y)).widenedIf(texel.planes().size() > 1)
              : old;
        });
  }

  private int shadowId(Sample sample, PlainPixel texel, int x, int y) {
    double value = sample.reference();
    double slack = 0;
    if (!storage.floating()) {
      value = Math.max(0, Math.min(1, value));
      slack = storage.stepAt(0) + Math.max(roundTrip(value), tolerance.strict() ? 0 : 0x1p-16);
    }
    DepthPlane reference = new DepthPlane(0, Plane.constant(value), 0, value, value, 0, null, 0);
    Set<Boolean> results =
        PlainFragments.signs(reference, texel.planes(), x, y, slack, !storage.floating()).stream()
            .map(sample.compare()::passes)
            .collect(Collectors.toSet());
    return results.size() > 1 ? DepthPlane.ANY_ID : sample.id() + (results.contains(true) ? 0 : 1);
  }

  @Override
  public void resolve(Resolve resolve) {
    boolean sampleZero =
        resolve.mode() == Resolve.Mode.PLAIN && tolerance.rules().resolvesToSampleZero();
    List<Image> samples = sampleZero ? List.of(image(resolve.source())) : samples(resolve.source());
    Image image = image(resolve.slice());
    image.change(
        null,
        (old, x, y) ->
            image
                .withDepthsKeepingId(old, resolved(resolve.mode(), samples, x, y))
                .withStencil(PlainPixel.UNKNOWN)
                .widenedIf(true));
  }

  private List<DepthPlane> resolved(Resolve.Mode mode, List<Image> samples, int x, int y) {
    DoubleSummaryStatistics lows = new DoubleSummaryStatistics();
    DoubleSummaryStatistics highs = new DoubleSummaryStatistics();
    for (Image sample : samples) {
      List<DepthPlane> planes = sample.pixels()[y][x].planes();
      if (planes.isEmpty()) {
        return List.of();
      }
      lows.accept(
          planes.stream().mapToDouble(p -> p.depthAt(x, y) - p.radius()).min().orElseThrow());
      highs.accept(
          planes.stream().mapToDouble(p -> p.depthAt(x, y) + p.radius()).max().orElseThrow());
    }
    double low =
        switch (mode) {
          case PLAIN, LEAST -> lows.getMin();
          case GREATEST -> lows.getMax();
          case AVERAGE -> lows.getAverage();
        };
    double high =
        switch (mode) {
          case PLAIN, GREATEST -> highs.getMax();
          case LEAST -> highs.getMin();
          case AVERAGE -> highs.getAverage();
        };
    int adds = mode == Resolve.Mode.PLAIN || mode == Resolve.Mode.AVERAGE ? samples.size() - 1 : 0;
    double error =
        roundTrip(highs.getMax()) + adds * tolerance.raster().relative() * highs.getMax();
    return List.of(
        new DepthPlane(
            0, Plane.constant((low + high) / 2), 0, 0, 1, (high - low) / 2 + error, null, 0));
  }

  /** A trip through a shader's float, which is charged at the largest depth in the rectangle. */
  private DepthPlane throughFloat(DepthPlane depth, Rect rect) {
    double largest = 0;
    for (int x : List.of(rect.x(), rect.right() - 1)) {
      for (int y : List.of(rect.y(), rect.top() - 1)) {
        largest = Math.max(largest, depth.depthAt(x, y));
      }
    }
    return depth.moved(depth.plane(), roundTrip(largest + depth.radius()));
  }

  private double roundTrip(double depth) {
    Arithmetic arithmetic = tolerance.raster();
    if (storage.floating()) {
      return tolerance.strict() ? 0 : arithmetic.round(depth);
    }
    return arithmetic.divide(Math.min(depth, Math.nextDown(1f)))
        + storage.stepAt(0)
        + (storage.bits() > 24 ? arithmetic.round(1) : 0);
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    for (Image image : samples(invalidate.slice())) {
      image.change(
          null,
          (old, x, y) ->
              invalidate.aspect() == Aspect.DEPTH
                  ? old.holding(List.of())
                  : old.withStencil(PlainPixel.UNKNOWN));
    }
  }

  @Override
  public void endPass(EndPass end) {}
}
