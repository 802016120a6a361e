package dev.depthgauge.cases.repro;

import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Mesh;
import dev.depthgauge.scene.draw.RasterState;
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
import dev.depthgauge.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scene in words, for a reader who does not want the C yet. */
public final class SceneWords implements Step.Visitor {
  private static final int MOST_LISTED = 4;

  private final Scene scene;
  private final List<String> steps = new ArrayList<>();

  private SceneWords(Scene scene) {
    this.scene = scene;
  }

  /** Such as "3 steps, 2 triangles, 16x16". */
  public static String size(Scene scene) {
    int triangles = scene.draws().stream().mapToInt(draw -> draw.mesh().triangles()).sum();
    return count(scene.steps().size(), "step")
        + ", "
        + count(triangles, "triangle")
        + ", "
        + scene.size();
  }

  private static String count(int number, String thing) {
    return Numbers.count(number) + " " + thing + (number == 1 ? "" : "s");
  }

  /** A sentence for each target, and for the conventions. */
  public static List<String> setting(Scene scene) {
    List<String> lines = new ArrayList<>();
    for (Target target : scene.targets()) {
      lines.add(
          (scene.targets().size() == 1 ? "Target" : "Target " + (lines.size() + 1))
              + ": "
              + target.size()
              + " "
              + Names.of(target.format())
              + " "
              + Names.of(target.kind())
              + (target.samples() > 1 ? ", " + target.samples() + " samples" : "")
              + (target.layers() > 1 ? ", " + target.layers() + " layers" : "")
              + (target.levels() > 1 ? ", " + target.levels() + " levels" : "")
              + (target.has(Aspect.IDS) ? "" : ", no colour attachment")
              + ".");
    }
    lines.add(
        "Clip-space depth runs over "
            + (scene.zeroToOne() ? "[0, 1]" : "[-1, 1]")
            + (scene.upperLeft() ? ", and y is flipped." : "."));
    return lines;
  }

  /** A sentence for each step, and last for the reading. */
  public static List<String> steps(Scene scene) {
    SceneWords words = new SceneWords(scene);
    scene.steps().forEach(step -> step.accept(words));
    words.steps.add(
        "Read "
            + (scene.target().samples() > 1 ? "sample " + scene.sample() + " of " : "")
            + slice(scene, scene.read().slice())
            + (scene.readback() == Readback.NATIVE
                ? "."
                : " by the " + Names.of(scene.readback()) + " path."));
    return words.steps;
  }

  static String slice(Scene scene, Slice slice) {
    Target target = scene.target(slice);
    return (scene.targets().size() == 1 ? "the target" : "target " + (slice.target() + 1))
        + (target.layers() > 1 ? ", layer " + slice.layer() : "")
        + (target.levels() > 1 ? ", level " + slice.level() : "");
  }

  static String flag(Flag flag) {
    return switch (flag) {
      case DEPTH_CLAMP -> "depth clamp";
      case NO_DEPTH_WRITE -> "depth writes off";
      case NO_ID_WRITE -> "colour writes off";
      case NO_DEPTH_TEST -> "the depth test off";
      case CULL_BACK_FACES -> "back faces culled";
    };
  }

  private String on(Step step) {
    return slice(scene, step.slice());
  }

  private static String rect(String name, @Nullable Rect rect) {
    return rect == null ? "" : name + rect.size() + " at (" + rect.x() + ", " + rect.y() + ")";
  }

  private static String number(double value) {
    return Numbers.exact(Numbers.typed((float) value));
  }

  private String aspects(Step step, Set<Aspect> aspects) {
    return aspects.stream()
        .filter(scene.target(step.slice())::has)
        .map(aspect -> aspect == Aspect.IDS ? "colour" : Names.of(aspect))
        .collect(Collectors.joining(", "));
  }

  @Override
  public void clear(Clear clear) {
    String values =
        clear.aspects().stream()
            .filter(scene.target(clear.slice())::has)
            .sorted()
            .map(
                aspect ->
                    switch (aspect) {
                      case IDS -> "colour to 0";
                      case DEPTH -> "depth to " + number(clear.depth());
                      case STENCIL -> "stencil to " + clear.stencil();
                    })
            .collect(Collectors.joining(", "));
    steps.add(
        "Clear "
            + on(clear)
            + rect(" within ", clear.rect())
            + ": "
            + values
            + (clear.masks().equals(Clear.Masks.OPEN)
                ? ""
                : ", with the depth mask "
                    + (clear.masks().depth() ? "on" : "off")
                    + " and the stencil mask "
                    + clear.masks().stencil())
            + (clear.route() == Clear.Route.LOAD
                ? "."
                : ", by the " + Names.of(clear.route()) + " command."));
  }

  @Override
  public void draw(Draw draw) {
    RasterState place = draw.rasterState();
    FragmentState fragments = draw.fragmentState();
    Stencil stencil = fragments.stencil();
    Stream<String> state =
        Stream.of(
            draw.has(Flag.NO_DEPTH_TEST) ? "" : "depth function " + Names.of(draw.func()),
            draw.flags().stream().map(SceneWords::flag).collect(Collectors.joining(", ")),
            draw.shader() == Shader.PLAIN ? "" : "the " + Names.of(draw.shader()) + " shader",
            fragments.depthShift() == 0 ? "" : "a shift of " + number(fragments.depthShift()),
            draw.range().equals(DepthRange.FULL)
                ? ""
                : "depth range "
                    + number(draw.range().near())
                    + " to "
                    + number(draw.range().far()),
            draw.offset().enabled()
                ? "polygon offset factor "
                    + number(draw.offset().factor())
                    + ", units "
                    + number(draw.offset().units())
                    + ", clamp "
                    + number(draw.offset().clamp())
                : "",
            rect("viewport ", place.viewport()),
            rect("scissor ", place.scissor()),
            place.clipPlane() == null ? "" : "a clip distance",
            fragments.discardCell() == 0
                ? ""
                : "discard on a chequerboard of " + fragments.discardCell() + " pixels",
            fragments.blend() == Blend.OFF ? "" : "blending " + Names.of(fragments.blend()),
            stencil == null
                ? ""
                : "stencil test "
                    + Names.of(stencil.func())
                    + " "
                    + stencil.reference()
                    + " with operations "
                    + Names.of(stencil.fail())
                    + ", "
                    + Names.of(stencil.depthFail())
                    + ", "
                    + Names.of(stencil.pass()));
    steps.add(
        "Draw "
            + count(draw.mesh().triangles(), "triangle")
            + " as surface "
            + draw.id()
            + (draw.idStep() == 0 || draw.mesh().triangles() == 1 ? "" : " on")
            + " to "
            + on(draw)
            + ", with "
            + state.filter(words -> !words.isEmpty()).collect(Collectors.joining(", "))
            + corners(draw)
            + ".");
  }

  /** Only where they are clip coordinates as they stand. */
  private static String corners(Draw draw) {
    Mesh mesh = draw.mesh();
    if (mesh.triangles() > MOST_LISTED || !Mat4.IDENTITY.equals(draw.rasterState().matrix())) {
      return "";
    }
    return IntStream.range(0, 3 * mesh.triangles())
        .mapToObj(
            vertex ->
                IntStream.range(0, 3)
                    .mapToObj(axis -> number(mesh.coordinate(vertex, axis)))
                    .collect(Collectors.joining(", ", "(", ")")))
        .collect(Collectors.joining(" ", ": ", ""));
  }

  @Override
  public void upload(Upload upload) {
    steps.add(
        "Upload depth from "
            + number(upload.depth())
            + " to "
            + on(upload)
            + rect(", ", upload.rect())
            + ".");
  }

  @Override
  public void copy(Copy copy) {
    steps.add(
        "Copy "
            + aspects(copy, copy.aspects())
            + " ("
            + Names.of(copy.method())
            + ") from "
            + slice(scene, copy.source())
            + rect(", ", copy.from())
            + ", to "
            + on(copy)
            + rect(", ", copy.to())
            + rect(", with scissor ", copy.scissor())
            + ".");
  }

  @Override
  public void resolve(Resolve resolve) {
    steps.add(
        "Resolve ("
            + Names.of(resolve.mode())
            + ") "
            + slice(scene, resolve.source())
            + " into "
            + on(resolve)
            + ".");
  }

  @Override
  public void sample(Sample sample) {
    DepthFunc compare = sample.compare();
    steps.add(
        "Sample "
            + slice(scene, sample.source())
            + " into "
            + on(sample)
            + rect(", ", sample.rect())
            + (compare == null
                ? ", as its depth."
                : ": surface "
                    + sample.id()
                    + " where "
                    + number(sample.reference())
                    + " is "
                    + Names.of(compare)
                    + ", else "
                    + (sample.id() + 1)
                    + "."));
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    steps.add("Invalidate the " + Names.of(invalidate.aspect()) + " of " + on(invalidate) + ".");
  }

  @Override
  public void endPass(EndPass end) {
    steps.add("End the pass on " + on(end) + " with a " + Names.of(end.kind()) + ".");
  }
}
