package dev.depthgauge.device.vulkan.program;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Needs;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.scene.Scene;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The Vulkan calls of a reproduction: helpers, then shaders and meshes, then the scenes. */
public record VulkanProgram(DeviceInfo device, DeviceRequest request) implements ApiProgram {
  private static final Map<Feature, String> FEATURES =
      Map.of(
          Feature.DEPTH_CLAMP, "depthClamp",
          Feature.POLYGON_OFFSET_CLAMP, "depthBiasClamp",
          Feature.CLIP_DISTANCE, "shaderClipDistance");

  @Override
  public String includes() {
    return "#include <vulkan/vulkan.h>\n";
  }

  @Override
  public String body(List<Scene> scenes) {
    Constants constants = new Constants();
    StringBuilder functions = new StringBuilder();
    for (int i = 0; i < scenes.size(); i++) {
      functions.append(
          SceneFunction.of(i, scenes.get(i), device.has(Feature.MINUS_ONE_TO_ONE), constants));
    }
    String calls = functions.toString();
    Map<String, Boolean> flags =
        Map.of(
            "shaders", calls.contains("bind_pipeline("),
            "sampled", calls.contains("bind_image("),
            "clip_control", calls.contains(".negativeOneToOne"),
            "resolve", calls.contains(".resolve"),
            "multisampled", scenes.stream().anyMatch(scene -> scene.samples() > 1));
    return Helpers.calledBy("open_device(" + calls, flags)
            .replace("$PREFERRED", preferred())
            .replace("$FEATURES", features(scenes))
        + constants.text()
        + calls;
  }

  /**
   * The test for the device to take if none is named: the one that the user chose, or else a GPU.
   */
  private String preferred() {
    String[] id = device.id().split(":", -1);
    return request.device() != null && device.id().matches("\\p{XDigit}+:\\p{XDigit}+")
        ? "properties.vendorID == 0x" + id[0] + " && properties.deviceID == 0x" + id[1]
        : "properties.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU";
  }

  private static String features(List<Scene> scenes) {
    String enabled =
        scenes.stream()
            .flatMap(scene -> Needs.of(scene).stream())
            .filter(FEATURES::containsKey)
            .distinct()
            .map(feature -> "." + FEATURES.get(feature) + " = 1")
            .collect(Collectors.joining(", "));
    return enabled.isEmpty() ? "0" : enabled;
  }

  @Override
  public List<String> libraries() {
    return List.of("-lvulkan", "-lm");
  }
}
