package dev.depthgauge.device.vulkan.description;

/** What an image or a buffer is used for: one side of a barrier. */
public enum Use {
  /** Before the first use in a scene. The driver may drop what an earlier scene left. */
  UNDEFINED(Vk.IMAGE_LAYOUT_UNDEFINED),
  DEPTH_ATTACHMENT(Vk.IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL),
  COLOUR_ATTACHMENT(Vk.IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL),
  TRANSFER_SOURCE(Vk.IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL),
  TRANSFER_DESTINATION(Vk.IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL),
  SAMPLED(Vk.IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL),
  HOST_READ(Vk.IMAGE_LAYOUT_GENERAL);

  private final Vk layout;

  Use(Vk layout) {
    this.layout = layout;
  }

  /** The best layout for an image in this use. */
  public Vk layout() {
    return layout;
  }

  /**
   * Attachments name the stages of both depth and colour, as a resolve of depth is colour output.
   */
  public Flags stages() {
    return switch (this) {
      case UNDEFINED -> Flags.of(Vk.PIPELINE_STAGE_TOP_OF_PIPE_BIT);
      case DEPTH_ATTACHMENT, COLOUR_ATTACHMENT ->
          Flags.of(
              Vk.PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT,
              Vk.PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
              Vk.PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT);
      case TRANSFER_SOURCE, TRANSFER_DESTINATION -> Flags.of(Vk.PIPELINE_STAGE_TRANSFER_BIT);
      case SAMPLED -> Flags.of(Vk.PIPELINE_STAGE_FRAGMENT_SHADER_BIT);
      case HOST_READ -> Flags.of(Vk.PIPELINE_STAGE_HOST_BIT);
    };
  }

  public Flags accesses() {
    return switch (this) {
      case UNDEFINED -> Flags.NONE;
      case DEPTH_ATTACHMENT, COLOUR_ATTACHMENT ->
          Flags.of(
              Vk.ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT,
              Vk.ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
              Vk.ACCESS_COLOR_ATTACHMENT_READ_BIT,
              Vk.ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
      case TRANSFER_SOURCE -> Flags.of(Vk.ACCESS_TRANSFER_READ_BIT);
      case TRANSFER_DESTINATION -> Flags.of(Vk.ACCESS_TRANSFER_WRITE_BIT);
      case SAMPLED -> Flags.of(Vk.ACCESS_SHADER_READ_BIT);
      case HOST_READ -> Flags.of(Vk.ACCESS_HOST_READ_BIT);
    };
  }
}
