package dev.depthgauge.device.gl.call;

import dev.depthgauge.scene.buffer.Target;

/**
 * Takes GL calls, in order, to execute or to print. It decides nothing and returns nothing. One
 * that has a driver throws where the driver refuses.
 *
 * <p>Most calls go through {@link #call}. The other methods stand for the few that give or check a
 * result, or that differ between the bindings of GL.
 */
public interface GlSink {
  /**
   * Calls a function, with the arguments of its C prototype. Each is one of these:
   *
   * <ul>
   *   <li>an {@code Integer}, {@code Long}, {@code Float}, {@code Double} or {@code Boolean};
   *   <li>a {@link GlEnum}, a {@link Bitfield} of them, or {@link StencilBits};
   *   <li>a {@link GlObject}, for its handle, or a {@link Uniform}, for its location;
   *   <li>for a pointer, {@link HostData} that the call reads, or a {@link ReadBuffer} that it
   *       fills.
   * </ul>
   */
  void call(GlFunction function, Object... arguments);

  /** Gives a handle to any object but a program. */
  void create(GlObject object);

  /** Creates a program, compiles its shaders and links them. */
  void build(GlObject program, ProgramSource source);

  void delete(GlObject object);

  /** Drops what was read into a buffer, as nothing will look at it. */
  void discard(ReadBuffer buffer);

  /** Makes {@link GlObject#WINDOW} ready to be drawn to and read. */
  void openWindow();

  /**
   * Checks that the bound framebuffer, which holds a slice of this target, is complete.
   *
   * @param required whether the API promises such a target, so that a refusal is the driver's fault
   *     and not a feature that it lacks
   */
  void checkFramebuffer(GlObject framebuffer, Target target, boolean required);

  /**
   * Checks {@code glGetError}.
   *
   * @param activity ends the sentence "the driver reported an error while"
   */
  void checkErrors(String activity);

  /**
   * Tells a reader that the calls up to {@link #endGroup} belong together. Groups may nest, and the
   * driver sees nothing of them.
   *
   * @param name a few words in camel case, such as {@code ReadBack}
   */
  default void beginGroup(String name) {}

  default void endGroup() {}
}
