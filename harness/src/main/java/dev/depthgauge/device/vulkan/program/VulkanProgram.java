package dev.depthgauge.device.vulkan.program;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.program.ApiProgram;
import dev.depthgauge.device.vulkan.command.Commands;
import dev.depthgauge.device.vulkan.command.Readout;
import dev.depthgauge.device.vulkan.command.SceneCommands;
import dev.depthgauge.device.vulkan.description.DescriptorSet;
import dev.depthgauge.device.vulkan.description.DeviceSetup;
import dev.depthgauge.device.vulkan.description.Image;
import dev.depthgauge.device.vulkan.description.Packing;
import dev.depthgauge.device.vulkan.shader.Uniforms;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import java.util.List;
import java.util.Map;

/** The Vulkan calls of a reproduction: helpers, then shaders and meshes, then the scenes. */
public record VulkanProgram(DeviceInfo device, DeviceRequest request) implements ApiProgram {
  @Override
  public String includes() {
    return """
    #define VK_ENABLE_BETA_EXTENSIONS /* for VK_KHR_portability_subset */
    #include <vulkan/vulkan.h>
    """;
  }

  @Override
  public String body(List<Scene> scenes) {
    Constants constants = new Constants();
    SetupPrinter setup = new SetupPrinter();
    StringBuilder functions = new StringBuilder();
    for (int i = 0; i < scenes.size(); i++) {
      functions
          .append("static struct frame render_" + i + "(void) {\n")
          .append(functionBody(scenes.get(i), constants, setup))
          .append("}\n\n");
    }
    return Helpers.calledBy("open_device(" + functions, helperValues(setup))
        + constants.text()
        + functions;
  }

  /** The text for each mark in {@code helpers.c}. */
  private Map<String, String> helperValues(SetupPrinter setup) {
    List<DescriptorSet> sets = List.of(DescriptorSet.values());
    return Map.ofEntries(
        Map.entry("APPLICATION", DeviceSetup.APPLICATION_NAME),
        Map.entry("PREFERRED", preferred()),
        Map.entry("MOST_EXTENSIONS", Integer.toString(SetupPrinter.mostExtensions())),
        Map.entry("EXTENSIONS", SetupPrinter.extensions()),
        Map.entry("CORE_FEATURES", SetupPrinter.coreFeatures()),
        Map.entry("CHECKS", setup.checks()),
        Map.entry("IMAGE_TYPE", Image.TYPE.toString()),
        Map.entry("IMAGE_TILING", Image.TILING.toString()),
        Map.entry("SET_NAMES", CSyntax.list(sets.stream().map(set -> set + "_SET").toArray())),
        Map.entry("SET_TYPES", CSyntax.list(sets.stream().map(DescriptorSet::type).toArray())),
        Map.entry("SET_STAGES", DescriptorSet.STAGES.toString()),
        Map.entry("UNIFORM_MEMBERS", uniformMembers()));
  }

  private String functionBody(Scene scene, Constants constants, SetupPrinter setup) {
    setup.requireFeaturesOf(scene);
    Statements body = new Statements();
    SceneObjects objects = new SceneObjects(body, constants);
    Commands commands = new CommandPrinter(body, objects, constants, setup);
    Readout<String> readout =
        SceneCommands.play(scene, device, commands, new TransferPrinter(body, objects));
    commands.waitIdle();
    body.host("return " + frame(readout));
    return body.text();
  }

  private static String frame(Readout<String> readout) {
    Size size = readout.size();
    Encoding encoding = readout.encoding();
    Readout.Plane<String> ids = readout.ids();
    return CSyntax.literal(
        "struct frame",
        size.width(),
        size.height(),
        encoding.floating() ? 0 : encoding.bits(),
        unpack(readout.depth(), size),
        ids == null
            ? CSyntax.call("calloc", size.pixels(), "sizeof(uint32_t)")
            : unpack(ids, size));
  }

  private static String unpack(Readout.Plane<String> plane, Size size) {
    Packing packing = plane.packing();
    String mask = "0x" + Integer.toHexString(packing.mask());
    return CSyntax.call("unpack", plane.buffer(), size.pixels(), packing.bytes(), mask);
  }

  private static String uniformMembers() {
    StringBuilder members = new StringBuilder();
    for (Uniforms.Member member : Uniforms.Member.values()) {
      members
          .append(member.floating() ? "  float " : "  int32_t ")
          .append(member.glslName())
          .append(member.components() == 1 ? ";\n" : "[" + member.components() + "];\n");
    }
    return members.toString();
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

  @Override
  public List<String> libraries() {
    return List.of("-lvulkan", "-lm");
  }
}
