// The helpers of a Vulkan reproduction. A section "//# name" is written only if something after it
// calls that name. A line that ends in "//? flag" or "//? !flag" is written only with or without
// the flag, and $NAME stands for a value.
//# CALL
#define CALL(command, ...) do { if (command(__VA_ARGS__) < 0) driver_error(#command); } while (0)
#define TYPE(name) .sType = VK_STRUCTURE_TYPE_##name
enum { COLOR = VK_IMAGE_ASPECT_COLOR_BIT, DEPTH = VK_IMAGE_ASPECT_DEPTH_BIT, STENCIL = VK_IMAGE_ASPECT_STENCIL_BIT };

static VkPhysicalDevice gpu;
static VkDevice device;
static VkQueue queue;
static VkCommandPool command_pool;
static VkCommandBuffer cb;
static VkDescriptorSetLayout set_layouts[2]; //? shaders
static VkPipelineLayout pipeline_layout; //? shaders
static const VkDescriptorType set_types[2] = {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER}; //? shaders

//# open_device
static void open_device(int index) {
  VkInstance instance;
  VkInstanceCreateInfo instance_info = {TYPE(INSTANCE_CREATE_INFO),
    .pApplicationInfo = &(VkApplicationInfo){TYPE(APPLICATION_INFO), .apiVersion = VK_API_VERSION_1_1}};
#ifdef __APPLE__
  instance_info.flags = VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR;
  instance_info.enabledExtensionCount = 1;
  instance_info.ppEnabledExtensionNames = (const char *[]){"VK_KHR_portability_enumeration"};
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
  if (properties.apiVersion < VK_API_VERSION_1_1) give_up("the device lacks Vulkan 1.1");
  if (!properties.limits.standardSampleLocations) give_up("the device lacks standardSampleLocations"); //? multisampled

  VkQueueFamilyProperties families[16];
  uint32_t family = 0;
  count = 16;
  vkGetPhysicalDeviceQueueFamilyProperties(gpu, &count, families);
  while (family < count && !(families[family].queueFlags & VK_QUEUE_GRAPHICS_BIT)) family++;
  const char *extensions[] = {
    "VK_EXT_depth_clip_control", //? clip_control
    "VK_KHR_create_renderpass2", "VK_KHR_depth_stencil_resolve", //? resolve
#ifdef __APPLE__
    "VK_KHR_portability_subset",
#endif
    NULL};
  if (family == count || vkCreateDevice(gpu, &(VkDeviceCreateInfo){TYPE(DEVICE_CREATE_INFO),
      .pNext = &(VkPhysicalDeviceDepthClipControlFeaturesEXT){ //? clip_control
        TYPE(PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT), .depthClipControl = 1}, //? clip_control
      .pEnabledFeatures = &(VkPhysicalDeviceFeatures){$FEATURES},
      .enabledExtensionCount = sizeof extensions / sizeof *extensions - 1, .ppEnabledExtensionNames = extensions,
      .queueCreateInfoCount = 1, .pQueueCreateInfos = &(VkDeviceQueueCreateInfo){TYPE(DEVICE_QUEUE_CREATE_INFO),
        .queueFamilyIndex = family, .queueCount = 1, .pQueuePriorities = (float[]){1}}}, NULL, &device))
    give_up("the device lacks a feature or an extension");
  vkGetDeviceQueue(device, family, 0, &queue);
  CALL(vkCreateCommandPool, device, &(VkCommandPoolCreateInfo){TYPE(COMMAND_POOL_CREATE_INFO),
    .queueFamilyIndex = family}, NULL, &command_pool);
  for (int i = 0; i < 2; i++) //? shaders
    CALL(vkCreateDescriptorSetLayout, device, &(VkDescriptorSetLayoutCreateInfo){TYPE(DESCRIPTOR_SET_LAYOUT_CREATE_INFO), //? shaders
      .bindingCount = 1, .pBindings = &(VkDescriptorSetLayoutBinding){0, set_types[i], 1, //? shaders
        VK_SHADER_STAGE_VERTEX_BIT | VK_SHADER_STAGE_FRAGMENT_BIT}}, NULL, &set_layouts[i]); //? shaders
  CALL(vkCreatePipelineLayout, device, &(VkPipelineLayoutCreateInfo){TYPE(PIPELINE_LAYOUT_CREATE_INFO), //? shaders
    .setLayoutCount = 2, .pSetLayouts = set_layouts}, NULL, &pipeline_layout); //? shaders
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
  CALL(vkQueueSubmit, queue, 1, &(VkSubmitInfo){TYPE(SUBMIT_INFO), .commandBufferCount = 1, .pCommandBuffers = &cb}, VK_NULL_HANDLE);
}

//# allocate
static VkDeviceMemory allocate(VkMemoryRequirements needs, VkMemoryPropertyFlags flags) {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(gpu, &memory);
  uint32_t type = 0;
  while (!(needs.memoryTypeBits >> type & 1) || (memory.memoryTypes[type].propertyFlags & flags) != flags)
    if (++type == memory.memoryTypeCount) give_up("no memory of the right type");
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

//# format_has
static int format_has(VkFormat format, VkFormatFeatureFlags features) {
  VkFormatProperties offers;
  vkGetPhysicalDeviceFormatProperties(gpu, format, &offers);
  return (offers.optimalTilingFeatures & features) == features;
}

//# image
/* One layer and level of an image, with what it was last used for. */
enum use { NOTHING, ATTACHMENT, SOURCE, DESTINATION, SAMPLED };
struct slice { VkImage image; VkFormat format; uint32_t aspects, width, height, samples, layer, level; enum use last; };

static struct slice image(uint32_t aspects, VkImageCreateInfo info) {
  info.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO;
  info.imageType = VK_IMAGE_TYPE_2D;
  if (!format_has(info.format, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT)) info.usage = 0;
  info.usage |= VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT
    | (aspects == COLOR ? VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT : VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT);
  VkImageFormatProperties limits;
  if (vkGetPhysicalDeviceImageFormatProperties(gpu, info.format, info.imageType, info.tiling, info.usage, info.flags, &limits)
      || !(limits.sampleCounts & info.samples)) give_up("the device lacks a format or a sample count");
  struct slice made = {VK_NULL_HANDLE, info.format, aspects, info.extent.width, info.extent.height, info.samples};
  CALL(vkCreateImage, device, &info, NULL, &made.image);
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, made.image, &needs);
  CALL(vkBindImageMemory, device, made.image, allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), 0);
  return made;
}

//# slice_of
static struct slice slice_of(struct slice whole, uint32_t layer, uint32_t level) {
  uint32_t width = whole.width >> level, height = whole.height >> level;
  return (struct slice){whole.image, whole.format, whole.aspects, width ? width : 1, height ? height : 1, 1, layer, level};
}

//# barrier
/* The barrier from a slice's last use to its next. Gives the new layout. */
static VkImageLayout barrier(struct slice *s, enum use use) {
  struct { VkPipelineStageFlags stages; VkAccessFlags access; VkImageLayout layout; } uses[] = {
    {VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, 0, VK_IMAGE_LAYOUT_UNDEFINED},
    {VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT,
     VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
       | VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT,
     s->aspects == COLOR ? VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL : VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL},
    {VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_READ_BIT, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL},
    {VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL},
    {VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT, VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL}};
  if (use == SAMPLED && !format_has(s->format, VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT)) give_up("the format cannot be sampled"); //? sampled
  vkCmdPipelineBarrier(cb, uses[s->last].stages, uses[use].stages, 0, 0, NULL, 0, NULL, 1,
    &(VkImageMemoryBarrier){TYPE(IMAGE_MEMORY_BARRIER), NULL, uses[s->last].access, uses[use].access, uses[s->last].layout,
      uses[use].layout, VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, s->image, {s->aspects, s->level, 1, s->layer, 1}});
  s->last = use;
  return uses[use].layout;
}

//# view
static VkImageView view(struct slice *s, VkImageViewType type, uint32_t aspects, uint32_t layer, uint32_t layers) {
  VkImageView made;
  CALL(vkCreateImageView, device, &(VkImageViewCreateInfo){TYPE(IMAGE_VIEW_CREATE_INFO), .image = s->image,
    .viewType = type, .format = s->format, .subresourceRange = {aspects, s->level, 1, layer, layers}}, NULL, &made);
  return made;
}

//# render_pass
/* The aspects in "clear" are cleared and the others loaded. Those in "drop" need not be stored. */
struct pass {
  struct slice *depth, *ids; VkRect2D area; uint32_t clear, drop; VkClearDepthStencilValue value;
  struct slice *resolve; VkResolveModeFlagBits mode; //? resolve
};

static VkRenderPass render_pass(struct pass p) {
#define LOAD(aspect) p.clear & aspect ? VK_ATTACHMENT_LOAD_OP_CLEAR : VK_ATTACHMENT_LOAD_OP_LOAD, \
                     p.drop & aspect ? VK_ATTACHMENT_STORE_OP_DONT_CARE : VK_ATTACHMENT_STORE_OP_STORE
  VkImageLayout depth = VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, color = VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL;
  uint32_t colors = p.ids != NULL;
  VkAttachmentDescription$2 attachments[3] = {
    {$KIND(ATTACHMENT_DESCRIPTION)0, p.depth->format, p.depth->samples, LOAD(DEPTH), LOAD(STENCIL), depth, depth},
    {$KIND(ATTACHMENT_DESCRIPTION)0, colors ? p.ids->format : 0, p.depth->samples, LOAD(COLOR), 0, 0, color, color}};
  VkSubpassDescription$2 subpass = {$KIND(SUBPASS_DESCRIPTION).colorAttachmentCount = colors,
    .pDepthStencilAttachment = &(VkAttachmentReference$2){$KIND(ATTACHMENT_REFERENCE)0, depth},
    .pColorAttachments = &(VkAttachmentReference$2){$KIND(ATTACHMENT_REFERENCE)1, color}};
  VkRenderPassCreateInfo$2 info = {TYPE(RENDER_PASS_CREATE_INFO), //? !resolve
  VkRenderPassCreateInfo$2 info = {TYPE(RENDER_PASS_CREATE_INFO_2), //? resolve
    .attachmentCount = 1 + colors, .pAttachments = attachments, .subpassCount = 1, .pSubpasses = &subpass};
  VkRenderPass made;
  CALL(vkCreateRenderPass, device, &info, NULL, &made); //? !resolve
  VkPhysicalDeviceDepthStencilResolveProperties modes = {TYPE(PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES)}; //? resolve
  vkGetPhysicalDeviceProperties2(gpu, &(VkPhysicalDeviceProperties2){TYPE(PHYSICAL_DEVICE_PROPERTIES_2), &modes}); //? resolve
  VkSubpassDescriptionDepthStencilResolve resolve = {TYPE(SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE), //? resolve
    .depthResolveMode = p.mode, .stencilResolveMode = p.depth->aspects & STENCIL ? p.mode & modes.supportedStencilResolveModes : 0, //? resolve
    .pDepthStencilResolveAttachment = &(VkAttachmentReference2){$KIND(ATTACHMENT_REFERENCE)1 + colors, depth}}; //? resolve
  if (p.resolve) { //? resolve
    if (!(modes.supportedDepthResolveModes & p.mode) //? resolve
        || (p.depth->aspects & STENCIL && !resolve.stencilResolveMode && !modes.independentResolveNone)) //? resolve
      give_up("the device lacks the resolve mode"); //? resolve
    attachments[info.attachmentCount++] = (VkAttachmentDescription2){$KIND(ATTACHMENT_DESCRIPTION) //? resolve
      .format = p.depth->format, .samples = 1, .initialLayout = depth, .finalLayout = depth}; //? resolve
    subpass.pNext = &resolve; //? resolve
  } //? resolve
  PFN_vkCreateRenderPass2KHR vkCreateRenderPass2KHR = (void *)vkGetDeviceProcAddr(device, "vkCreateRenderPass2KHR"); //? resolve
  CALL(vkCreateRenderPass2KHR, device, &info, NULL, &made); //? resolve
  return made;
}

//# begin_pass
static void begin_pass(struct pass p) {
  struct slice *slices[] = {p.depth, p.ids}; //? !resolve
  struct slice *slices[] = {p.depth, p.ids, p.resolve}; //? resolve
  VkImageView views[3];
  uint32_t count = 0;
  for (size_t i = 0; i < sizeof slices / sizeof *slices; i++) {
    if (!slices[i]) continue;
    barrier(slices[i], ATTACHMENT);
    views[count++] = view(slices[i], VK_IMAGE_VIEW_TYPE_2D, slices[i]->aspects, slices[i]->layer, 1);
  }
  VkRenderPassBeginInfo begin = {TYPE(RENDER_PASS_BEGIN_INFO), .renderPass = render_pass(p), .renderArea = p.area,
    .clearValueCount = p.clear ? count : 0, .pClearValues = (VkClearValue[3]){{.depthStencil = p.value}}};
  CALL(vkCreateFramebuffer, device, &(VkFramebufferCreateInfo){TYPE(FRAMEBUFFER_CREATE_INFO), .renderPass = begin.renderPass,
    .attachmentCount = count, .pAttachments = views, .width = p.depth->width, .height = p.depth->height, .layers = 1},
    NULL, &begin.framebuffer);
  vkCmdBeginRenderPass(cb, &begin, VK_SUBPASS_CONTENTS_INLINE);
}

//# bind_pipeline
struct shader { const uint32_t *words; size_t size; };
#define SHADER(words) {words, sizeof words}
struct pipeline {
  struct slice *depth, *ids;
  struct shader vertex, fragment;
  VkBool32 takes_vertices;
  VkBool32 negativeOneToOne; //? clip_control
  VkPipelineRasterizationStateCreateInfo raster;
  VkPipelineDepthStencilStateCreateInfo tests;
  VkPipelineColorBlendAttachmentState blend;
};

static void bind_pipeline(struct pipeline p) {
  VkPipelineShaderStageCreateInfo stages[2];
  for (int i = 0; i < 2; i++) {
    struct shader shader = i ? p.fragment : p.vertex;
    stages[i] = (VkPipelineShaderStageCreateInfo){TYPE(PIPELINE_SHADER_STAGE_CREATE_INFO),
      .stage = i ? VK_SHADER_STAGE_FRAGMENT_BIT : VK_SHADER_STAGE_VERTEX_BIT, .pName = "main"};
    CALL(vkCreateShaderModule, device, &(VkShaderModuleCreateInfo){TYPE(SHADER_MODULE_CREATE_INFO),
      .codeSize = shader.size, .pCode = shader.words}, NULL, &stages[i].module);
  }
  p.raster.sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO;
  p.raster.lineWidth = 1;
  p.tests.sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO;
  p.tests.back = p.tests.front;
  VkPipeline made;
  CALL(vkCreateGraphicsPipelines, device, VK_NULL_HANDLE, 1, &(VkGraphicsPipelineCreateInfo){TYPE(GRAPHICS_PIPELINE_CREATE_INFO),
    .stageCount = 2, .pStages = stages, .pRasterizationState = &p.raster, .pDepthStencilState = &p.tests,
    .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){TYPE(PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO), NULL, 0,
      p.takes_vertices, &(VkVertexInputBindingDescription){.stride = 16}, 2 * p.takes_vertices,
      (VkVertexInputAttributeDescription[]){{0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0}, {1, 0, VK_FORMAT_R32_SINT, 12}}},
    .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){TYPE(PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO),
      .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST},
    .pViewportState = &(VkPipelineViewportStateCreateInfo){TYPE(PIPELINE_VIEWPORT_STATE_CREATE_INFO),
      .pNext = !p.negativeOneToOne ? NULL : &(VkPipelineViewportDepthClipControlCreateInfoEXT){ //? clip_control
        TYPE(PIPELINE_VIEWPORT_DEPTH_CLIP_CONTROL_CREATE_INFO_EXT), .negativeOneToOne = 1}, //? clip_control
      .viewportCount = 1, .scissorCount = 1},
    .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){TYPE(PIPELINE_MULTISAMPLE_STATE_CREATE_INFO),
      .rasterizationSamples = p.depth->samples},
    .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){TYPE(PIPELINE_COLOR_BLEND_STATE_CREATE_INFO),
      .attachmentCount = p.ids != NULL, .pAttachments = &p.blend},
    .pDynamicState = &(VkPipelineDynamicStateCreateInfo){TYPE(PIPELINE_DYNAMIC_STATE_CREATE_INFO), .dynamicStateCount = 6,
      .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR, VK_DYNAMIC_STATE_DEPTH_BIAS,
        VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK, VK_DYNAMIC_STATE_STENCIL_WRITE_MASK, VK_DYNAMIC_STATE_STENCIL_REFERENCE}},
    .layout = pipeline_layout, .renderPass = render_pass((struct pass){p.depth, p.ids})}, NULL, &made);
  vkCmdBindPipeline(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, made);
}

//# set_stencil
static void set_stencil(uint32_t reference, uint32_t compare_mask, uint32_t write_mask) {
  vkCmdSetStencilReference(cb, VK_STENCIL_FACE_FRONT_AND_BACK, reference);
  vkCmdSetStencilCompareMask(cb, VK_STENCIL_FACE_FRONT_AND_BACK, compare_mask);
  vkCmdSetStencilWriteMask(cb, VK_STENCIL_FACE_FRONT_AND_BACK, write_mask);
}

//# bind_set
static void bind_set(uint32_t index, VkDescriptorBufferInfo *buffer, VkDescriptorImageInfo *sampled) {
  VkDescriptorPool pool;
  VkDescriptorSet set;
  CALL(vkCreateDescriptorPool, device, &(VkDescriptorPoolCreateInfo){TYPE(DESCRIPTOR_POOL_CREATE_INFO),
    .maxSets = 1, .poolSizeCount = 1, .pPoolSizes = &(VkDescriptorPoolSize){set_types[index], 1}}, NULL, &pool);
  CALL(vkAllocateDescriptorSets, device, &(VkDescriptorSetAllocateInfo){TYPE(DESCRIPTOR_SET_ALLOCATE_INFO),
    .descriptorPool = pool, .descriptorSetCount = 1, .pSetLayouts = &set_layouts[index]}, &set);
  vkUpdateDescriptorSets(device, 1, &(VkWriteDescriptorSet){TYPE(WRITE_DESCRIPTOR_SET), .dstSet = set, .descriptorCount = 1,
    .descriptorType = set_types[index], .pBufferInfo = buffer, .pImageInfo = sampled}, 0, NULL);
  vkCmdBindDescriptorSets(cb, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_layout, index, 1, &set, buffer != NULL, (uint32_t[]){0});
}

//# bind_uniforms
/* The shaders' block. Matrices go by columns. */
#define IDENTITY {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1}
struct step {
  float first[16], second[16], clipPlane[4]; int32_t numbering[2];
  float logDepth[2], depthShift, alpha, reference; int32_t discardCell, index, padding[3];
};

static void bind_uniforms(struct step values) {
  VkDescriptorBufferInfo info = {.range = sizeof values};
  memcpy(host_buffer(sizeof values, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, &info.buffer), &values, sizeof values);
  bind_set(0, &info, NULL);
}

//# bind_image
/* With nearest filtering. */
static void bind_image(struct slice *s, VkImageViewType type, uint32_t layers, VkBool32 compare, VkCompareOp op) {
  VkDescriptorImageInfo info = {VK_NULL_HANDLE, view(s, type, s->aspects & ~STENCIL, 0, layers), VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
  CALL(vkCreateSampler, device, &(VkSamplerCreateInfo){TYPE(SAMPLER_CREATE_INFO), .compareEnable = compare, .compareOp = op,
    .addressModeU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE, .addressModeV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE}, NULL, &info.sampler);
  bind_set(1, NULL, &info);
}

//# draw
struct vertex { float x, y, z; int32_t triangle; };

static void draw(const struct vertex *vertices, uint32_t count) {
  VkBuffer buffer;
  memcpy(host_buffer(sizeof *vertices * (count + 1), VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, &buffer), vertices, sizeof *vertices * count);
  vkCmdBindVertexBuffers(cb, 0, 1, &buffer, (VkDeviceSize[]){0});
  vkCmdDraw(cb, count, 1, 0, 0);
}

//# clear_image
static void clear_image(struct slice *s, VkClearDepthStencilValue value) {
  VkImageSubresourceRange range = {s->aspects, s->level, 1, s->layer, 1};
  if (s->aspects == COLOR) vkCmdClearColorImage(cb, s->image, barrier(s, DESTINATION), &(VkClearColorValue){{0}}, 1, &range);
  else vkCmdClearDepthStencilImage(cb, s->image, barrier(s, DESTINATION), &value, 1, &range);
}

//# upload
/* Sends a ramp of depth, as codes up to "most" or else as floats, and a constant stencil. */
static void upload(struct slice *s, VkRect2D rect, double most, double depth, double per_column, double per_row, uint8_t stencil) {
  uint32_t width = rect.extent.width, pixels = width * rect.extent.height;
  VkBuffer buffer;
  void *data = host_buffer(5 * pixels, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, &buffer);
  for (uint32_t i = 0; i < pixels; i++) {
    double value = depth + i % width * per_column + i / width * per_row;
    if (!most) ((float *)data)[i] = value;
    else if (most == 65535) ((uint16_t *)data)[i] = value * most + 0.5;
    else ((uint32_t *)data)[i] = value * most + 0.5;
  }
  memset((char *)data + 4 * pixels, stencil, pixels);
  for (uint32_t aspect = DEPTH; aspect & s->aspects; aspect *= 2)
    vkCmdCopyBufferToImage(cb, buffer, s->image, barrier(s, DESTINATION), 1, &(VkBufferImageCopy){aspect == DEPTH ? 0 : 4 * pixels, 0, 0,
      {aspect, s->level, s->layer, 1}, {rect.offset.x, rect.offset.y, 0}, {width, rect.extent.height, 1}});
}

//# download
/* Copies depth or colour for the host. Gives the place where pixel (X, Y) will be. */
static void *download(struct slice *s) {
  VkBuffer buffer;
  char *data = host_buffer(4 * s->width * s->height, VK_BUFFER_USAGE_TRANSFER_DST_BIT, &buffer);
  vkCmdCopyImageToBuffer(cb, s->image, barrier(s, SOURCE), buffer, 1, &(VkBufferImageCopy){
    .imageSubresource = {s->aspects & ~STENCIL, s->level, s->layer, 1}, .imageExtent = {s->width, s->height, 1}});
  vkCmdPipelineBarrier(cb, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
    &(VkMemoryBarrier){TYPE(MEMORY_BARRIER), NULL, VK_ACCESS_TRANSFER_WRITE_BIT, VK_ACCESS_HOST_READ_BIT}, 0, NULL, 0, NULL);
  return X < s->width && Y < s->height ? data + (s->format == VK_FORMAT_D16_UNORM ? 2 : 4) * (Y * s->width + X) : data;
}
