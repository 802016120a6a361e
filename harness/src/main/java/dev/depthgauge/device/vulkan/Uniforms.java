package dev.depthgauge.device.vulkan;

import dev.depthgauge.projection.Camera;
import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.Sample;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/** Fills the block that {@code prelude.glsl} declares, at the offsets that it lists. */
public final class Uniforms {
  static final int BYTES = 192;

  private static final int FIRST = 0;
  private static final int SECOND = 64;
  private static final int CLIP_PLANE = 128;
  private static final int NUMBERING = 144;
  private static final int LOG_DEPTH = 152;
  private static final int DEPTH_SHIFT = 160;
  private static final int ALPHA = 164;
  private static final int REFERENCE = 168;
  private static final int DISCARD_CELL = 172;
  private static final int INDEX = 176;

  private Uniforms() {}

  static void draw(ByteBuffer block, Camera camera, Draw draw) {
    FloatBuffer floats = block.asFloatBuffer();
    floats
        .put(FIRST / 4, camera.toEye().toFloats())
        .put(SECOND / 4, draw.toClip(camera).toFloats());
    ClipPlane plane = draw.rasterState().clipPlane();
    if (plane != null) {
      floats.put(CLIP_PLANE / 4, new float[] {plane.x(), plane.y(), plane.z(), plane.w()});
    }
    if (draw.shader() == Shader.LOG_DEPTH) {
      floats.put(LOG_DEPTH / 4, logDepth(camera.lens()));
    }
    FragmentState fragments = draw.fragmentState();
    block
        .putInt(NUMBERING, draw.id())
        .putInt(NUMBERING + 4, draw.idStep())
        .putFloat(DEPTH_SHIFT, fragments.depthShift())
        .putFloat(ALPHA, fragments.blend() == Blend.TRANSPARENT ? 0 : 1)
        .putInt(DISCARD_CELL, fragments.discardCell());
  }

  public static float[] logDepth(Lens lens) {
    return new float[] {(float) lens.near(), (float) (-Math.log(2) / lens.logRange())};
  }

  static void sample(ByteBuffer block, Sample sample) {
    block
        .putInt(NUMBERING, sample.id())
        .putFloat(ALPHA, 1)
        .putFloat(REFERENCE, sample.reference())
        .putInt(INDEX, sample.source().layer());
  }

  static void fetch(ByteBuffer block, int sample) {
    block.putInt(INDEX, sample);
  }
}
