package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.when;

import dev.depthgauge.device.vulkan.PipelineState;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.scene.draw.DepthFunc;
import dev.depthgauge.scene.draw.DepthRange;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statements of one scene's function, with the calls that its steps and its readback share. */
final class FunctionBody {
  static final String WAIT = "CALL(vkQueueWaitIdle, queue);";

  private final SliceVariables slices;
  private final Constants constants;
  private final StringBuilder text = new StringBuilder();

  FunctionBody(SliceVariables slices, Constants constants) {
    this.slices = slices;
    this.constants = constants;
  }

  String text() {
    return (slices.declarations() + text).replace(" \n", "\n");
  }

  void paragraph() {
    text.append('\n');
  }

  void write(String... lines) {
    Stream.of(lines)
        .filter(line -> !line.isEmpty())
        .forEach(line -> text.append("  ").append(line).append('\n'));
  }

  void bind(PipelineState state, Slice slice) {
    write(StateCalls.pipeline(state, slices.attachments(slice), constants));
  }

  void expose(Slice slice, Aspect aspect) {
    for (int layer = 0; layer < slices.target(slice).layers(); layer++) {
      write(
          "barrier(&"
              + slices.name(new Slice(slice.target(), layer, slice.level()), aspect)
              + ", SAMPLED);");
    }
  }

  void bindImage(Slice slice, Aspect aspect, @Nullable DepthFunc compare) {
    Target target = slices.target(slice);
    write(
        "bind_image(&"
            + slices.name(slice, aspect)
            + ", VK_IMAGE_VIEW_TYPE_2D"
            + when(target.kind() == Target.Kind.ARRAY, "_ARRAY")
            + ", "
            + target.layers()
            + (compare == null ? ", VK_FALSE, 0" : ", VK_TRUE, " + Spelling.compareOp(compare))
            + ");");
  }

  void cover(PipelineState state, Slice slice, Rect rect) {
    bind(state, slice);
    write(
        StateCalls.viewport(slices.whole(slice), DepthRange.FULL, false),
        StateCalls.scissor(rect),
        "vkCmdDraw(cb, 3, 1, 0, 0);");
  }
}
