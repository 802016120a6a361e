package dev.depthgauge.device;

import dev.depthgauge.api.Api;
import dev.depthgauge.text.Shell;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The environment variables that choose a driver or change how it draws. A command that is to reach
 * the same driver must set them too. They are listed one by one, so that nothing else of a user's
 * environment gets into a report.
 */
public final class DriverVariables {
  /** These bear on OpenGL too, which zink and ANGLE put on top of Vulkan. */
  private static final List<String> OF_EVERY_API =
      List.of(
          "LD_LIBRARY_PATH",
          "LD_PRELOAD",
          "DYLD_LIBRARY_PATH",
          "VK_ICD_FILENAMES",
          "VK_DRIVER_FILES",
          "VK_ADD_DRIVER_FILES",
          "VK_LOADER_DRIVERS_SELECT",
          "VK_LOADER_DRIVERS_DISABLE",
          "VK_LOADER_DEVICE_SELECT",
          "VK_INSTANCE_LAYERS",
          "VK_LOADER_LAYERS_ENABLE",
          "VK_LOADER_LAYERS_DISABLE",
          "VK_LAYER_PATH",
          "VK_ADD_LAYER_PATH",
          "MESA_VK_DEVICE_SELECT",
          "DRI_PRIME",
          "AMD_VULKAN_ICD",
          "__NV_PRIME_RENDER_OFFLOAD",
          "__VK_LAYER_NV_optimus",
          "AMD_DEBUG",
          "RADV_DEBUG",
          "RADV_PERFTEST",
          "INTEL_DEBUG",
          "NVK_DEBUG",
          "TU_DEBUG",
          "V3D_DEBUG",
          "GALLIVM_PERF",
          "LP_PERF",
          "LP_NATIVE_VECTOR_WIDTH");

  private static final List<String> OF_GL =
      List.of(
          "__EGL_VENDOR_LIBRARY_FILENAMES",
          "__EGL_VENDOR_LIBRARY_DIRS",
          "__GLX_VENDOR_LIBRARY_NAME",
          "LIBGL_ALWAYS_SOFTWARE",
          "LIBGL_DRIVERS_PATH",
          "GALLIUM_DRIVER",
          "MESA_LOADER_DRIVER_OVERRIDE",
          "MESA_D3D12_DEFAULT_ADAPTER_NAME",
          "MESA_GL_VERSION_OVERRIDE",
          "MESA_GLES_VERSION_OVERRIDE",
          "MESA_GLSL_VERSION_OVERRIDE",
          "MESA_EXTENSION_OVERRIDE",
          "ZINK_DEBUG",
          "FD_MESA_DEBUG",
          "PAN_MESA_DEBUG",
          "ANGLE_DEFAULT_PLATFORM",
          "ANGLE_FEATURE_OVERRIDES_ENABLED",
          "ANGLE_FEATURE_OVERRIDES_DISABLED");

  private DriverVariables() {}

  /** Those of an environment that bear on an API, sorted by name. */
  private static Map<String, String> in(Map<String, String> environment, Api api) {
    Map<String, String> found = new TreeMap<>(environment);
    found
        .keySet()
        .removeIf(
            name -> !OF_EVERY_API.contains(name) && (api == Api.VULKAN || !OF_GL.contains(name)));
    return found;
  }

  /**
   * A command of depthgauge that reaches the device that a request reaches in this process.
   *
   * @param words its arguments, with the request's own
   */
  public static String depthgaugeCommand(DeviceRequest request, List<String> words) {
    return Shell.assignments(in(System.getenv(), request.api()))
        + "depthgauge "
        + Shell.join(words);
  }

  /** All that a program which takes no flags needs, to reach that same device. */
  public static Map<String, String> forProgram(DeviceRequest request) {
    Map<String, String> variables = in(System.getenv(), request.api());
    request.configure(variables);
    return in(variables, request.api());
  }
}
