package dev.depthgauge.cases.repro;

import dev.depthgauge.scene.Read;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Draw.Flag;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scenes with one piece of state put back to its default. */
final class PlainerState implements Step.Visitor {
  private final Scene scene;
  private final List<Variant> variants = new ArrayList<>();
  private final int index;

  private PlainerState(Scene scene, int index) {
    this.scene = scene;
    this.index = index;
  }

  static List<Variant> of(Scene scene) {
    return Stream.concat(
            IntStream.range(0, scene.steps().size()).mapToObj(index -> ofStep(scene, index)),
            Stream.of(ofTargets(scene)))
        .flatMap(List::stream)
        .toList();
  }

  static List<Variant> ofStep(Scene scene, int index) {
    PlainerState state = new PlainerState(scene, index);
    scene.steps().get(index).accept(state);
    return state.variants;
  }

  /** The same for the origin, the targets and the way of reading. */
  static List<Variant> ofTargets(Scene scene) {
    List<Variant> variants = new ArrayList<>();
    variants.add(new Variant("with the origin at the lower left", scene.withUpperLeft(false)));
    variants.add(new Variant("when it is read in the usual way", scene.with(Readback.NATIVE)));
    for (int number = 0; number < scene.targets().size(); number++) {
      variants.addAll(ofTarget(scene, number));
    }
    return variants;
  }

  private void add(String change, String trait, Step step) {
    List<Step> steps = new ArrayList<>(scene.steps());
    steps.set(index, step);
    variants.add(new Variant(change + " in step " + (index + 1), scene.withSteps(steps), trait));
  }

  private static List<Variant> ofTarget(Scene scene, int number) {
    List<Variant> variants = new ArrayList<>();
    Target target = scene.targets().get(number);
    String name = SceneWords.target(scene, number);
    variants.add(
        new Variant(
            "with whole numbers for the ids of " + name,
            with(scene, number, target.with(Target.Colour.INTEGER))));
    if (scene.read().slice().target() == number && target.samples() > 1) {
      variants.add(
          new Variant(
              "without multisampling",
              with(scene, number, target.withSamples(1))
                  .with(Read.USUAL)
                  .reading(scene.read().slice())));
    }
    List<Slice> used =
        scene.steps().stream()
            .map(Step::slice)
            .filter(slice -> slice.target() == number)
            .distinct()
            .toList();
    if (used.size() == 1) {
      Scene moved =
          StepRewriter.onSlices(
              scene, slice -> slice.target() == number ? Slice.of(number) : slice);
      variants.add(
          new Variant(
              "with a plain texture as " + name,
              with(
                  moved,
                  number,
                  target.with(scene.size(used.get(0))).with(Target.Kind.TEXTURE, 1, 1))));
    }
    return variants;
  }

  static Scene with(Scene scene, int number, Target target) {
    List<Target> targets = new ArrayList<>(scene.targets());
    targets.set(number, target);
    return scene.withTargets(targets);
  }

  @Override
  public void clear(Clear clear) {
    add("with no rectangle", "of a rectangle", clear.within(null));
    add(
        "with all aspects cleared",
        "of some aspects alone",
        clear.only(Aspect.IDS, Aspect.DEPTH, Aspect.STENCIL));
    add("with open masks", "under a write mask", clear.with(Clear.Masks.OPEN));
    add(
        "with the usual kind of clear",
        clear.route() == Clear.Route.IMAGE
            ? "outside any pass"
            : "by a command that names its attachments",
        clear.with(Clear.Route.LOAD));
  }

  @Override
  public void draw(Draw draw) {
    add("with the depth function always", "with a depth test", draw.with(DepthFunc.ALWAYS));
    for (Flag flag : draw.flags()) {
      add(
          "without " + SceneWords.flag(flag),
          "with " + SceneWords.flag(flag),
          draw.with(flag, false));
    }
    add(
        "with a shader that leaves depth alone",
        draw.shader() == Shader.EARLY_TESTS
            ? "with early fragment tests"
            : "with a shader that writes depth",
        draw.with(Shader.PLAIN).with(draw.fragmentState().shifting(0)));
    if (draw.shader().conservative()) {
      add("without conservative depth", "with conservative depth", draw.with(Shader.SHIFT_DEPTH));
    }
    add("with the full depth range", "with a depth range", draw.with(DepthRange.FULL));
    add("without polygon offset", "with polygon offset", draw.with(PolygonOffset.NONE));
    add(
        "with the whole viewport",
        "with a viewport",
        draw.with(draw.rasterState().withViewport(null)));
    add("without the scissor", "with a scissor", draw.with(draw.rasterState().withScissor(null)));
    add(
        "without the clip plane",
        "with a clip distance",
        draw.with(draw.rasterState().withClipPlane(null)));
    add(
        "without the stencil test",
        "with a stencil test",
        draw.with(draw.fragmentState().withStencil(null)));
    Stencil stencil = draw.fragmentState().stencil();
    if (stencil != null) {
      add(
          "with all bits in the stencil read mask",
          "with a stencil read mask",
          draw.with(stencil.withMasks(0xff, stencil.writeMask())));
      add(
          "with all bits in the stencil write mask",
          "with a stencil write mask",
          draw.with(stencil.withMasks(stencil.readMask(), 0xff)));
    }
    add("without blending", "with blending", draw.with(Blend.OFF));
    add("without discard", "with discard", draw.with(draw.fragmentState().discarding(0)));
    add("with one id for all triangles", "", draw.numbered(draw.id(), 0));
  }

  @Override
  public void upload(Upload upload) {
    add(
        "with one depth for all pixels",
        "of sloping depth",
        new Upload(upload.slice(), upload.rect(), upload.depth(), 0, 0, upload.stencil()));
  }

  @Override
  public void copy(Copy copy) {
    add("without the scissor", "with a scissor", copy.within(null));
    add(
        "copied to the same place",
        "to another place",
        copy.movedTo(copy.from().x(), copy.from().y()));
    if (copy.method() != Copy.Method.RAW) {
      add(
          "with both depth and stencil copied",
          "of one aspect alone",
          copy.only(Aspect.DEPTH, Aspect.STENCIL));
      add(
          "without flipping",
          "with flipping",
          new Copy(
              copy.source(),
              copy.from(),
              copy.slice(),
              copy.to(),
              Copy.Method.BLIT,
              copy.aspects(),
              copy.scissor()));
    }
  }

  @Override
  public void resolve(Resolve resolve) {
    add(
        "with a plain resolve",
        "in the mode '" + Names.of(resolve.mode()) + "'",
        new Resolve(resolve.source(), resolve.slice(), Resolve.Mode.PLAIN));
  }

  @Override
  public void sample(Sample sample) {}

  @Override
  public void invalidate(Invalidate invalidate) {}

  @Override
  public void endPass(EndPass end) {
    add(
        "with only a flush",
        end.kind() == EndPass.Kind.READBACK ? "with a readback" : "with a wait",
        new EndPass(end.slice(), EndPass.Kind.FLUSH));
  }
}
