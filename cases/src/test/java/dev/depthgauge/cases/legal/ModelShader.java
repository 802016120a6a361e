package dev.depthgauge.cases.legal;

import dev.depthgauge.projection.Lens;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.step.Draw;

/** The depth and the colour of one triangle's fragments, from the rasteriser to the depth test. */
final class ModelShader {
  private final Choices choices;
  private final Lens lens;
  private final Draw draw;
  private final int index;
  private final ModelTriangle triangle;
  private final float offset;
  private final float low;
  private final float high;
  private final boolean clamped;

  /**
   * Prepares for a piece of a triangle.
   *
   * @param index which of the mesh's triangles it is a piece of
   */
  ModelShader(
      Choices choices,
      Lens lens,
      Draw draw,
      int index,
      ModelTriangle triangle,
      ModelFormat format) {
    this.choices = choices;
    this.lens = lens;
    this.draw = draw;
    this.index = index;
    this.triangle = triangle;
    offset = draw.offset().enabled() ? offset(format) : 0;
    low = Math.min(draw.range().near(), draw.range().far());
    high = Math.max(draw.range().near(), draw.range().far());
    clamped = draw.has(Draw.Flag.DEPTH_CLAMP);
  }

  private float offset(ModelFormat format) {
    Alu alu = choices.alu();
    PolygonOffset asked = draw.offset();
    float amount =
        alu.mad(
            triangle.depth.slope(),
            asked.factor(),
            alu.mul(format.offsetUnit(triangle.largestDepth), asked.units()));
    return asked.clamp() > 0
        ? Math.min(amount, asked.clamp())
        : asked.clamp() < 0 ? Math.max(amount, asked.clamp()) : amount;
  }

  /** Whether the depth that is tested comes from the shader. */
  boolean writesDepth() {
    return switch (draw.shader()) {
      case PLAIN, INVARIANT, INVARIANT_BUSY, SHOW_FRAG_COORD, EARLY_TESTS -> false;
      case COPY_DEPTH,
          GIVEN_DEPTH,
          LOG_DEPTH,
          SHIFT_DEPTH,
          SHIFT_DEPTH_GREATER,
          SHIFT_DEPTH_LESS,
          SHIFT_DEPTH_UNCHANGED ->
          true;
    };
  }

  boolean discards(int x, int y) {
    int cell = draw.fragmentState().discardCell();
    return cell != 0 && (x / cell + y / cell) % 2 == 1;
  }

  /** The depth that the hierarchical test takes for a fragment, before any shader has run. */
  float early(float x, float y) {
    float z = choices.has(Flaw.CULLS_BEFORE_OFFSET) ? triangle.depth.at(x, y) : rasterised(x, y);
    return choices.has(Flaw.CULLS_BEFORE_CLAMP) ? z : limited(z);
  }

  /** The depth that is tested. */
  float depth(float x, float y) {
    if (!writesDepth()) {
      return limited(rasterised(x, y));
    }
    return limited(
        switch (draw.shader()) {
          case GIVEN_DEPTH -> (float) draw.mesh().coordinate(3 * index + 2, 2);
          case LOG_DEPTH -> logDepth(triangle.inverseW.at(x, y));
          case COPY_DEPTH -> fragCoord(x, y);
          default -> choices.shaderAlu().add(fragCoord(x, y), draw.fragmentState().depthShift());
        });
  }

  int id(float x, float y) {
    return draw.shader() == Shader.SHOW_FRAG_COORD
        ? Float.floatToIntBits(fragCoord(x, y))
        : draw.id() + draw.idStep() * index;
  }

  private float rasterised(float x, float y) {
    return choices.alu().add(triangle.depth.at(x, y), offset);
  }

  private float fragCoord(float x, float y) {
    float z = rasterised(x, y);
    return clamped && choices.has(Trait.CLAMPS_BEFORE_SHADER) ? inRange(z) : z;
  }

  private float logDepth(float inverseW) {
    Alu alu = choices.shaderAlu();
    float depth =
        alu.mul(
            choices.alu().round(Math.log(alu.mul(inverseW, (float) lens.near())) / Math.log(2)),
            (float) (-Math.log(2) / lens.logRange()));
    return Math.max(0, Math.min(1, depth));
  }

  private float limited(float z) {
    if (clamped) {
      return inRange(z);
    } else if ((z >= low && z <= high) || choices.rules().clampsDepth()) {
      return z;
    } else if (choices.has(Trait.GARBAGE_OUTSIDE_RANGE)
        && !draw.shader().conservative()
        && (offset != 0 || draw.shader().shiftsDepth() || draw.shader() == Shader.GIVEN_DEPTH)) {
      return Float.floatToIntBits(z) * 0x9e3779b9 * 0x1p-32f + 0.5f;
    }
    return choices.has(Trait.CLAMPS_TO_RANGE) ? inRange(z) : z;
  }

  private float inRange(float z) {
    return Math.max(low, Math.min(high, z));
  }
}
