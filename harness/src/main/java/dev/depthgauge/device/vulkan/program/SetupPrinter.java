package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.call;
import static dev.depthgauge.device.vulkan.program.CSyntax.field;

import dev.depthgauge.device.Feature;
import dev.depthgauge.device.Needs;
import dev.depthgauge.device.vulkan.description.DeviceSetup;
import dev.depthgauge.device.vulkan.description.Requirement;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.scene.Scene;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prints the parts of {@code open_device} that come from {@link DeviceSetup}, and the checks that
 * the device has what the scenes need. The program asks the device that it runs on, since it may be
 * sent to someone who has another.
 */
final class SetupPrinter {
  private final Set<String> checks = new LinkedHashSet<>();

  /** Requires the core features that a scene uses, as the harness does before it renders one. */
  void requireFeaturesOf(Scene scene) {
    Set<Feature> needs = Needs.of(scene);
    for (DeviceSetup.CoreFeature feature : DeviceSetup.CoreFeature.values()) {
      if (needs.contains(feature.provides())) {
        check("offered.features." + feature.member(), feature.member());
      }
    }
  }

  void require(Requirement requirement) {
    String member = requirement.member();
    check(
        switch (requirement) {
          case DEPTH_CLIP_CONTROL ->
              variable(DeviceSetup.Extension.DEPTH_CLIP_CONTROL) + "." + member;
          case STANDARD_SAMPLE_LOCATIONS -> "properties.limits." + member;
          case MUTABLE_COMPARISON_SAMPLERS ->
              "!%s || %s.%s"
                  .formatted(
                      offers(DeviceSetup.Extension.PORTABILITY_SUBSET),
                      variable(DeviceSetup.Extension.PORTABILITY_SUBSET),
                      member);
        },
        member);
  }

  void requireFormatFeature(Vk format, Vk feature) {
    checks.add(call("REQUIRE_FORMAT", format, feature) + ";");
  }

  private void check(String condition, String what) {
    checks.add(call("REQUIRE", condition, quoted(what)) + ";");
  }

  String checks() {
    return CSyntax.lines("  ", String.join("\n", checks));
  }

  /** The fields of the {@code VkPhysicalDeviceFeatures} to enable, a line each. */
  static String coreFeatures() {
    return Stream.of(DeviceSetup.CoreFeature.values())
        .map(each -> "    " + field(each.member(), "offered.features." + each.member()) + ",\n")
        .collect(Collectors.joining());
  }

  static int mostExtensions() {
    return Stream.of(DeviceSetup.Extension.values()).mapToInt(each -> each.names().size()).sum();
  }

  /** Lists each extension that is offered, and chains its features to those that are asked for. */
  static String extensions() {
    StringBuilder code = new StringBuilder();
    for (DeviceSetup.Extension extension : DeviceSetup.Extension.values()) {
      FeatureStructure features = featuresOf(extension);
      if (features != null) {
        code.append(
            "%s %s = {\n  TYPE(%s), offered.pNext};\n"
                .formatted(features.type(), variable(extension), features.structureType()));
      }
      List<String> effects = new ArrayList<>();
      extension.names().forEach(name -> effects.add("extensions[enabled++] = " + quoted(name)));
      if (features != null) {
        effects.add("offered.pNext = &" + variable(extension));
      }
      code.append("if (%s)\n  %s;\n".formatted(offers(extension), String.join(", ", effects)));
    }
    return CSyntax.lines("  ", code.toString());
  }

  /** A structure's type in C, and its {@code VK_STRUCTURE_TYPE_}. */
  private record FeatureStructure(String type, String structureType) {}

  private static @Nullable FeatureStructure featuresOf(DeviceSetup.Extension extension) {
    return switch (extension) {
      case DEPTH_STENCIL_RESOLVE -> null;
      case DEPTH_CLIP_CONTROL ->
          new FeatureStructure(
              "VkPhysicalDeviceDepthClipControlFeaturesEXT",
              "PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT");
      case PORTABILITY_SUBSET ->
          new FeatureStructure(
              "VkPhysicalDevicePortabilitySubsetFeaturesKHR",
              "PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR");
    };
  }

  private static String variable(DeviceSetup.Extension extension) {
    return extension.name().toLowerCase(Locale.ROOT);
  }

  private static String offers(DeviceSetup.Extension extension) {
    return extension.names().stream()
        .map(name -> call("offers", quoted(name)))
        .collect(Collectors.joining(" && "));
  }

  private static String quoted(String text) {
    return '"' + text + '"';
  }
}
