package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.CSyntax.braces;
import static dev.depthgauge.device.vulkan.program.CSyntax.call;
import static dev.depthgauge.device.vulkan.program.CSyntax.field;
import static dev.depthgauge.device.vulkan.program.CSyntax.literal;
import static dev.depthgauge.device.vulkan.program.CSyntax.onNewLine;
import static dev.depthgauge.device.vulkan.program.CSyntax.pointerTo;

import dev.depthgauge.device.vulkan.description.Flags;
import dev.depthgauge.device.vulkan.description.PipelineBuilder;
import dev.depthgauge.device.vulkan.description.RenderPass;
import dev.depthgauge.device.vulkan.description.Vk;
import dev.depthgauge.device.vulkan.shader.ShaderVariant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints a pipeline's state as the {@code struct pipeline} of {@code helpers.c}. */
final class PipelinePrinter implements PipelineBuilder {
  private static final String TRUE = "VK_TRUE";

  private final Constants constants;
  private final Function<RenderPass, String> renderPasses;

  /** The members of the structure that are one value. */
  private final List<String> values = new ArrayList<>();

  /** The initialisers of each member that is itself a structure or an array. */
  private final Map<String, List<String>> members = new LinkedHashMap<>();

  PipelinePrinter(Constants constants, Function<RenderPass, String> renderPasses) {
    this.constants = constants;
    this.renderPasses = renderPasses;
  }

  /** The expression that makes the pipeline. */
  String creation() {
    List<String> fields = new ArrayList<>(values);
    members.forEach((name, parts) -> fields.add(onNewLine(field(name, braces(parts.toArray())))));
    return call("create_pipeline", literal("struct pipeline", fields.toArray()));
  }

  private void add(String member, String initialiser) {
    members.computeIfAbsent(member, key -> new ArrayList<>()).add(initialiser);
  }

  private void set(String member, String name, Object value) {
    add(member, field(name, value));
  }

  @Override
  public void renderPass(RenderPass compatible) {
    values.add(field("pass", renderPasses.apply(compatible)));
  }

  @Override
  public void shader(Vk stage, ShaderVariant shader) {
    add("shaders", call("SHADER", stage, constants.shader(shader)));
  }

  @Override
  public void vertexInput(int stride, List<VertexAttribute> attributes) {
    List<String> rows =
        attributes.stream()
            .map(each -> braces(each.location(), 0, each.format(), each.offset()))
            .toList();
    set("input", "vertexBindingDescriptionCount", 1);
    set(
        "input",
        "pVertexBindingDescriptions",
        constants.array(
            "VkVertexInputBindingDescription",
            "bindings",
            List.of(braces(field("stride", stride)))));
    set("input", "vertexAttributeDescriptionCount", rows.size());
    set(
        "input",
        "pVertexAttributeDescriptions",
        constants.array("VkVertexInputAttributeDescription", "attributes", rows));
  }

  @Override
  public void topology(Vk topology) {
    set("assembly", "topology", topology);
  }

  @Override
  public void negativeOneToOne() {
    set(
        "viewport",
        "pNext",
        pointerTo(
            "VkPipelineViewportDepthClipControlCreateInfoEXT",
            onNewLine("    TYPE(PIPELINE_VIEWPORT_DEPTH_CLIP_CONTROL_CREATE_INFO_EXT)"),
            field("negativeOneToOne", TRUE)));
  }

  @Override
  public void polygonMode(Vk mode) {
    set("raster", "polygonMode", mode);
  }

  @Override
  public void lineWidth(float width) {
    set("raster", "lineWidth", width);
  }

  @Override
  public void cullMode(Vk mode) {
    set("raster", "cullMode", mode);
  }

  @Override
  public void frontFace(Vk winding) {
    set("raster", "frontFace", winding);
  }

  @Override
  public void enableDepthClamp() {
    set("raster", "depthClampEnable", TRUE);
  }

  @Override
  public void enableDepthBias() {
    set("raster", "depthBiasEnable", TRUE);
  }

  @Override
  public void samples(int count) {
    set("multisample", "rasterizationSamples", count);
  }

  @Override
  public void enableDepthTest(Vk compareOp) {
    set("tests", "depthTestEnable", TRUE);
    set("tests", "depthCompareOp", compareOp);
  }

  @Override
  public void enableDepthWrite() {
    set("tests", "depthWriteEnable", TRUE);
  }

  @Override
  public void enableStencilTest(StencilOps ops) {
    set("tests", "stencilTestEnable", TRUE);
    set(
        "tests",
        "front",
        braces(
            field("compareOp", ops.compareOp()),
            field("failOp", ops.failOp()),
            field("depthFailOp", ops.depthFailOp()),
            field("passOp", ops.passOp())));
  }

  @Override
  public void colourAttachment(Flags writeMask, @Nullable BlendEquation blend) {
    List<String> fields = new ArrayList<>(List.of(onNewLine(field("colorWriteMask", writeMask))));
    if (blend != null) {
      fields.addAll(
          List.of(
              field("blendEnable", TRUE),
              field("srcColorBlendFactor", blend.sourceFactor()),
              field("dstColorBlendFactor", blend.destinationFactor()),
              field("colorBlendOp", blend.op()),
              field("srcAlphaBlendFactor", blend.sourceFactor()),
              field("dstAlphaBlendFactor", blend.destinationFactor()),
              field("alphaBlendOp", blend.op())));
    }
    set("colour", "attachmentCount", 1);
    set(
        "colour",
        "pAttachments",
        constants.array(
            "VkPipelineColorBlendAttachmentState", "blending", List.of(braces(fields.toArray()))));
  }

  @Override
  public void dynamicStates(List<Vk> states) {
    set("dynamic", "dynamicStateCount", states.size());
    set("dynamic", "pDynamicStates", constants.array("VkDynamicState", "dynamic_states", states));
  }
}
