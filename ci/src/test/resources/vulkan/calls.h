/* The mode "calls" of layer.c. It prints a line to standard error for each command: its name, and
 * its arguments as words in hexadecimal. An object is printed as what it was made from, in
 * brackets, so two programs print the same lines if they give the driver the same work, whenever
 * they make their objects and however they share them. Buffers and their offsets are left out.
 */
static FILE *line;
static char *text;
static size_t length;
static struct object { const void *handle; char *text; struct object *older; } *objects;

static void start(const char *name) {
  line = open_memstream(&text, &length);
  fputs(name, line);
}

static void words(const void *from, size_t bytes) {
  for (size_t i = 0; i < bytes / 4; i++) fprintf(line, " %x", ((const uint32_t *)from)[i]);
}

#define VALUE(value) words(&(value), sizeof(value))
#define ARRAY(items, count) words(items, (count) * sizeof *(items))
/* The members of a structure from one to another, both included. No pointer may lie between. */
#define MEMBERS(of, first, last) \
  words(&(of)->first, (const char *)(&(of)->last + 1) - (const char *)&(of)->first)

/* A driver may use a handle again, so the newest object that has it is the one meant. */
static void object(const void *handle) {
  struct object *each = objects;
  while (each->handle != handle) each = each->older;
  fprintf(line, " [%s]", each->text);
}

static void remember(const void *handle) {
  fclose(line);
  struct object *made = malloc(sizeof *made);
  *made = (struct object){handle, text, objects};
  objects = made;
}

static void print(void) {
  fclose(line);
  fprintf(stderr, "%s\n", text);
  free(text);
}

static void print_instance(const VkInstanceCreateInfo *info) {
  start("instance ");
  fputs(info->pApplicationInfo->pApplicationName, line);
  VALUE(info->pApplicationInfo->apiVersion);
  VALUE(info->flags);
  print();
}

static void print_device(const VkDeviceCreateInfo *info) {
  start("device");
  for (uint32_t i = 0; i < info->enabledExtensionCount; i++) fprintf(line, " %s", info->ppEnabledExtensionNames[i]);
  VALUE(*info->pEnabledFeatures);
  for (const VkBaseInStructure *each = info->pNext; each; each = each->pNext)
    if (each->sType != VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO) {
      VALUE(each->sType);
      words(each + 1, sizeof(VkBool32));
    }
  print();
}

#define CREATE(name, Info, Handle, description)                                                                  \
  static VkResult print_##name(VkDevice on, const Info *info, const VkAllocationCallbacks *allocator, Handle *out) { \
    VkResult result = NEXT(name)(on, info, allocator, out);                                                      \
    start(#Handle);                                                                                              \
    description;                                                                                                 \
    remember(*out);                                                                                              \
    return result;                                                                                               \
  }

CREATE(vkCreateImage, VkImageCreateInfo, VkImage, MEMBERS(info, flags, sharingMode))
CREATE(vkCreateImageView, VkImageViewCreateInfo, VkImageView, object(info->image); MEMBERS(info, viewType, subresourceRange))
CREATE(vkCreateSampler, VkSamplerCreateInfo, VkSampler, MEMBERS(info, flags, unnormalizedCoordinates))
CREATE(vkCreateFramebuffer, VkFramebufferCreateInfo, VkFramebuffer,
       for (uint32_t i = 0; i < info->attachmentCount; i++) object(info->pAttachments[i]);
       MEMBERS(info, width, layers))
CREATE(vkCreateShaderModule, VkShaderModuleCreateInfo, VkShaderModule,
       uint32_t hash = 0;
       for (size_t i = 0; i < info->codeSize / 4; i++) hash = 31 * hash + info->pCode[i];
       VALUE(hash))
CREATE(vkCreateRenderPass, VkRenderPassCreateInfo, VkRenderPass,
       ARRAY(info->pAttachments, info->attachmentCount);
       VALUE(*info->pSubpasses->pDepthStencilAttachment);
       ARRAY(info->pSubpasses->pColorAttachments, info->pSubpasses->colorAttachmentCount))
CREATE(vkCreateRenderPass2KHR, VkRenderPassCreateInfo2, VkRenderPass,
       const VkSubpassDescriptionDepthStencilResolve *resolve = info->pSubpasses->pNext;
       for (uint32_t i = 0; i < info->attachmentCount; i++) MEMBERS(&info->pAttachments[i], flags, finalLayout);
       MEMBERS(info->pSubpasses->pDepthStencilAttachment, attachment, aspectMask);
       if (info->pSubpasses->colorAttachmentCount) MEMBERS(info->pSubpasses->pColorAttachments, attachment, aspectMask);
       MEMBERS(resolve, depthResolveMode, stencilResolveMode);
       MEMBERS(resolve->pDepthStencilResolveAttachment, attachment, aspectMask))

static VkResult print_vkCreateGraphicsPipelines(VkDevice on, VkPipelineCache cache, uint32_t count,
    const VkGraphicsPipelineCreateInfo *info, const VkAllocationCallbacks *allocator, VkPipeline *out) {
  VkResult result = NEXT(vkCreateGraphicsPipelines)(on, cache, count, info, allocator, out);
  const VkPipelineVertexInputStateCreateInfo *input = info->pVertexInputState;
  const VkPipelineViewportDepthClipControlCreateInfoEXT *clip = info->pViewportState->pNext;
  start("VkPipeline");
  object(info->renderPass);
  for (uint32_t i = 0; i < info->stageCount; i++) VALUE(info->pStages[i].stage), object(info->pStages[i].module);
  ARRAY(input->pVertexBindingDescriptions, input->vertexBindingDescriptionCount);
  ARRAY(input->pVertexAttributeDescriptions, input->vertexAttributeDescriptionCount);
  MEMBERS(info->pInputAssemblyState, flags, primitiveRestartEnable);
  if (clip) VALUE(clip->negativeOneToOne);
  MEMBERS(info->pRasterizationState, flags, lineWidth);
  MEMBERS(info->pMultisampleState, flags, minSampleShading);
  MEMBERS(info->pDepthStencilState, flags, maxDepthBounds);
  ARRAY(info->pColorBlendState->pAttachments, info->pColorBlendState->attachmentCount);
  ARRAY(info->pDynamicState->pDynamicStates, info->pDynamicState->dynamicStateCount);
  remember(*out);
  return result;
}

/* Uniforms are left out: a program may write one set for all its draws, or one for each. */
static void print_vkUpdateDescriptorSets(VkDevice on, uint32_t count, const VkWriteDescriptorSet *write,
                                         uint32_t copies, const VkCopyDescriptorSet *copy) {
  if (write->descriptorType == VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER) {
    start("vkUpdateDescriptorSets");
    object(write->pImageInfo->imageView);
    object(write->pImageInfo->sampler);
    VALUE(write->pImageInfo->imageLayout);
    print();
  }
  NEXT(vkUpdateDescriptorSets)(on, count, write, copies, copy);
}

static VkResult print_vkQueueSubmit(VkQueue queue, uint32_t count, const VkSubmitInfo *all, VkFence fence) {
  fputs("vkQueueSubmit\n", stderr);
  return NEXT(vkQueueSubmit)(queue, count, all, fence);
}

static VkResult print_vkQueueWaitIdle(VkQueue queue) {
  fputs("vkQueueWaitIdle\n", stderr);
  return NEXT(vkQueueWaitIdle)(queue);
}

/* Each command: its name, its parameters and its arguments after the command buffer, and what to print. */
#define COMMANDS(X)                                                                                              \
  X(vkCmdPipelineBarrier,                                                                                        \
    (, VkPipelineStageFlags from, VkPipelineStageFlags to, VkDependencyFlags flags, uint32_t memories,           \
     const VkMemoryBarrier *memory, uint32_t buffers, const VkBufferMemoryBarrier *buffer, uint32_t images,      \
     const VkImageMemoryBarrier *image), (, from, to, flags, memories, memory, buffers, buffer, images, image),  \
    VALUE(from); VALUE(to); if (memories) MEMBERS(memory, srcAccessMask, dstAccessMask);                         \
    if (images) { MEMBERS(image, srcAccessMask, dstQueueFamilyIndex); object(image->image); VALUE(image->subresourceRange); }) \
  X(vkCmdBeginRenderPass, (, const VkRenderPassBeginInfo *info, VkSubpassContents contents), (, info, contents), \
    object(info->renderPass); object(info->framebuffer); VALUE(info->renderArea);                                \
    ARRAY(info->pClearValues, info->clearValueCount))                                                            \
  X(vkCmdEndRenderPass, (), (), )                                                                                \
  X(vkCmdBindPipeline, (, VkPipelineBindPoint point, VkPipeline pipeline), (, point, pipeline), object(pipeline)) \
  X(vkCmdSetViewport, (, uint32_t first, uint32_t count, const VkViewport *all), (, first, count, all), ARRAY(all, count)) \
  X(vkCmdSetScissor, (, uint32_t first, uint32_t count, const VkRect2D *all), (, first, count, all), ARRAY(all, count)) \
  X(vkCmdSetDepthBias, (, float units, float clamp, float slope), (, units, clamp, slope),                       \
    VALUE(units); VALUE(clamp); VALUE(slope))                                                                    \
  X(vkCmdSetStencilReference, (, VkStencilFaceFlags faces, uint32_t value), (, faces, value), VALUE(faces); VALUE(value)) \
  X(vkCmdSetStencilCompareMask, (, VkStencilFaceFlags faces, uint32_t mask), (, faces, mask), VALUE(faces); VALUE(mask)) \
  X(vkCmdSetStencilWriteMask, (, VkStencilFaceFlags faces, uint32_t mask), (, faces, mask), VALUE(faces); VALUE(mask)) \
  X(vkCmdDraw, (, uint32_t vertices, uint32_t instances, uint32_t first, uint32_t first_instance),               \
    (, vertices, instances, first, first_instance), VALUE(vertices); VALUE(instances); VALUE(first))             \
  X(vkCmdClearAttachments, (, uint32_t count, const VkClearAttachment *all, uint32_t rects, const VkClearRect *rect), \
    (, count, all, rects, rect),                                                                                 \
    for (uint32_t i = 0; i < count; i++) MEMBERS(&all[i], aspectMask, clearValue.depthStencil); ARRAY(rect, rects)) \
  X(vkCmdClearDepthStencilImage, (, VkImage image, VkImageLayout layout, const VkClearDepthStencilValue *value,  \
     uint32_t count, const VkImageSubresourceRange *all), (, image, layout, value, count, all),                  \
    object(image); VALUE(layout); VALUE(*value); ARRAY(all, count))                                              \
  X(vkCmdClearColorImage, (, VkImage image, VkImageLayout layout, const VkClearColorValue *value,                \
     uint32_t count, const VkImageSubresourceRange *all), (, image, layout, value, count, all),                  \
    object(image); VALUE(layout); VALUE(*value); ARRAY(all, count))                                              \
  X(vkCmdCopyBufferToImage, (, VkBuffer buffer, VkImage image, VkImageLayout layout, uint32_t count,             \
     const VkBufferImageCopy *region), (, buffer, image, layout, count, region),                                 \
    object(image); VALUE(layout); MEMBERS(region, bufferRowLength, imageExtent))                                 \
  X(vkCmdCopyImageToBuffer, (, VkImage image, VkImageLayout layout, VkBuffer buffer, uint32_t count,             \
     const VkBufferImageCopy *region), (, image, layout, buffer, count, region),                                 \
    object(image); VALUE(layout); MEMBERS(region, bufferRowLength, imageExtent))                                 \
  X(vkCmdCopyImage, (, VkImage from, VkImageLayout from_layout, VkImage to, VkImageLayout to_layout,             \
     uint32_t count, const VkImageCopy *all), (, from, from_layout, to, to_layout, count, all),                  \
    object(from); VALUE(from_layout); object(to); VALUE(to_layout); ARRAY(all, count))                           \
  X(vkCmdBlitImage, (, VkImage from, VkImageLayout from_layout, VkImage to, VkImageLayout to_layout,             \
     uint32_t count, const VkImageBlit *all, VkFilter filter), (, from, from_layout, to, to_layout, count, all, filter), \
    object(from); VALUE(from_layout); object(to); VALUE(to_layout); ARRAY(all, count); VALUE(filter))

#define UNWRAP(...) __VA_ARGS__
#define DEFINE(command, parameters, arguments, description)         \
  static void print_##command(VkCommandBuffer cb UNWRAP parameters) { \
    start(#command);                                                \
    description;                                                    \
    print();                                                        \
    NEXT(command)(cb UNWRAP arguments);                             \
  }
COMMANDS(DEFINE)

/* What stands in for a function of the device in this mode, or NULL. */
static PFN_vkVoidFunction printing_function(const char *name) {
#define MATCH(function, ...) if (!strcmp(name, #function)) return (PFN_vkVoidFunction)print_##function;
  COMMANDS(MATCH)
  MATCH(vkCreateImage) MATCH(vkCreateImageView) MATCH(vkCreateSampler) MATCH(vkCreateFramebuffer)
  MATCH(vkCreateShaderModule) MATCH(vkCreateRenderPass) MATCH(vkCreateRenderPass2KHR) MATCH(vkCreateGraphicsPipelines)
  MATCH(vkUpdateDescriptorSets) MATCH(vkQueueSubmit) MATCH(vkQueueWaitIdle)
  return NULL;
}
