package dev.depthgauge.device.gl.call;

/**
 * Stands for host memory that one call fills with pixels. The sink allocates it, and keeps it for
 * whoever decodes the frame. Buffers are compared by identity.
 */
public final class ReadBuffer {
  private final String role;
  private final int bytes;

  /**
   * Names a buffer.
   *
   * @param role what it holds, as a C identifier. No two buffers of one frame have the same.
   */
  public ReadBuffer(String role, int bytes) {
    this.role = role;
    this.bytes = bytes;
  }

  public String role() {
    return role;
  }

  public int bytes() {
    return bytes;
  }
}
