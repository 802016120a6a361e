package dev.depthgauge.cases.repro;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.api.Topic;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Mat4;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.RasterState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Invalidate;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Step;
import dev.depthgauge.scene.step.Upload;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Names a step by what is special about it, and states the rules that bear on it. In a shrunk
 * scene, all the state that is left is needed for the fault.
 */
final class StepRules implements Step.Visitor {
  private final Scene scene;
  private final ApiRules api;
  private String kind = "";
  private String noun = "";
  private final List<String> particulars = new ArrayList<>();
  private final Map<Topic, String> rules = new LinkedHashMap<>();

  /**
   * What is said of one step.
   *
   * @param kind such as "a blit", which all steps of its kind share
   * @param phrase such as "a blit of stencil alone"
   * @param rules sentences, each with its citation; the most particular comes first
   */
  record Description(String kind, String phrase, List<String> rules) {}

  private StepRules(Scene scene, ApiRules api) {
    this.scene = scene;
    this.api = api;
  }

  /** Describes a step by its index, or the reading by the index after the last step. */
  static Description describe(Scene scene, int index, ApiRules api) {
    StepRules found = new StepRules(scene, api);
    if (index < scene.steps().size()) {
      Step step = scene.steps().get(index);
      step.accept(found);
      found.addSlice(step.slice());
    } else {
      found.read();
    }
    return new Description(
        found.kind,
        found.noun
            + found.particulars.stream()
                .limit(3)
                .map(words -> " " + words)
                .collect(Collectors.joining()),
        found.rules.entrySet().stream()
            .map(rule -> rule.getValue() + " (" + api.section(rule.getKey()) + ")")
            .toList());
  }

  private void name(String ofAnyLikeIt, String ofThisOne) {
    kind = ofAnyLikeIt;
    noun = ofThisOne;
  }

  private void name(String words) {
    name(words, words);
  }

  private void rule(Topic topic, String sentence) {
    rules.putIfAbsent(topic, sentence);
  }

  /** Adds a piece of state to the phrase, and its rule to the rules, if the step has it. */
  private void with(boolean present, String state, Topic topic, String sentence) {
    if (present) {
      boolean follows = particulars.stream().anyMatch(words -> words.startsWith("with "));
      particulars.add((follows ? "and " : "with ") + state);
      rule(topic, sentence);
    }
  }

  private void addSlice(Slice slice) {
    if (slice.layer() > 0 || slice.level() > 0) {
      particulars.add(
          slice.layer() > 0 ? "into layer " + slice.layer() : "into level " + slice.level());
      rule(
          Topic.ATTACHMENTS,
          "A command writes the layer and the level that it names, and no other.");
    }
  }

  /** Says which of depth and stencil a step takes, if it leaves one that the format has. */
  private void addAspects(Step step, Set<Aspect> aspects) {
    List<Aspect> both = List.of(Aspect.DEPTH, Aspect.STENCIL);
    List<Aspect> taken = both.stream().filter(aspects::contains).toList();
    if (taken.isEmpty()) {
      particulars.add("of colour alone");
    } else if (taken.size() == 1 && scene.target(step.slice()).has(Aspect.STENCIL)) {
      particulars.add("of " + Names.of(taken.get(0)) + " alone");
    }
  }

  @Override
  public void clear(Clear clear) {
    name("a clear", clear.rect() == null ? "a clear" : "a partial clear");
    rule(
        switch (clear.route()) {
          case LOAD -> Topic.CLEAR_ON_LOAD;
          case ATTACHMENTS -> Topic.CLEAR_ATTACHMENTS;
          case IMAGE -> Topic.CLEAR_IMAGE;
        },
        "A clear stores its values in the aspects and the pixels that it names, and changes nothing else.");
    addAspects(clear, clear.aspects());
    if (!clear.masks().equals(Clear.Masks.OPEN)) {
      particulars.add("under a write mask");
      if (api.transfersObeyMasksAndScissor()) {
        rule(
            Topic.MASKS,
            "A clear writes the bits that the write masks let through, and no others.");
      }
    }
  }

  @Override
  public void draw(Draw draw) {
    name("a draw", scene.target(draw.slice()).samples() > 1 ? "a multisampled draw" : "a draw");
    if (scene.target(draw.slice()).samples() > 1) {
      rule(
          Topic.MULTISAMPLING,
          api.depthAtSample()
              ? "Each sample gets the triangle's depth at that sample's own position."
              : "Each sample gets a depth that the triangle has within the pixel.");
    }
    addShader(draw);
    addFragmentState(draw);
    addRasterState(draw);
    boolean tested = !draw.has(Draw.Flag.NO_DEPTH_TEST) && draw.func() != DepthFunc.ALWAYS;
    with(
        tested,
        "the depth function " + Names.of(draw.func()),
        Topic.DEPTH_TEST,
        "A fragment is kept if, and only if, its depth passes the depth function against the stored one.");
    if (!rules.containsKey(Topic.SHADER_OUTPUTS)) {
      rule(
          Topic.POLYGONS,
          "A triangle covers the samples inside it, and its depth is interpolated linearly between its vertices.");
    }
  }

  private void addShader(Draw draw) {
    Shader shader = draw.shader();
    with(
        shader.conservative(),
        "conservative depth",
        Topic.CONSERVATIVE_DEPTH,
        "A shader that keeps its promise about depth gives the same result as one that makes none.");
    with(
        shader.shiftsDepth()
            || Set.of(Shader.COPY_DEPTH, Shader.GIVEN_DEPTH, Shader.LOG_DEPTH).contains(shader),
        "a shader that writes depth",
        Topic.SHADER_OUTPUTS,
        "The depth that a shader writes takes the place of the rasteriser's"
            + (api.clampsDepth() ? ", and is clamped to [0, 1]." : "."));
    with(
        shader == Shader.EARLY_TESTS,
        "early fragment tests",
        Topic.EARLY_TESTS,
        "Under early tests, depth and stencil are tested and written before the shader runs.");
    with(
        draw.fragmentState().discardCell() > 0,
        "discard",
        Topic.DISCARD,
        "A discarded fragment writes nothing, except what early tests have written.");
  }

  private void addFragmentState(Draw draw) {
    with(
        draw.fragmentState().stencil() != null,
        "a stencil test",
        Topic.STENCIL_TEST,
        "The reference and the stored value are compared under the read mask. The outcome of this test and of the depth test chooses the operation, which writes under the write mask.");
    for (Draw.Flag flag : List.of(Draw.Flag.NO_DEPTH_WRITE, Draw.Flag.NO_ID_WRITE)) {
      with(
          draw.has(flag),
          SceneWords.flag(flag),
          Topic.MASKS,
          "A write mask keeps its own buffer from being written, and no other.");
    }
    with(
        draw.has(Draw.Flag.NO_DEPTH_TEST),
        SceneWords.flag(Draw.Flag.NO_DEPTH_TEST),
        Topic.DEPTH_TEST,
        "With the depth test off, every fragment passes it, and none writes depth.");
    with(
        draw.fragmentState().blend() != Blend.OFF,
        "blending",
        Topic.BLENDING,
        "Blending acts on the colour of the fragments that have passed the tests, and not on depth.");
  }

  private void addRasterState(Draw draw) {
    RasterState state = draw.rasterState();
    boolean clamped = draw.has(Draw.Flag.DEPTH_CLAMP);
    with(
        clamped,
        "depth clamp",
        Topic.CLAMPING,
        "Under depth clamp, near and far do not clip, and depth is clamped to the depth range.");
    with(
        draw.offset().enabled(),
        "polygon offset",
        Topic.OFFSET,
        "Polygon offset adds the factor times the slope, and the units times the least resolvable difference.");
    with(
        !draw.range().equals(DepthRange.FULL) || state.viewport() != null,
        draw.range().equals(DepthRange.FULL) ? "a viewport" : "a depth range",
        Topic.VIEWPORT,
        "The viewport and the depth range map normalised device coordinates linearly to the window.");
    with(
        state.scissor() != null,
        "a scissor",
        Topic.SCISSOR,
        "A draw changes no pixel outside the scissor.");
    with(
        state.clipPlane() != null || (!clamped && crossesNearOrFar(draw)),
        state.clipPlane() == null ? "a clipped triangle" : "a clip distance",
        Topic.CLIPPING,
        "Clipping removes the part of a triangle that is outside, and changes nothing of the rest.");
  }

  private boolean crossesNearOrFar(Draw draw) {
    Camera camera = scene.camera();
    Mat4 toClip = camera.toEye().then(draw.toClip(camera));
    return draw.shader() != Shader.GIVEN_DEPTH
        && IntStream.range(0, 3 * draw.mesh().triangles())
            .mapToObj(vertex -> toClip.apply(draw.mesh().vertex(vertex).minus(camera.origin())))
            .anyMatch(clip -> clip[2] > clip[3] || clip[2] < (scene.zeroToOne() ? 0 : -clip[3]));
  }

  @Override
  public void upload(Upload upload) {
    name("an upload");
    rule(
        Topic.UPLOAD,
        "An upload stores the given values in its rectangle, and changes nothing else.");
  }

  @Override
  public void copy(Copy copy) {
    if (copy.method() == Copy.Method.RAW) {
      name("a raw copy");
      rule(
          Topic.RAW_COPIES,
          "A raw copy moves the bits of its rectangle, and changes nothing else.");
    } else {
      name("a blit", copy.method() == Copy.Method.BLIT ? "a blit" : "a flipped blit");
      rule(
          Topic.BLITS,
          "A blit copies the aspects that it names into its rectangle, and changes nothing else.");
      addAspects(copy, copy.aspects());
    }
  }

  @Override
  public void resolve(Resolve resolve) {
    name("a depth resolve");
    String result =
        switch (resolve.mode()) {
          case PLAIN ->
              api.resolvesToSampleZero()
                  ? "the depth of its sample zero"
                  : "a depth from the least to the greatest of its samples";
          case LEAST -> "the least depth of its samples";
          case GREATEST -> "the greatest depth of its samples";
          case AVERAGE -> "the mean depth of its samples";
        };
    if (resolve.mode() != Resolve.Mode.PLAIN) {
      particulars.add("in the mode '" + Names.of(resolve.mode()) + "'");
    }
    rule(Topic.RESOLVES, "This resolve gives each pixel " + result + ".");
  }

  @Override
  public void sample(Sample sample) {
    name(
        "sampling depth",
        sample.compare() == null ? "sampling a depth texture" : "a shadow comparison");
    if (sample.compare() != null) {
      rule(
          Topic.SHADOW_COMPARISON,
          "A shadow comparison holds the reference value against the texel's depth, under its function.");
    }
    rule(Topic.SAMPLING, "Nearest filtering gives the depth that the texel holds at that moment.");
  }

  @Override
  public void invalidate(Invalidate invalidate) {
    name("invalidating one aspect", "invalidating " + Names.of(invalidate.aspect()));
    rule(Topic.INVALIDATION, "Only the aspect that is invalidated may lose its contents.");
  }

  @Override
  public void endPass(EndPass end) {
    name("the end of a pass");
    rule(Topic.FLUSH, "Ending a pass, and waiting for it, changes no pixel.");
  }

  private void read() {
    name("reading", "reading by the path '" + Names.of(scene.readback()) + "'");
    rule(
        scene.readback() == Readback.TEXTURE ? Topic.SAMPLING : Topic.READBACK,
        "Reading gives the depth that is stored, converted to the type that is asked for.");
  }
}
