package dev.depthgauge.device.vulkan.description;

/**
 * Something that some commands need and a device may lack, and that no {@code Feature} of a scene
 * asks for.
 */
public enum Requirement {
  DEPTH_CLIP_CONTROL("depthClipControl"),
  STANDARD_SAMPLE_LOCATIONS("standardSampleLocations"),
  /** Only a device of the portability subset may lack it. */
  MUTABLE_COMPARISON_SAMPLERS("mutableComparisonSamplers");

  private final String member;

  Requirement(String member) {
    this.member = member;
  }

  /** Its name among a device's features or limits. */
  public String member() {
    return member;
  }
}
