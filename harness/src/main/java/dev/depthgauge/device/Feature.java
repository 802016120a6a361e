package dev.depthgauge.device;

/** What some cases need beyond OpenGL 3.3 core. */
public enum Feature {
  CLIP_CONTROL("GL_ARB_clip_control"),
  POLYGON_OFFSET_CLAMP("GL_ARB_polygon_offset_clamp");

  private final String extension;

  Feature(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }
}
