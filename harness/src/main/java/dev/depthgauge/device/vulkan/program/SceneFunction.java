package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.braces;
import static dev.depthgauge.device.vulkan.program.Spelling.when;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.Pass;
import dev.depthgauge.device.vulkan.PassGrouping;
import dev.depthgauge.device.vulkan.PipelineState;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.PolygonOffset;
import dev.depthgauge.scene.draw.Stencil;
import dev.depthgauge.scene.step.Clear;
import dev.depthgauge.scene.step.Copy;
import dev.depthgauge.scene.step.Draw;
import dev.depthgauge.scene.step.EndPass;
import dev.depthgauge.scene.step.Resolve;
import dev.depthgauge.scene.step.Sample;
import dev.depthgauge.scene.step.Upload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Writes the function that renders one scene, with the commands that the back end records for it.
 */
final class SceneFunction implements PassGrouping.Player {
  private final Scene scene;
  private final boolean clipControl;
  private final Constants constants;
  private final SliceVariables slices;
  private final FunctionBody body;

  private SceneFunction(Scene scene, boolean clipControl, Constants constants) {
    this.scene = scene;
    this.clipControl = clipControl;
    this.constants = constants;
    slices = new SliceVariables(scene);
    body = new FunctionBody(slices, constants);
  }

  static String of(int index, Scene scene, boolean clipControl, Constants constants) {
    SceneFunction function = new SceneFunction(scene, clipControl, constants);
    function.body.write("begin_commands();");
    PassGrouping.play(scene, function);
    new ReadCalls(scene, function.slices, function.body).write();
    return "static struct pixel render_" + index + "(void) {\n" + function.body.text() + "}\n\n";
  }

  private void bindMasks(Slice slice, Clear.Masks masks) {
    body.write("/* Write masks, which the next clear or copy must ignore. */");
    body.bind(PipelineState.masking(slices.target(slice), masks.depth()), slice);
    body.write(StateCalls.stencil(0, 0xff, masks.stencil()));
  }

  @Override
  public void beginPass(Pass pass) {
    body.paragraph();
    Clear load = pass.load();
    if (load != null && !load.masks().equals(Clear.Masks.OPEN)) {
      bindMasks(load.slice(), load.masks());
    }
    pass.samples().forEach(sample -> body.expose(sample.source(), Aspect.DEPTH));
    Target target = slices.target(pass.slice());
    String cleared = load == null ? "" : Spelling.aspects(load.aspects(), target);
    Resolve resolve = pass.resolve();
    body.write(
        "begin_pass((struct pass)"
            + braces(
                slices.attachments(pass.slice()),
                ".area = " + Spelling.rect(pass.area()),
                load == null || cleared.isEmpty()
                    ? ""
                    : ".clear = " + cleared + ", .value = " + Spelling.value(load),
                when(
                    !pass.dropped().isEmpty(),
                    ".drop = " + Spelling.aspects(pass.dropped(), target)),
                resolve == null
                    ? ""
                    : "\n    .resolve = &"
                        + slices.name(resolve.slice(), Aspect.DEPTH)
                        + ", .mode = "
                        + Spelling.resolveMode(resolve.mode()))
            + ");");
  }

  @Override
  public void endPass() {
    body.write("vkCmdEndRenderPass(cb);");
  }

  @Override
  public void clearAttachments(Clear clear, Rect rect) {
    bindMasks(clear.slice(), clear.masks());
    String aspects = Spelling.aspects(clear.aspects(), slices.target(clear.slice()));
    String depthStencil = aspects.replaceFirst("COLOR( \\| )?", "");
    List<String> attachments = new ArrayList<>();
    if (!aspects.equals(depthStencil)) {
      attachments.add("{COLOR}");
    }
    if (!depthStencil.isEmpty()) {
      attachments.add(braces(depthStencil, ".clearValue.depthStencil = " + Spelling.value(clear)));
    }
    if (!attachments.isEmpty()) {
      body.write(
          "vkCmdClearAttachments(cb, "
              + attachments.size()
              + ", (VkClearAttachment[])"
              + braces(String.join(", ", attachments))
              + ",\n    1, &(VkClearRect)"
              + braces(Spelling.rect(rect), "0, 1")
              + ");");
    }
  }

  @Override
  public void draw(Draw draw, Rect scissor) {
    body.bind(PipelineState.of(scene, draw, clipControl), draw.slice());
    PolygonOffset offset = draw.offset();
    Stencil stencil = draw.fragmentState().stencil();
    body.write(
        StateCalls.viewport(
            draw.rasterState().viewport(scene.size(draw.slice())), draw.range(), scene.upperLeft()),
        StateCalls.scissor(scissor),
        when(
            offset.enabled(),
            "vkCmdSetDepthBias(cb, "
                + Spelling.floats(offset.units(), offset.clamp(), offset.factor())
                + ");"),
        stencil == null
            ? ""
            : StateCalls.stencil(stencil.reference(), stencil.readMask(), stencil.writeMask()),
        StateCalls.uniforms(scene.camera(), draw, scene.target(draw.slice())),
        "draw("
            + constants.mesh(draw, scene.camera().origin())
            + ", "
            + 3 * draw.mesh().triangles()
            + ");");
  }

  @Override
  public void sample(Sample sample) {
    body.bindImage(sample.source(), Aspect.DEPTH, sample.compare());
    body.write(
        StateCalls.uniforms(
            ".numbering = {" + sample.id() + "}",
            ".alpha = 1",
            ".reference = " + CText.of(sample.reference()),
            ".index = " + sample.source().layer()));
    body.cover(PipelineState.of(scene, sample), sample.slice(), sample.rect());
  }

  @Override
  public void clearImage(Clear clear) {
    body.write(
        "clear_image(&"
            + slices.name(clear.slice(), Aspect.DEPTH)
            + ", (VkClearDepthStencilValue)"
            + Spelling.value(clear)
            + ");");
    if (slices.target(clear.slice()).has(Aspect.IDS)) {
      body.write(
          "clear_image(&"
              + slices.name(clear.slice(), Aspect.IDS)
              + ", (VkClearDepthStencilValue){0});");
    }
  }

  @Override
  public void upload(Upload upload) {
    Encoding encoding = slices.target(upload.slice()).format().encoding();
    String ramp =
        DoubleStream.of(
                encoding.floating() ? 0 : encoding.maxCode(),
                upload.depth(),
                upload.perColumn(),
                upload.perRow())
            .mapToObj(CText::of)
            .collect(Collectors.joining(", "));
    body.write(
        "upload(&"
            + slices.name(upload.slice(), Aspect.DEPTH)
            + ", (VkRect2D)"
            + Spelling.rect(upload.rect())
            + ", "
            + ramp
            + ", "
            + upload.stencil()
            + ");");
  }

  @Override
  public void copy(Copy copy) {
    body.paragraph();
    bindMasks(copy.slice(), new Clear.Masks(false, 0));
    body.write(StateCalls.scissor(slices.whole(copy.slice()).within(copy.scissor())));
    CopyCalls.of(copy, slices).forEach(body::write);
  }

  @Override
  public void submit(EndPass end) {
    if (end.kind() == EndPass.Kind.READBACK) {
      body.write("download(&" + slices.name(end.slice(), Aspect.DEPTH) + ");");
    }
    body.write(
        "submit();",
        when(end.kind() != EndPass.Kind.FLUSH, FunctionBody.WAIT),
        "begin_commands();");
  }
}
