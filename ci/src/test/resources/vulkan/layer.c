/* A Vulkan layer that does all that DEPTHGAUGE_TEST_LAYER names. It serves one device at a time.
 *   lose-in-submit, lose-in-wait  loses the device once a D24S8 image has been made
 *   drop-submits, drop-one-submit reports success for all submits from then on, or the first, and does nothing
 *   no-downloads, no-fills        vkCmdCopyImageToBuffer, or vkCmdFillBuffer, does nothing
 *   hide                          hides all device extensions, as a bare Vulkan 1.1 would
 *   loose-samples                 denies standardSampleLocations
 *   weak-barriers                 keeps the barriers' layout changes, but not what they wait for
 *   trace                         prints passes, clears and draws, a word each
 *   calls                         prints every command with its arguments, a line each: see calls.h
 *   portability                   offers VK_KHR_portability_subset, with mutableComparisonSamplers alone
 *   no-comparisons                with portability: denies that feature too
 */
#define VK_ENABLE_BETA_EXTENSIONS
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vulkan/vk_layer.h>
#include <vulkan/vulkan.h>

static PFN_vkGetInstanceProcAddr next_instance_function;
static PFN_vkGetDeviceProcAddr next_device_function;
static PFN_vkEnumerateDeviceExtensionProperties next_extensions;
static PFN_vkGetPhysicalDeviceProperties2 next_properties;
static PFN_vkGetPhysicalDeviceFeatures2 next_features;
static VkDevice device;
static int doomed;

#define NEXT(name) ((PFN_##name)next_device_function(device, #name))

static int mode(const char *name) {
  const char *chosen = getenv("DEPTHGAUGE_TEST_LAYER");
  return chosen && strstr(chosen, name);
}

#include "calls.h"

static VkResult my_vkCreateInstance(const VkInstanceCreateInfo *info,
                                    const VkAllocationCallbacks *allocator, VkInstance *out) {
  VkLayerInstanceCreateInfo *link = (void *)info->pNext;
  while (link->sType != VK_STRUCTURE_TYPE_LOADER_INSTANCE_CREATE_INFO ||
         link->function != VK_LAYER_LINK_INFO)
    link = (void *)link->pNext;
  PFN_vkGetInstanceProcAddr next = link->u.pLayerInfo->pfnNextGetInstanceProcAddr;
  link->u.pLayerInfo = link->u.pLayerInfo->pNext;
  next_instance_function = next;
  if (mode("calls")) print_instance(info);
  VkResult result = ((PFN_vkCreateInstance)next(NULL, "vkCreateInstance"))(info, allocator, out);
  if (result == VK_SUCCESS) {
    next_extensions = (void *)next(*out, "vkEnumerateDeviceExtensionProperties");
    next_properties = (void *)next(*out, "vkGetPhysicalDeviceProperties2");
    next_features = (void *)next(*out, "vkGetPhysicalDeviceFeatures2");
  }
  return result;
}

static VkResult my_vkCreateDevice(VkPhysicalDevice physical, const VkDeviceCreateInfo *info,
                                  const VkAllocationCallbacks *allocator, VkDevice *out) {
  VkLayerDeviceCreateInfo *link = (void *)info->pNext;
  while (link->sType != VK_STRUCTURE_TYPE_LOADER_DEVICE_CREATE_INFO ||
         link->function != VK_LAYER_LINK_INFO)
    link = (void *)link->pNext;
  PFN_vkCreateDevice create =
      (void *)link->u.pLayerInfo->pfnNextGetInstanceProcAddr(NULL, "vkCreateDevice");
  next_device_function = link->u.pLayerInfo->pfnNextGetDeviceProcAddr;
  link->u.pLayerInfo = link->u.pLayerInfo->pNext;
  if (mode("calls")) print_device(info);
  VkResult result = create(physical, info, allocator, out);
  device = *out;
  return result;
}

static VkResult my_vkEnumerateDeviceExtensionProperties(VkPhysicalDevice physical, const char *layer,
                                                        uint32_t *count, VkExtensionProperties *out) {
  if (mode("hide")) {
    *count = 0;
    return VK_SUCCESS;
  }
  uint32_t room = out ? *count : UINT32_MAX;
  VkResult result = next_extensions(physical, layer, count, out);
  if (!mode("portability") || result != VK_SUCCESS) return result;
  if (*count == room) return VK_INCOMPLETE;
  if (out) out[*count] = (VkExtensionProperties){VK_KHR_PORTABILITY_SUBSET_EXTENSION_NAME, 1};
  ++*count;
  return VK_SUCCESS;
}

static void my_vkGetPhysicalDeviceFeatures2(VkPhysicalDevice physical, VkPhysicalDeviceFeatures2 *out) {
  next_features(physical, out);
  for (VkBaseOutStructure *each = out->pNext; each; each = each->pNext)
    if (each->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR)
      *(VkPhysicalDevicePortabilitySubsetFeaturesKHR *)each = (VkPhysicalDevicePortabilitySubsetFeaturesKHR){
          each->sType, each->pNext, .mutableComparisonSamplers = !mode("no-comparisons")};
}

static void my_vkGetPhysicalDeviceProperties2(VkPhysicalDevice physical,
                                              VkPhysicalDeviceProperties2 *out) {
  next_properties(physical, out);
  if (mode("loose-samples")) out->properties.limits.standardSampleLocations = VK_FALSE;
  for (VkBaseOutStructure *each = out->pNext; each; each = each->pNext)
    if (each->sType == VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR)
      ((VkPhysicalDevicePortabilitySubsetPropertiesKHR *)each)->minVertexInputBindingStrideAlignment = 4;
}

static void my_vkGetPhysicalDeviceProperties(VkPhysicalDevice physical, VkPhysicalDeviceProperties *out) {
  VkPhysicalDeviceProperties2 all = {VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2};
  my_vkGetPhysicalDeviceProperties2(physical, &all);
  *out = all.properties;
}

static VkResult my_vkCreateImage(VkDevice on, const VkImageCreateInfo *info,
                                 const VkAllocationCallbacks *allocator, VkImage *out) {
  doomed |= info->format == VK_FORMAT_D24_UNORM_S8_UINT;
  return NEXT(vkCreateImage)(on, info, allocator, out);
}

static VkResult my_vkQueueSubmit(VkQueue queue, uint32_t count, const VkSubmitInfo *all, VkFence fence) {
  if (doomed && mode("lose-in-submit")) return VK_ERROR_DEVICE_LOST;
  static int dropped;
  if (doomed && (mode("drop-submits") || (mode("drop-one-submit") && !dropped++))) return VK_SUCCESS;
  if (mode("trace")) fputs("submit ", stderr);
  return NEXT(vkQueueSubmit)(queue, count, all, fence);
}

static VkResult my_vkQueueWaitIdle(VkQueue queue) {
  if (mode("trace")) fputs("wait ", stderr);
  VkResult result = NEXT(vkQueueWaitIdle)(queue);
  return doomed && mode("lose-in-wait") ? VK_ERROR_DEVICE_LOST : result;
}

static void my_vkCmdPipelineBarrier(VkCommandBuffer commands, VkPipelineStageFlags from,
                                    VkPipelineStageFlags to, VkDependencyFlags flags,
                                    uint32_t memories, const VkMemoryBarrier *memory,
                                    uint32_t buffers, const VkBufferMemoryBarrier *buffer,
                                    uint32_t images, const VkImageMemoryBarrier *image) {
  VkImageMemoryBarrier weak;
  if (images == 1 && mode("weak-barriers")) {
    weak = *image;
    weak.srcAccessMask = 0;
    from = VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT;
    image = &weak;
  }
  NEXT(vkCmdPipelineBarrier)(commands, from, to, flags, memories, memory, buffers, buffer, images, image);
}

/* The depth attachment of each render pass, for the trace. */
static struct { VkRenderPass pass; VkAttachmentDescription depth; } passes[64];
static unsigned pass_count;

static VkResult my_vkCreateRenderPass(VkDevice on, const VkRenderPassCreateInfo *info,
                                      const VkAllocationCallbacks *allocator, VkRenderPass *out) {
  VkResult result = NEXT(vkCreateRenderPass)(on, info, allocator, out);
  passes[pass_count % 64].pass = *out;
  passes[pass_count++ % 64].depth = info->pAttachments[0];
  return result;
}

static void my_vkCmdBeginRenderPass(VkCommandBuffer commands, const VkRenderPassBeginInfo *info,
                                    VkSubpassContents contents) {
  static const char *loads[] = {"load", "clear", "any"}, *stores[] = {"store", "drop"};
  if (mode("trace")) {
    fprintf(stderr, "pass(%ux%u", info->renderArea.extent.width, info->renderArea.extent.height);
    for (unsigned i = 0; i < 64; i++) {
      VkAttachmentDescription *depth = &passes[i].depth;
      if (passes[i].pass == info->renderPass)
        fprintf(stderr, ",%s/%s,%s/%s", loads[depth->loadOp], stores[depth->storeOp],
                loads[depth->stencilLoadOp], stores[depth->stencilStoreOp]);
    }
    fputs(") ", stderr);
  }
  NEXT(vkCmdBeginRenderPass)(commands, info, contents);
}

static void my_vkCmdBindPipeline(VkCommandBuffer commands, VkPipelineBindPoint point, VkPipeline pipeline) {
  if (mode("trace")) fputs("bind ", stderr);
  NEXT(vkCmdBindPipeline)(commands, point, pipeline);
}

static void my_vkCmdDraw(VkCommandBuffer commands, uint32_t vertices, uint32_t instances,
                         uint32_t first_vertex, uint32_t first_instance) {
  if (mode("trace")) fputs("draw ", stderr);
  NEXT(vkCmdDraw)(commands, vertices, instances, first_vertex, first_instance);
}

static void my_vkCmdClearAttachments(VkCommandBuffer commands, uint32_t count,
                                     const VkClearAttachment *all, uint32_t rects, const VkClearRect *rect) {
  if (mode("trace")) fputs("clear-attachments ", stderr);
  NEXT(vkCmdClearAttachments)(commands, count, all, rects, rect);
}

static void my_vkCmdClearDepthStencilImage(VkCommandBuffer commands, VkImage image, VkImageLayout layout,
                                           const VkClearDepthStencilValue *value, uint32_t count,
                                           const VkImageSubresourceRange *ranges) {
  if (mode("trace")) fputs("clear-image ", stderr);
  NEXT(vkCmdClearDepthStencilImage)(commands, image, layout, value, count, ranges);
}

static void do_nothing(void) {}

#define HOOK(function) if (!strcmp(name, #function)) return (PFN_vkVoidFunction)my_##function

static PFN_vkVoidFunction my_vkGetDeviceProcAddr(VkDevice on, const char *name) {
  HOOK(vkGetDeviceProcAddr);
  if (mode("calls") && printing_function(name)) return printing_function(name);
  if (mode("no-downloads") && !strcmp(name, "vkCmdCopyImageToBuffer")) return do_nothing;
  if (mode("no-fills") && !strcmp(name, "vkCmdFillBuffer")) return do_nothing;
  HOOK(vkCreateImage);
  HOOK(vkQueueSubmit);
  HOOK(vkQueueWaitIdle);
  HOOK(vkCmdPipelineBarrier);
  HOOK(vkCreateRenderPass);
  HOOK(vkCmdBeginRenderPass);
  HOOK(vkCmdBindPipeline);
  HOOK(vkCmdDraw);
  HOOK(vkCmdClearAttachments);
  HOOK(vkCmdClearDepthStencilImage);
  return next_device_function(on, name);
}

static PFN_vkVoidFunction my_vkGetInstanceProcAddr(VkInstance instance, const char *name) {
  HOOK(vkGetInstanceProcAddr);
  HOOK(vkCreateInstance);
  HOOK(vkCreateDevice);
  HOOK(vkEnumerateDeviceExtensionProperties);
  HOOK(vkGetPhysicalDeviceProperties);
  HOOK(vkGetPhysicalDeviceProperties2);
  HOOK(vkGetPhysicalDeviceFeatures2);
  return next_instance_function(instance, name);
}

VkResult vkNegotiateLoaderLayerInterfaceVersion(VkNegotiateLayerInterface *interface) {
  interface->loaderLayerInterfaceVersion = 2;
  interface->pfnGetInstanceProcAddr = my_vkGetInstanceProcAddr;
  interface->pfnGetDeviceProcAddr = my_vkGetDeviceProcAddr;
  interface->pfnGetPhysicalDeviceProcAddr = NULL;
  return VK_SUCCESS;
}
