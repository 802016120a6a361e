package dev.depthgauge.device.vulkan.shader;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * Values for the block that {@code prelude.glsl} declares. A shader reads no member without one.
 */
public final class Uniforms {
  /** The size of the block, which std140 rounds up to 16 bytes. */
  public static final int BYTES = 192;

  private final Map<Member, int[]> values = new EnumMap<>(Member.class);

  /**
   * The members of the block, in order. Under std140 they happen to need no padding between them.
   */
  public enum Member {
    TO_EYE("toEye", 0, 16, true),
    TO_CLIP("toClip", 64, 16, true),
    CLIP_PLANE("clipPlane", 128, 4, true),
    NUMBERING("numbering", 144, 2, false),
    LOG_DEPTH("logDepth", 152, 2, true),
    DEPTH_SHIFT("depthShift", 160, 1, true),
    ALPHA("alpha", 164, 1, true),
    REFERENCE("reference", 168, 1, true),
    DISCARD_CELL("discardCell", 172, 1, false),
    INDEX("index", 176, 1, false);

    private final String glslName;
    private final int offset;
    private final int components;
    private final boolean floating;

    Member(String glslName, int offset, int components, boolean floating) {
      this.glslName = glslName;
      this.offset = offset;
      this.components = components;
      this.floating = floating;
    }

    public String glslName() {
      return glslName;
    }

    /** How many floats or ints it has. A matrix goes by columns. */
    public int components() {
      return components;
    }

    public boolean floating() {
      return floating;
    }
  }

  private Uniforms() {}

  public static Uniforms draw(Camera camera, Draw draw) {
    FragmentState fragments = draw.fragmentState();
    Uniforms uniforms =
        new Uniforms()
            .floats(Member.TO_EYE, camera.toEye().toFloats())
            .floats(Member.TO_CLIP, draw.toClip(camera).toFloats())
            .ints(Member.NUMBERING, draw.id(), draw.idStep())
            .floats(Member.DEPTH_SHIFT, fragments.depthShift())
            .floats(Member.ALPHA, fragments.blend() == Blend.TRANSPARENT ? 0 : 1)
            .ints(Member.DISCARD_CELL, fragments.discardCell());
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      uniforms.floats(Member.CLIP_PLANE, plane.x(), plane.y(), plane.z(), plane.w());
    }
    if (draw.shader() == Shader.LOG_DEPTH) {
      Lens lens = camera.lens();
      uniforms.floats(
          Member.LOG_DEPTH, (float) lens.near(), (float) (-Math.log(2) / lens.logRange()));
    }
    return uniforms;
  }

  public static Uniforms sample(Sample sample) {
    return new Uniforms()
        .ints(Member.NUMBERING, sample.id(), 0)
        .floats(Member.ALPHA, 1)
        .floats(Member.REFERENCE, sample.reference())
        .ints(Member.INDEX, sample.source().layer());
  }

  public static Uniforms fetch(int sample) {
    return new Uniforms().ints(Member.INDEX, sample);
  }

  private Uniforms ints(Member member, int... words) {
    values.put(member, words);
    return this;
  }

  private Uniforms floats(Member member, float... numbers) {
    int[] words = new int[numbers.length];
    Arrays.setAll(words, i -> Float.floatToRawIntBits(numbers[i]));
    return ints(member, words);
  }

  /** The bits of each component, for the members that have a value. */
  public Map<Member, int[]> words() {
    return Collections.unmodifiableMap(values);
  }

  public void writeTo(ByteBuffer block) {
    IntBuffer words = block.asIntBuffer();
    values.forEach((member, value) -> words.put(member.offset / Integer.BYTES, value));
  }
}
