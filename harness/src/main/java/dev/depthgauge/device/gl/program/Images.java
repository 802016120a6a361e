package dev.depthgauge.device.gl.program;

import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.Map;

/**
 * A target in the C program.
 *
 * @param depth the variable of its depth image
 * @param ids that of its ids, if it has any
 * @param framebuffers the variables of those that have been made, by a slice of target 0
 */
record Images(Target target, String depth, String ids, Map<Slice, String> framebuffers) {
  boolean isTexture() {
    return target.kind() != Target.Kind.RENDERBUFFER && target.kind() != Target.Kind.WINDOW;
  }
}
