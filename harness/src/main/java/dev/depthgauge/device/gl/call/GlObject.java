package dev.depthgauge.device.gl.call;

/**
 * Stands for a GL object in calls. Each sink maps it to a handle or a variable of its own. Objects
 * are compared by identity.
 */
public final class GlObject {
  /** The default framebuffer, whose handle is 0. It is never created or deleted. */
  public static final GlObject WINDOW = new GlObject(Kind.FRAMEBUFFER, "window");

  private final Kind kind;
  private final String role;

  /** GL has other functions to create and delete each kind. */
  public enum Kind {
    TEXTURE,
    RENDERBUFFER,
    FRAMEBUFFER,
    BUFFER,
    VERTEX_ARRAY,
    SAMPLER,
    PROGRAM
  }

  /**
   * Names an object.
   *
   * @param role what it is for, as a C identifier such as {@code depth}; many may have the same
   */
  public GlObject(Kind kind, String role) {
    this.kind = kind;
    this.role = role;
  }

  public Kind kind() {
    return kind;
  }

  public String role() {
    return role;
  }

  @Override
  public String toString() {
    return role;
  }
}
