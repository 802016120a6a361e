// The helpers of a Vulkan reproduction. A section "//# name" is written only if something after it
// calls that name, and a name in capitals after a dollar sign stands for text from VulkanProgram.
// Helpers make objects and fill in what Vulkan demands. What a scene decides is in their arguments.
//# CALL
#define CALL(command, ...) do { if (command(__VA_ARGS__) < 0) driver_error(#command); } while (0)
#define REQUIRE(condition, what) do { if (!(condition)) give_up("the device lacks " what); } while (0)
#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name

static VkPhysicalDevice gpu;
static VkDevice device;
static VkQueue queue;
static VkCommandPool command_pool;
static VkCommandBuffer cb;

//# offers
/* Whether the device offers an extension or, until a device is chosen, whether the loader does. */
static int offers(const char *extension) {
  static VkExtensionProperties all[1024];
  uint32_t count = 1024;
  if (gpu) CALL(vkEnumerateDeviceExtensionProperties, gpu, NULL, &count, all);
  else CALL(vkEnumerateInstanceExtensionProperties, NULL, &count, all);
  while (count--) if (!strcmp(all[count].extensionName, extension)) return 1;
  return 0;
}

//# format_has
static int format_has(VkFormat format, VkFormatFeatureFlagBits feature) {
  VkFormatProperties properties;
  vkGetPhysicalDeviceFormatProperties(gpu, format, &properties);
  return properties.optimalTilingFeatures & feature;
}
#define REQUIRE_FORMAT(format, feature) REQUIRE(format_has(format, feature), #feature " for " #format)

//# open_device
static void open_device(int index) {
  VkInstance instance;
  VkInstanceCreateInfo instance_info = {TYPE(INSTANCE_CREATE_INFO), .pApplicationInfo = &(VkApplicationInfo){
    TYPE(APPLICATION_INFO), .pApplicationName = "$APPLICATION", .apiVersion = VK_API_VERSION_1_1}};
#ifdef VK_KHR_portability_enumeration /* The loader hides drivers such as MoltenVK unless it is asked for them. */
  const char *enumeration = "VK_KHR_portability_enumeration";
  if (offers(enumeration)) {
    instance_info.flags = VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
    instance_info.enabledExtensionCount = 1;
    instance_info.ppEnabledExtensionNames = &enumeration;
  }
#endif
  VkPhysicalDevice all[32];
  uint32_t count = 32;
  if (vkCreateInstance(&instance_info, NULL, &instance) || vkEnumeratePhysicalDevices(instance, &count, all) < 0
      || !count || index >= (int)count) give_up("no such Vulkan 1.1 device");
  VkPhysicalDeviceProperties properties;
  for (uint32_t i = 0; index < 0 && i < count; i++) {
    vkGetPhysicalDeviceProperties(all[i], &properties);
    if ($PREFERRED) index = i;
  }
  gpu = all[index < 0 ? 0 : index];
  vkGetPhysicalDeviceProperties(gpu, &properties);
  printf("renderer: %s\n", properties.deviceName);
  REQUIRE(properties.apiVersion >= VK_API_VERSION_1_1, "Vulkan 1.1");

  /* Enables what was enabled when the fault was found: each of these that the device offers. */
  const char *extensions[$MOST_EXTENSIONS];
  uint32_t enabled = 0;
  VkPhysicalDeviceFeatures2 offered = {TYPE(PHYSICAL_DEVICE_FEATURES_2)};
$EXTENSIONS
  vkGetPhysicalDeviceFeatures2(gpu, &offered);
  VkPhysicalDeviceFeatures features = {
$CORE_FEATURES
  };
$CHECKS

  VkQueueFamilyProperties families[16];
  uint32_t family = 0;
  count = 16;
  vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families);
  while (family < count && !(families[family].queueFlags & VK_QUEUE_GRAPHICS_BIT)) family++;
  REQUIRE(family < count, "a queue for graphics");
  if (vkCreateDevice(gpu, &(VkDeviceCreateInfo){TYPE(DEVICE_CREATE_INFO), offered.pNext, .pEnabledFeatures = &features,
      .enabledExtensionCount = enabled, .ppEnabledExtensionNames = extensions,
      .queueCreateInfoCount = 1, .pQueueCreateInfos = &(VkDeviceQueueCreateInfo){TYPE(DEVICE_QUEUE_CREATE_INFO),
        .queueFamilyIndex = family, .queueCount = 1, .pQueuePriorities = (float[]){1}}}, NULL, &device))
    give_up("the device cannot be opened");
  vkGetDeviceQueue(device, family, 0, &queue);
  CALL(vkCreateCommandPool, device, &(VkCommandPoolCreateInfo){TYPE(COMMAND_POOL_CREATE_INFO),
    .queueFamilyIndex = family}, NULL, &command_pool);
}

//# begin_commands
static void begin_commands(void) {
  CALL(vkAllocateCommandBuffers, device, &(VkCommandBufferAllocateInfo){TYPE(COMMAND_BUFFER_ALLOCATE_INFO),
    .commandPool = command_pool, .commandBufferCount = 1}, &cb);
  CALL(vkBeginCommandBuffer, cb, &(VkCommandBufferBeginInfo){TYPE(COMMAND_BUFFER_BEGIN_INFO),
    .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT});
}

//# submit
static void submit(void) {
  CALL(vkEndCommandBuffer, cb);
  CALL(vkQueueSubmit, queue, 1, &(VkSubmitInfo){TYPE(SUBMIT_INFO), .commandBufferCount = 1, .pCommandBuffers = &cb},
    VK_NULL_HANDLE);
}

//# allocate
static VkDeviceMemory allocate(VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) || (memory.memoryTypes[type].propertyFlags & flags) != flags)
    REQUIRE(++type < memory.memoryTypeCount, "memory of the right type");
  VkDeviceMemory made;
  CALL(vkAllocateMemory, device, &(VkMemoryAllocateInfo){TYPE(MEMORY_ALLOCATE_INFO),
    .allocationSize = needs.size, .memoryTypeIndex = type}, NULL, &made);
  return made;
}

//# host_buffer
static void *host_buffer(size_t size, VkBufferUsageFlags usage, VkBuffer *buffer) {
  CALL(vkCreateBuffer, device, &(VkBufferCreateInfo){TYPE(BUFFER_CREATE_INFO), .size = size, .usage = usage}, NULL, buffer);
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(device, *buffer, &needs);
  VkDeviceMemory memory = allocate(needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
  CALL(vkBindBufferMemory, device, *buffer, memory, 0);
  void *mapped;
  CALL(vkMapMemory, device, memory, 0, VK_WHOLE_SIZE, 0, &mapped);
  return mapped;
}

//# create_image
/* One level and layer of an image. */
struct slice { VkImage image; VkFormat format; VkImageSubresourceRange range; };

/* Returns the image's first slice. */
static struct slice create_image(VkImageAspectFlags aspects, VkImageCreateInfo info) {
  info.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO;
  info.imageType = $IMAGE_TYPE;
  info.tiling = $IMAGE_TILING;
  if (!format_has(info.format, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT)) info.usage &= ~VK_IMAGE_USAGE_SAMPLED_BIT;
  VkImageFormatProperties limits;
  REQUIRE(!vkGetPhysicalDeviceImageFormatProperties(gpu, info.format, info.imageType, info.tiling, info.usage,
    info.flags, &limits) && (limits.sampleCounts & info.samples), "a format or a sample count");
  VkImage image;
  CALL(vkCreateImage, device, &info, NULL, &image);
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, image, &needs);
  CALL(vkBindImageMemory, device, image, allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), 0);
  return (struct slice){image, info.format, {aspects, 0, 1, 0, 1}};
}

//# create_view
static VkImageView create_view(struct slice first, VkImageViewType type, VkImageAspectFlags aspects, uint32_t layers) {
  VkImageView made;
  CALL(vkCreateImageView, device, &(VkImageViewCreateInfo){TYPE(IMAGE_VIEW_CREATE_INFO),
    .image = first.image, .viewType = type, .format = first.format,
    .subresourceRange = {aspects, first.range.baseMipLevel, 1, first.range.baseArrayLayer, layers}}, NULL, &made);
  return made;
}

//# image_barrier
/* One side of a barrier. */
struct use { VkImageLayout layout; VkPipelineStageFlags stages; VkAccessFlags access; };

static void image_barrier(struct slice slice, struct use from, struct use to) {
  vkCmdPipelineBarrier(cb, from.stages, to.stages, 0, 0, NULL, 0, NULL, 1,
    &(VkImageMemoryBarrier){TYPE(IMAGE_MEMORY_BARRIER), NULL, from.access, to.access, from.layout, to.layout,
      VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, slice.image, slice.range});
}

//# memory_barrier
static void memory_barrier(struct use from, struct use to) {
  vkCmdPipelineBarrier(cb, from.stages, to.stages, 0, 1,
    &(VkMemoryBarrier){TYPE(MEMORY_BARRIER), NULL, from.access, to.access}, 0, NULL, 0, NULL);
}

//# create_pass
/* The attachments are depth and then any colour. Each keeps its layout. */
static VkRenderPass create_pass(uint32_t colours, VkAttachmentDescription *attachments) {
  VkAttachmentReference references[2];
  for (uint32_t i = 0; i < 1 + colours; i++) {
    attachments[i].finalLayout = attachments[i].initialLayout;
    references[i] = (VkAttachmentReference){i, attachments[i].initialLayout};
  }
  VkRenderPass made;
  CALL(vkCreateRenderPass, device, &(VkRenderPassCreateInfo){TYPE(RENDER_PASS_CREATE_INFO),
    .attachmentCount = 1 + colours, .pAttachments = attachments, .subpassCount = 1,
    .pSubpasses = &(VkSubpassDescription){.pDepthStencilAttachment = &references[0],
      .colorAttachmentCount = colours, .pColorAttachments = &references[1]}}, NULL, &made);
  return made;
}

//# create_resolving_pass
/* The attachments are depth, then any colour, and last where depth is resolved to. Each keeps its layout. */
static VkRenderPass create_resolving_pass(uint32_t colours, VkAttachmentDescription2 *attachments,
                                          VkResolveModeFlagBits depth_mode, VkResolveModeFlagBits stencil_mode) {
  REQUIRE(offers("VK_KHR_depth_stencil_resolve"), "VK_KHR_depth_stencil_resolve");
  VkPhysicalDeviceDepthStencilResolveProperties modes = {TYPE(PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES)};
  vkGetPhysicalDeviceProperties2(gpu, &(VkPhysicalDeviceProperties2){TYPE(PHYSICAL_DEVICE_PROPERTIES_2), &modes});
  REQUIRE(modes.supportedDepthResolveModes & depth_mode, "the resolve mode");
  if (stencil_mode & ~modes.supportedStencilResolveModes) {
    REQUIRE(modes.independentResolveNone, "independentResolveNone");
    stencil_mode = VK_RESOLVE_MODE_NONE;
  }
  VkAttachmentReference2 references[3];
  for (uint32_t i = 0; i < 2 + colours; i++) {
    attachments[i].sType = VK_STRUCTURE_TYPE_ATTACHMENT_DESCRIPTION_2;
    attachments[i].finalLayout = attachments[i].initialLayout;
    references[i] = (VkAttachmentReference2){TYPE(ATTACHMENT_REFERENCE_2), NULL, i, attachments[i].initialLayout};
  }
  VkSubpassDescriptionDepthStencilResolve resolve = {TYPE(SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE), NULL,
    depth_mode, stencil_mode, &references[1 + colours]};
  PFN_vkCreateRenderPass2KHR vkCreateRenderPass2KHR =
    (PFN_vkCreateRenderPass2KHR)vkGetDeviceProcAddr(device, "vkCreateRenderPass2KHR");
  VkRenderPass made;
  CALL(vkCreateRenderPass2KHR, device, &(VkRenderPassCreateInfo2){TYPE(RENDER_PASS_CREATE_INFO_2),
    .attachmentCount = 2 + colours, .pAttachments = attachments, .subpassCount = 1,
    .pSubpasses = &(VkSubpassDescription2){TYPE(SUBPASS_DESCRIPTION_2), &resolve, .pDepthStencilAttachment = &references[0],
      .colorAttachmentCount = colours, .pColorAttachments = &references[1]}}, NULL, &made);
  return made;
}

//# begin_pass
/* Colour is cleared to 0. */
struct pass { VkRenderPass pass; VkImageView views[4]; VkExtent2D size; VkRect2D area; VkClearDepthStencilValue *clear; };

static void begin_pass(struct pass p) {
  uint32_t count = 0;
  while (p.views[count]) count++;
  VkFramebuffer framebuffer;
  CALL(vkCreateFramebuffer, device, &(VkFramebufferCreateInfo){TYPE(FRAMEBUFFER_CREATE_INFO), .renderPass = p.pass,
    .attachmentCount = count, .pAttachments = p.views, .width = p.size.width, .height = p.size.height, .layers = 1},
    NULL, &framebuffer);
  VkClearValue values[3] = {0};
  if (p.clear) values[0].depthStencil = *p.clear;
  vkCmdBeginRenderPass(cb, &(VkRenderPassBeginInfo){TYPE(RENDER_PASS_BEGIN_INFO), NULL, p.pass, framebuffer, p.area,
    p.clear ? count : 0, values}, VK_SUBPASS_CONTENTS_INLINE);
}

//# pipeline_layout
enum { $SET_NAMES, SETS };
static const VkDescriptorType set_types[] = {
  $SET_TYPES};
static VkDescriptorSetLayout set_layouts[SETS];

/* All pipelines share it. The first call makes it, and the layouts of its sets. */
static VkPipelineLayout pipeline_layout(void) {
  static VkPipelineLayout layout;
  if (layout) return layout;
  for (int i = 0; i < SETS; i++)
    CALL(vkCreateDescriptorSetLayout, device, &(VkDescriptorSetLayoutCreateInfo){TYPE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO),
      .bindingCount = 1, .pBindings = &(VkDescriptorSetLayoutBinding){0, set_types[i], 1,
        $SET_STAGES}}, NULL, &set_layouts[i]);
  CALL(vkCreatePipelineLayout, device, &(VkPipelineLayoutCreateInfo){TYPE(PIPELINE_LAYOUT_CREATE_INFO),
    .setLayoutCount = SETS, .pSetLayouts = set_layouts}, NULL, &layout);
  return layout;
}

//# create_pipeline
#define SHADER(stage, words) {stage, words, sizeof words}
struct pipeline {
  VkRenderPass pass;
  struct { VkShaderStageFlagBits stage; const uint32_t *words; size_t size; } shaders[2];
  VkPipelineVertexInputStateCreateInfo input;
  VkPipelineInputAssemblyStateCreateInfo assembly;
  VkPipelineViewportStateCreateInfo viewport;
  VkPipelineRasterizationStateCreateInfo raster;
  VkPipelineMultisampleStateCreateInfo multisample;
  VkPipelineDepthStencilStateCreateInfo tests;
  VkPipelineColorBlendStateCreateInfo colour;
  VkPipelineDynamicStateCreateInfo dynamic;
};

static VkPipeline create_pipeline(struct pipeline p) {
  VkPipelineShaderStageCreateInfo stages[2];
  for (int i = 0; i < 2; i++) {
    stages[i] = (VkPipelineShaderStageCreateInfo){TYPE(PIPELINE_SHADER_STAGE_CREATE_INFO),
      .stage = p.shaders[i].stage, .pName = "main"};
    CALL(vkCreateShaderModule, device, &(VkShaderModuleCreateInfo){TYPE(SHADER_MODULE_CREATE_INFO),
      .codeSize = p.shaders[i].size, .pCode = p.shaders[i].words}, NULL, &stages[i].module);
  }
  p.viewport.viewportCount = p.viewport.scissorCount = 1;
  p.tests.back = p.tests.front;
#define STATE(member, name) (p.member.sType = VK_STRUCTURE_TYPE_PIPELINE_##name##_STATE_CREATE_INFO, &p.member)
  VkPipeline made;
  CALL(vkCreateGraphicsPipelines, device, VK_NULL_HANDLE, 1, &(VkGraphicsPipelineCreateInfo){
    TYPE(GRAPHICS_PIPELINE_CREATE_INFO), .stageCount = 2, .pStages = stages,
    .pVertexInputState = STATE(input, VERTEX_INPUT), .pInputAssemblyState = STATE(assembly, INPUT_ASSEMBLY),
    .pViewportState = STATE(viewport, VIEWPORT), .pRasterizationState = STATE(raster, RASTERIZATION),
    .pMultisampleState = STATE(multisample, MULTISAMPLE), .pDepthStencilState = STATE(tests, DEPTH_STENCIL),
    .pColorBlendState = STATE(colour, COLOR_BLEND), .pDynamicState = STATE(dynamic, DYNAMIC),
    .layout = pipeline_layout(), .renderPass = p.pass}, NULL, &made);
  return made;
}

//# bind_set
static void bind_set(uint32_t index, VkDescriptorBufferInfo *buffer, VkDescriptorImageInfo *image) {
  VkPipelineLayout layout = pipeline_layout();
  VkDescriptorPool pool;
  VkDescriptorSet set;
  CALL(vkCreateDescriptorPool, device, &(VkDescriptorPoolCreateInfo){TYPE(DESCRIPTOR_POOL_CREATE_INFO),
    .maxSets = 1, .poolSizeCount = 1, .pPoolSizes = &(VkDescriptorPoolSize){set_types[index], 1}}, NULL, &pool);
  CALL(vkAllocateDescriptorSets, device, &(VkDescriptorSetAllocateInfo){TYPE(DESCRIPTOR_SET_ALLOCATE_INFO),
    .descriptorPool = pool, .descriptorSetCount = 1, .pSetLayouts = &set_layouts[index]}, &set);
  vkUpdateDescriptorSets(device, 1, &(VkWriteDescriptorSet){TYPE(WRITE_DESCRIPTOR_SET), .dstSet = set,
    .descriptorCount = 1, .descriptorType = set_types[index], .pBufferInfo = buffer, .pImageInfo = image}, 0, NULL);
  vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, index, 1, &set, buffer != NULL, (uint32_t[]){0});
}

//# bind_uniforms
/* The shaders' block. Matrices go by columns. */
#define IDENTITY {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}
struct step {
$UNIFORM_MEMBERS
};

static void bind_uniforms(struct step values) {
  VkDescriptorBufferInfo info = {.range = (sizeof values + 15) / 16 * 16};
  memcpy(host_buffer(info.range, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &info.buffer), &values, sizeof values);
  bind_set(UNIFORMS_SET, &info, NULL);
}

//# bind_image
static void bind_image(VkImageView view, VkImageLayout layout, VkSamplerCreateInfo sampler) {
  VkDescriptorImageInfo info = {VK_NULL_HANDLE, view, layout};
  sampler.sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO;
  CALL(vkCreateSampler, device, &sampler, NULL, &info.sampler);
  bind_set(IMAGE_SET, NULL, &info);
}

//# bind_vertices
struct vertex { float x, y, z; int32_t triangle; };

static void bind_vertices(const struct vertex *vertices, size_t size) {
  VkBuffer buffer;
  memcpy(host_buffer(size, VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, &buffer), vertices, size);
  vkCmdBindVertexBuffers(cb, 0, 1, &buffer, (VkDeviceSize[]){0});
}

//# upload_depth
/* Depths as the nearest codes up to max_code, or as floats if that is 0. */
struct ramp { double depth, per_column, per_row, max_code; int bytes; };

static void upload_depth(VkImage image, VkImageLayout layout, VkBufferImageCopy region, struct ramp ramp) {
  uint32_t width = region.imageExtent.width, texels = width * region.imageExtent.height;
  VkBuffer buffer;
  void *data = host_buffer(ramp.bytes * texels, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, &buffer);
  for (uint32_t i = 0; i < texels; i++) {
    /* Volatile, so that no compiler fuses a product with the sum that follows. */
    volatile double across = i % width * ramp.per_column, up = i / width * ramp.per_row;
    volatile double depth = ramp.depth + across + up, scaled = depth * ramp.max_code;
    if (!ramp.max_code) ((float *)data)[i] = depth;
    else if (ramp.bytes == 2) ((uint16_t *)data)[i] = scaled + 0.5;
    else ((uint32_t *)data)[i] = scaled + 0.5;
  }
  vkCmdCopyBufferToImage(cb, buffer, image, layout, 1, &region);
}

//# upload_stencil
static void upload_stencil(VkImage image, VkImageLayout layout, VkBufferImageCopy region, uint8_t value) {
  size_t size = region.imageExtent.width * region.imageExtent.height;
  VkBuffer buffer;
  memset(host_buffer(size, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, &buffer), value, size);
  vkCmdCopyBufferToImage(cb, buffer, image, layout, 1, &region);
}

//# download
/* Returns where the texels will be once the queue is idle. */
static void *download(VkImage image, VkImageLayout layout, VkBufferImageCopy region) {
  VkBuffer buffer;
  size_t size = sizeof(uint32_t) * region.imageExtent.width * region.imageExtent.height;
  void *texels = host_buffer(size, VK_BUFFER_USAGE_TRANSFER_DST_BIT, &buffer);
  vkCmdCopyImageToBuffer(cb, image, layout, buffer, 1, &region);
  return texels;
}

//# unpack
static uint32_t *unpack(void *texels, size_t count, int bytes, uint32_t mask) {
  uint32_t *values = malloc(count * sizeof *values);
  for (size_t i = 0; i < count; i++) values[i] = (bytes == 2 ? ((uint16_t *)texels)[i] : ((uint32_t *)texels)[i]) & mask;
  return values;
}
