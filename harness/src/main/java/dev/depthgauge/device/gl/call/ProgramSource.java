package dev.depthgauge.device.gl.call;

/** The two shaders of a program. */
public record ProgramSource(Stage vertex, Stage fragment) {
  /**
   * One shader.
   *
   * @param file the resource that it is a variant of, for messages
   * @param text exactly what the driver is given
   */
  public record Stage(String file, String text) {}
}
