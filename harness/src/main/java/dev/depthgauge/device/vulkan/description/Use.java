package dev.depthgauge.device.vulkan.description;

/** What an image or a buffer is used for: one side of a barrier. */
public enum Use {
  /** Before the first use in a scene. The driver may drop what an earlier scene left. */
  UNDEFINED(Vk.IMAGE_LAYOUT_UNDEFINED, Flags.of(Vk.PIPELINE_STAGE_TOP_OF_PIPE_BIT), Flags.NONE),
  DEPTH_ATTACHMENT(
      Vk.IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, attachmentStages(), attachmentAccesses()),
  COLOUR_ATTACHMENT(
      Vk.IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, attachmentStages(), attachmentAccesses()),
  TRANSFER_SOURCE(
      Vk.IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL,
      Flags.of(Vk.PIPELINE_STAGE_TRANSFER_BIT),
      Flags.of(Vk.ACCESS_TRANSFER_READ_BIT)),
  TRANSFER_DESTINATION(
      Vk.IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL,
      Flags.of(Vk.PIPELINE_STAGE_TRANSFER_BIT),
      Flags.of(Vk.ACCESS_TRANSFER_WRITE_BIT)),
  SAMPLED(
      Vk.IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL,
      Flags.of(Vk.PIPELINE_STAGE_FRAGMENT_SHADER_BIT),
      Flags.of(Vk.ACCESS_SHADER_READ_BIT)),
  HOST_READ(
      Vk.IMAGE_LAYOUT_GENERAL,
      Flags.of(Vk.PIPELINE_STAGE_HOST_BIT),
      Flags.of(Vk.ACCESS_HOST_READ_BIT));

  private final Vk layout;

  @SuppressWarnings("ImmutableEnumChecker") // Flags copies its list.
  private final Flags stages;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Flags accesses;

  Use(Vk layout, Flags stages, Flags accesses) {
    this.layout = layout;
    this.stages = stages;
    this.accesses = accesses;
  }

  /** Those of both depth and colour, as a resolve of depth counts as colour output. */
  private static Flags attachmentStages() {
    return Flags.of(
        Vk.PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT,
        Vk.PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT,
        Vk.PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT);
  }

  private static Flags attachmentAccesses() {
    return Flags.of(
        Vk.ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT,
        Vk.ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
        Vk.ACCESS_COLOR_ATTACHMENT_READ_BIT,
        Vk.ACCESS_COLOR_ATTACHMENT_WRITE_BIT);
  }

  /** The best layout for an image in this use. */
  public Vk layout() {
    return layout;
  }

  public Flags stages() {
    return stages;
  }

  public Flags accesses() {
    return accesses;
  }
}
