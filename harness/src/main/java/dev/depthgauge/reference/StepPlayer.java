package dev.depthgauge.reference;

import dev.depthgauge.reference.fragment.DrawPainter;
import dev.depthgauge.reference.fragment.FragmentCount;
import dev.depthgauge.reference.pixel.AllowedDepths;
import dev.depthgauge.reference.pixel.DepthPlane;
import dev.depthgauge.reference.pixel.SampleGrid;
import dev.depthgauge.reference.pixel.SliceState;
import dev.depthgauge.reference.raster.DepthPlaneMaker;
import dev.depthgauge.reference.raster.Rasteriser;
import dev.depthgauge.reference.tolerance.Tolerance;
import dev.depthgauge.reference.transfer.Resolver;
import dev.depthgauge.reference.transfer.Transfers;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plays a scene's steps on the slices that can affect what is read, and on no others. */
final class StepPlayer implements Step.Visitor {
  private final Scene scene;
  private final Tolerance tolerance;
  private final Encoding storage;
  private final List<SamplePosition> samples;
  private final double widestRadius;
  private final boolean tracksStencil;
  private final Transfers transfers;
  private final Map<Slice, List<SliceState>> states = new HashMap<>();
  private FragmentCount fragments = FragmentCount.NONE;

  StepPlayer(
      Scene scene,
      Tolerance tolerance,
      Encoding storage,
      List<SamplePosition> samples,
      double widestRadius) {
    this.scene = scene;
    this.tolerance = tolerance;
    this.storage = storage;
    this.samples = samples;
    this.widestRadius = widestRadius;
    tracksStencil = scene.draws().stream().anyMatch(draw -> draw.fragmentState().stencil() != null);
    transfers = new Transfers(tolerance, storage);
  }

  /** The sample that is read, after the last step. */
  SliceState play() {
    // Going backwards, a step is needed if it changes a slice that is read or that a later needed
    // step takes depth from.
    Set<Slice> live = new HashSet<>(Set.of(scene.read().slice()));
    Deque<Step> needed = new ArrayDeque<>();
    for (int i = scene.steps().size() - 1; i >= 0; i--) {
      Step step = scene.steps().get(i);
      if (live.contains(step.slice())) {
        live.add(step.source());
        needed.push(step);
      }
    }
    needed.forEach(step -> step.accept(this));
    return onlySampleOf(scene.read().slice());
  }

  double decidedShare() {
    return fragments.decidedShare();
  }

  /** One state for each sample that matters: all if the slice is resolved, or else the one read. */
  private List<SliceState> samplesOf(Slice slice) {
    return states.computeIfAbsent(
        slice,
        key -> {
          Target target = scene.target(slice);
          List<SamplePosition> positions =
              target.samples() == 1
                  ? List.of(SamplePosition.CENTRE)
                  : slice.equals(scene.read().slice())
                      ? List.of(samples.get(scene.sample()))
                      : samples;
          return positions.stream()
              .map(
                  at ->
                      new SliceState(
                          scene.size(slice),
                          new SampleGrid(storage, at.x(), at.y()),
                          target.has(Aspect.IDS),
                          tracksStencil && target.has(Aspect.STENCIL)))
              .toList();
        });
  }

  private SliceState onlySampleOf(Slice slice) {
    return samplesOf(slice).get(0);
  }

  @Override
  public void clear(Clear clear) {
    Clear.Masks masks =
        tolerance.rules().transfersObeyMasksAndScissor() ? clear.masks() : Clear.Masks.OPEN;
    boolean depth = clear.aspects().contains(Aspect.DEPTH) && masks.depth();
    boolean ids = clear.aspects().contains(Aspect.IDS);
    DepthPlane value = DepthPlaneMaker.clear(clear.depth(), tolerance);
    for (SliceState state : samplesOf(clear.slice())) {
      Rect rect = Rect.of(state.size()).within(clear.rect());
      if (depth && ids) {
        state.fill(rect, value);
      } else if (depth) {
        state.setDepth(rect, value);
      } else if (ids) {
        state.map(rect, AllowedDepths.memoised(old -> old.allWithId(0)));
      }
      if (clear.aspects().contains(Aspect.STENCIL)) {
        state.setStencil(rect, clear.stencil(), masks.stencil());
      }
    }
  }

  @Override
  public void draw(Draw draw) {
    for (SliceState state : samplesOf(draw.slice())) {
      DrawPainter painter = new DrawPainter(draw, state, tolerance);
      Draw numbered = state.hasIds() ? draw : draw.numbered(0, 0);
      new Rasteriser(scene, numbered, tolerance, state.grid(), widestRadius).run(painter);
      fragments = fragments.plus(painter.count());
    }
  }

  @Override
  public void upload(Upload upload) {
    transfers.upload(upload, onlySampleOf(upload.slice()));
  }

  @Override
  public void copy(Copy copy) {
    transfers.copy(copy, onlySampleOf(copy.source()), onlySampleOf(copy.slice()));
  }

  @Override
  public void resolve(Resolve resolve) {
    new Resolver(resolve.mode(), samplesOf(resolve.source()), tolerance, transfers)
        .into(onlySampleOf(resolve.slice()));
  }

  @Override
  public void sample(Sample sample) {
    transfers.sample(sample, onlySampleOf(sample.source()), onlySampleOf(sample.slice()));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    for (SliceState state : samplesOf(invalidate.slice())) {
      if (invalidate.aspect() == Aspect.DEPTH) {
        state.setDepth(Rect.of(state.size()), AllowedDepths.UNDECIDED);
      } else {
        state.setStencil(Rect.of(state.size()), SliceState.UNKNOWN, 0xff);
      }
    }
  }

  @Override
  public void endPass(EndPass end) {}
}
