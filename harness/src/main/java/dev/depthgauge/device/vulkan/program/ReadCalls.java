package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.braces;

import dev.depthgauge.device.program.CText;
import dev.depthgauge.device.vulkan.PipelineState;
import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;

/** Writes the end of a scene's function, which reads one pixel and returns it. */
record ReadCalls(Scene scene, SliceVariables slices, FunctionBody body) {
  void write() {
    Target target = scene.target();
    boolean fetched = scene.readback() == Readback.TEXTURE;
    Encoding encoding = fetched ? Encoding.FLOAT32 : target.format().encoding();
    download(
        encoding.floating()
            ? "float *depth"
            : encoding.bits() == 16 ? "uint16_t *depth" : "uint32_t *depth",
        Aspect.DEPTH,
        fetched);
    String id = "0";
    if (target.has(Aspect.IDS)) {
      download("uint32_t *id", Aspect.IDS, target.samples() > 1);
      id = target.colour() == Target.Colour.BYTES ? "*id & 0xffffff" : "*id";
    }
    String depth =
        encoding.floating()
            ? "*depth"
            : (encoding.bits() == 24 ? "(*depth & 0xffffff) / " : "*depth / ")
                + CText.of(encoding.maxCode());
    body.write("submit();", FunctionBody.WAIT, "return (struct pixel)" + braces(depth, id) + ";");
  }

  private void download(String variable, Aspect aspect, boolean fetched) {
    Slice source = scene.read().slice();
    if (!fetched) {
      body.write(variable + " = download(&" + slices.name(source, aspect) + ");");
      return;
    }
    Slice slice = slices.add(PipelineState.fetchTarget(scene));
    body.paragraph();
    body.write(
        "/* Reads sample "
            + scene.sample()
            + " of "
            + slices.name(source, aspect)
            + " in a shader. */");
    body.expose(source, aspect);
    body.write(
        "begin_pass((struct pass)"
            + braces(slices.attachments(slice), ".area = " + Spelling.rect(slices.whole(slice)))
            + ");");
    body.bindImage(source, aspect, null);
    body.write(StateCalls.uniforms(".index = " + scene.sample()));
    body.cover(PipelineState.fetching(scene, aspect), slice, slices.whole(slice));
    body.write("vkCmdEndRenderPass(cb);");
    body.write(variable + " = download(&" + slices.name(slice, Aspect.IDS) + ");");
  }
}
