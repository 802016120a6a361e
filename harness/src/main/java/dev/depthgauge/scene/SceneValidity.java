package dev.depthgauge.scene;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a scene that every API can be asked for from one that is a misuse. */
public final class SceneValidity implements Step.Visitor {
  private final Scene scene;
  private boolean lastIsValid;

  private SceneValidity(Scene scene) {
    this.scene = scene;
  }

  /** The first target, step or read that breaks what its record asks for, if there is one. */
  public static Optional<Object> firstInvalid(Scene scene) {
    SceneValidity validity = new SceneValidity(scene);
    for (Target target : scene.targets()) {
      if (!validity.valid(target)) {
        return Optional.of(target);
      }
    }
    for (Step step : scene.steps()) {
      if (!(validity.exists(step.slice())
          && validity.exists(step.source())
          && validity.valid(step))) {
        return Optional.of(step);
      }
    }
    return validity.valid(scene.read()) ? Optional.empty() : Optional.of(scene.read());
  }

  private boolean valid(Target target) {
    Size size = target.size();
    boolean single = target.layers() == 1 && target.levels() == 1;
    boolean shaped =
        switch (target.kind()) {
          case TEXTURE -> target.layers() == 1 && (single || target.samples() == 1);
          case ARRAY -> target.samples() == 1;
          case CUBE ->
              target.samples() == 1 && target.layers() == 6 && size.width() == size.height();
          case RENDERBUFFER -> single;
          case WINDOW -> target.equals(Target.window());
        };
    return shaped
        && Math.min(size.width(), size.height()) > 0
        && Math.max(size.width(), size.height()) >> (target.levels() - 1) > 0
        && (target.samples() == 1 || target.samples() == scene.samples());
  }

  private boolean valid(Read read) {
    if (!exists(read.slice())) {
      return false;
    }
    Target target = scene.target();
    boolean fetched = read.path() == Readback.TEXTURE;
    return read.sample() < target.samples()
        && (target.samples() == 1 || fetched)
        && (!(fetched || read.path() == Readback.IMAGE)
            || (target.kind() == Target.Kind.TEXTURE && target.levels() == 1));
  }

  private boolean exists(Slice slice) {
    return slice.target() < scene.targets().size()
        && slice.layer() < scene.target(slice).layers()
        && slice.level() < scene.target(slice).levels();
  }

  private boolean inside(@Nullable Rect rect, Slice slice) {
    return rect == null || (!rect.empty() && rect.within(Rect.of(scene.size(slice))).equals(rect));
  }

  private boolean isTexture(Slice slice) {
    Target.Kind kind = scene.target(slice).kind();
    return kind != Target.Kind.RENDERBUFFER && kind != Target.Kind.WINDOW;
  }

  private boolean singleSampled(Slice slice) {
    return scene.target(slice).samples() == 1;
  }

  /** Whether depth may move from the step's source to its slice. */
  private boolean connects(Step step) {
    Target from = scene.target(step.source());
    Target to = scene.target(step.slice());
    return !step.source().equals(step.slice())
        && from.format() == to.format()
        && to.samples() == 1
        && from.kind() != Target.Kind.WINDOW
        && to.kind() != Target.Kind.WINDOW;
  }

  private boolean valid(Step step) {
    step.accept(this);
    return lastIsValid;
  }

  @Override
  public void clear(Clear clear) {
    lastIsValid =
        inside(clear.rect(), clear.slice())
            // Only the usual clear is sure to be clamped, where any is.
            && (clear.route() == Clear.Route.LOAD || (clear.depth() >= 0 && clear.depth() <= 1))
            && (clear.route() != Clear.Route.IMAGE
                || (clear.rect() == null
                    && clear.aspects().equals(Aspect.all())
                    && clear.masks().equals(Clear.Masks.OPEN)
                    && isTexture(clear.slice())));
  }

  @Override
  public void draw(Draw draw) {
    Target target = scene.target(draw.slice());
    FragmentState fragments = draw.fragmentState();
    float shift = fragments.depthShift();
    lastIsValid =
        inside(draw.rasterState().scissor(), draw.slice())
            && !draw.rasterState().viewport(target.size()).empty()
            && (fragments.blend() == Blend.OFF || target.colour() == Target.Colour.BYTES)
            && (fragments.stencil() == null || target.format().hasStencil())
            && switch (draw.shader()) {
              case SHIFT_DEPTH_GREATER -> shift >= 0;
              case SHIFT_DEPTH_LESS -> shift <= 0;
              case SHIFT_DEPTH_UNCHANGED -> shift == 0;
              default -> true;
            };
  }

  @Override
  public void upload(Upload upload) {
    Rect rect = upload.rect();
    lastIsValid =
        inside(rect, upload.slice())
            && singleSampled(upload.slice())
            && isTexture(upload.slice())
            && IntStream.range(0, 4)
                .mapToDouble(
                    corner ->
                        upload.depthAt(
                            corner % 2 * (rect.width() - 1), (corner >> 1) * (rect.height() - 1)))
                .allMatch(depth -> depth >= 0 && depth <= 1);
  }

  @Override
  public void copy(Copy copy) {
    lastIsValid =
        connects(copy)
            && singleSampled(copy.source())
            && inside(copy.from(), copy.source())
            && inside(copy.to(), copy.slice())
            && inside(copy.scissor(), copy.slice())
            && copy.from().size().equals(copy.to().size())
            && (copy.method() != Copy.Method.RAW
                || copy.aspects().containsAll(Set.of(Aspect.DEPTH, Aspect.STENCIL)));
  }

  @Override
  public void resolve(Resolve resolve) {
    lastIsValid =
        connects(resolve)
            && !singleSampled(resolve.source())
            && scene.size(resolve.source()).equals(scene.size(resolve.slice()));
  }

  @Override
  public void sample(Sample sample) {
    Target.Kind kind = scene.target(sample.source()).kind();
    lastIsValid =
        connects(sample)
            && singleSampled(sample.source())
            && sample.source().target() != sample.slice().target()
            && (kind == Target.Kind.TEXTURE || kind == Target.Kind.ARRAY)
            && scene.size(sample.source()).equals(scene.size(sample.slice()))
            && inside(sample.rect(), sample.slice());
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    lastIsValid =
        invalidate.aspect() != Aspect.IDS
            && scene.target(invalidate.slice()).has(invalidate.aspect());
  }

  @Override
  public void endPass(EndPass end) {
    lastIsValid = end.kind() != EndPass.Kind.READBACK || singleSampled(end.slice());
  }
}
