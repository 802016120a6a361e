package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.braces;
import static dev.depthgauge.device.vulkan.program.Spelling.when;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.PipelineState;
import dev.depthgauge.device.vulkan.ShaderVariant;
import dev.depthgauge.device.vulkan.Uniforms;
import dev.depthgauge.projection.Camera;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.Blend;
import dev.depthgauge.scene.draw.ClipPlane;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import dev.depthgauge.scene.draw.FragmentState;
import dev.depthgauge.scene.draw.Shader;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Draw;

/** The calls that bind a pipeline and uniforms. A field that is 0 is left out. */
final class StateCalls {
  private StateCalls() {}

  /**
   * Binds a pipeline.
   *
   * @param attachments the depth and the ids that it draws to
   */
  static String pipeline(PipelineState state, String attachments, Constants constants) {
    PipelineState.Rasteriser raster = state.rasteriser();
    return "bind_pipeline((struct pipeline)"
        + braces(
            attachments,
            "SHADER(" + constants.shader(state.vertex()) + ")",
            "SHADER(" + constants.shader(state.fragment()) + ")",
            when(!state.vertex().equals(ShaderVariant.COVER), ".takes_vertices = 1"),
            when(raster.minusOneToOne(), ".negativeOneToOne = 1"),
            "\n    .raster = "
                + braces(
                    ".frontFace = VK_FRONT_FACE_"
                        + when(raster.flipped(), "COUNTER_")
                        + "CLOCKWISE",
                    when(raster.culls(), ".cullMode = VK_CULL_MODE_BACK_BIT"),
                    when(raster.clamps(), ".depthClampEnable = 1"),
                    when(raster.biased(), ".depthBiasEnable = 1")),
            "\n    .tests = " + tests(state),
            "\n    .blend = " + blend(state))
        + ");";
  }

  private static String tests(PipelineState state) {
    DepthFunc func = state.depthTest();
    Stencil stencil = state.stencil();
    return braces(
        func == null ? "" : ".depthTestEnable = 1, .depthCompareOp = " + Spelling.compareOp(func),
        ".depthWriteEnable = " + (state.writesDepth() ? 1 : 0),
        stencil == null
            ? ""
            : ".stencilTestEnable = 1,\n      .front = "
                + braces(
                    ".compareOp = " + Spelling.compareOp(stencil.func()),
                    ".failOp = " + Spelling.stencilOp(stencil.fail()),
                    ".depthFailOp = " + Spelling.stencilOp(stencil.depthFail()),
                    ".passOp = " + Spelling.stencilOp(stencil.pass())));
  }

  private static String blend(PipelineState state) {
    String factors =
        state.blend() == Blend.ADD
            ? "VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, VK_BLEND_OP_ADD"
            : "VK_BLEND_FACTOR_SRC_ALPHA, VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA, VK_BLEND_OP_ADD";
    return braces(
        when(state.blend() != Blend.OFF, "VK_TRUE, " + factors + ",\n      " + factors),
        ".colorWriteMask = " + (state.writesIds() ? "0xf" : "0"));
  }

  static String uniforms(String... fields) {
    return "bind_uniforms((struct step)" + braces(fields) + ");";
  }

  static String uniforms(Camera camera, Draw draw, Target target) {
    ClipPlane plane = draw.rasterState().clipPlane();
    FragmentState fragments = draw.fragmentState();
    return uniforms(
        ".numbering = {" + draw.id() + ", " + draw.idStep() + "}",
        plane == null
            ? ""
            : ".clipPlane = " + braces(Spelling.floats(plane.x(), plane.y(), plane.z(), plane.w())),
        draw.shader() == Shader.LOG_DEPTH
            ? ".logDepth = " + braces(Spelling.floats(Uniforms.logDepth(camera.lens())))
            : "",
        when(fragments.depthShift() != 0, ".depthShift = " + CText.of(fragments.depthShift())),
        when(
            target.colour() == Target.Colour.BYTES && fragments.blend() != Blend.TRANSPARENT,
            ".alpha = 1"),
        when(fragments.discardCell() != 0, ".discardCell = " + fragments.discardCell()),
        "\n    .first = " + Spelling.matrix(camera.toEye()),
        "\n    .second = " + Spelling.matrix(draw.toClip(camera)));
  }

  static String viewport(Rect rect, DepthRange range, boolean flipped) {
    return "vkCmdSetViewport(cb, 0, 1, &(VkViewport)"
        + braces(
            rect.x() + ", " + (flipped ? rect.top() : rect.y()),
            rect.width() + ", " + (flipped ? -rect.height() : rect.height()),
            Spelling.floats(range.near(), range.far()))
        + ");";
  }

  static String scissor(Rect rect) {
    return "vkCmdSetScissor(cb, 0, 1, &(VkRect2D)" + Spelling.rect(rect) + ");";
  }

  static String stencil(int reference, int readMask, int writeMask) {
    return String.format("set_stencil(0x%x, 0x%x, 0x%x);", reference, readMask, writeMask);
  }
}
