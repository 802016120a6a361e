package dev.depthgauge.device.vulkan.description;

/** The sets of the one pipeline layout, in the order of their numbers. Each has one binding. */
public enum DescriptorSet {
  UNIFORMS(Vk.DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC),
  IMAGE(Vk.DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER);

  /** The stages that see each binding. */
  public static final Flags STAGES =
      Flags.of(Vk.SHADER_STAGE_VERTEX_BIT, Vk.SHADER_STAGE_FRAGMENT_BIT);

  private final Vk type;

  DescriptorSet(Vk type) {
    this.type = type;
  }

  public Vk type() {
    return type;
  }
}
