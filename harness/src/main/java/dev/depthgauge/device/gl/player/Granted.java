package dev.depthgauge.device.gl.player;

import static org.lwjgl.opengl.GL46C.GL_DEPTH;
import static org.lwjgl.opengl.GL46C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
import static org.lwjgl.opengl.GL46C.GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE;
import static org.lwjgl.opengl.GL46C.GL_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_SAMPLE_POSITION;
import static org.lwjgl.opengl.GL46C.glGetFramebufferAttachmentParameteri;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.opengl.GL46C.glGetMultisamplefv;

import dev.depthgauge.device.DriverException;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.SamplePosition;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the driver made of a target.
 *
 * @param samples the positions of all its samples, which may be more than were asked for; none
 *     without multisampling
 */
public record Granted(Encoding storage, List<SamplePosition> samples) {
  /**
   * Asks about the bound framebuffer, which holds a slice of this target.
   *
   * @throws DriverException if the answer makes no sense
   */
  static Granted query(Target target) {
    int depth = target.kind() == Target.Kind.WINDOW ? GL_DEPTH : GL_DEPTH_ATTACHMENT;
    int bits = property(depth, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    boolean floating = property(depth, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT;
    if (bits < 1 || bits > 32) {
      throw new DriverException(
          "the driver claims " + bits + " bits for " + Names.of(target.format()));
    }
    int samples = target.samples() > 1 ? glGetInteger(GL_SAMPLES) : 0;
    return new Granted(
        new Encoding(bits, floating),
        IntStream.range(0, samples).mapToObj(Granted::position).toList());
  }

  private static int property(int attachment, int name) {
    return glGetFramebufferAttachmentParameteri(GL_FRAMEBUFFER, attachment, name);
  }

  private static SamplePosition position(int sample) {
    float[] position = new float[2];
    glGetMultisamplefv(GL_SAMPLE_POSITION, sample, position);
    return new SamplePosition(position[0], position[1]);
  }
}
