package dev.depthgauge.cli.common;

/** The help for the camera's flags that several commands take. */
public final class CameraHelp {
  public static final String FORMATS =
      "d16, d24 (default), d24s8, d32, d32f or d32fs8, or its name in GL, Vulkan, Direct3D, Metal or WebGPU.";
  public static final String OTHER_PROJECTIONS =
      "zero-to-one, reversed (or reversed-z), reversed-gl, log, orthographic, orthographic-zero-to-one, orthographic-reversed or orthographic-reversed-gl.";
  public static final String HEIGHT =
      "The height of an orthographic view, in world units. Default: what --fov frames at the distance.";

  private CameraHelp() {}
}
