package dev.depthgauge.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds each citation to the heading that it must lead to. The headings are those of OpenGL 4.6
 * core and OpenGL ES 3.2 of May 5, 2022, of GLSL 4.60 and GLSL ES 3.20, and of Vulkan 1.4.360.
 */
class TopicTest {
  /** A topic, its citation for GL, that for ES, and the heading of the numbered sections. */
  private static final String GL_AND_ES =
      """
      ARITHMETIC         | GL 4.6 §2.3.4.1  | GL ES 3.2 §2.3.4.1  | Floating-Point Computation
      CONVERSION         | GL 4.6 §2.3.5.2  | GL ES 3.2 §2.3.5.2  | Conversion from Floating-Point to Normalized Fixed-Point
      FLUSH              | GL 4.6 §2.3.3    | GL ES 3.2 §2.3.3    | Flush and Finish
      FORMATS            | GL 4.6 §8.5.1    | GL ES 3.2 §8.5.1    | Required Texture Formats
      UPLOAD             | GL 4.6 §8.6      | GL ES 3.2 §8.6      | Alternate Texture Image Specification Commands
      SAMPLING           | GL 4.6 §8.14.2   | GL ES 3.2 §8.14.2   | Coordinate Wrapping and Texel Selection
      SHADOW_COMPARISON  | GL 4.6 §8.23.1   | GL ES 3.2 §8.20.1   | Depth Texture Comparison Mode
      WINDOW             | GL 4.6 §9.1      | GL ES 3.2 §9.1      | Framebuffer Overview
      RENDERBUFFERS      | GL 4.6 §9.2.7    | GL ES 3.2 §9.2.7    | Attaching Renderbuffer Images to a Framebuffer
      ATTACHMENTS        | GL 4.6 §9.2.8    | GL ES 3.2 §9.2.8    | Attaching Texture Images to a Framebuffer
      VERTEX_SHADERS     | GL 4.6 §11.1     | GL ES 3.2 §11.1     | Vertex Shaders
      CLIPPING           | GL 4.6 §13.7     | GL ES 3.2 §12.5     | Primitive Clipping
      VIEWPORT           | GL 4.6 §13.8.1   | GL ES 3.2 §12.6.1   | Controlling the Viewport
      POLYGONS           | GL 4.6 §14.6.1   | GL ES 3.2 §13.7.1   | Basic Polygon Rasterization
      OFFSET             | GL 4.6 §14.6.5   | GL ES 3.2 §13.7.2   | Depth Offset
      MULTISAMPLING      | GL 4.6 §14.6.6   | GL ES 3.2 §13.7.3   | Polygon Multisample Rasterization
      SCISSOR            | GL 4.6 §14.9.2   | GL ES 3.2 §13.8.2   | Scissor Test
      SHADER_INPUTS      | GL 4.6 §15.2.2   | GL ES 3.2 §14.2.2   | Shader Inputs
      SHADER_OUTPUTS     | GL 4.6 §15.2.3   | GL ES 3.2 §14.2.3   | Shader Outputs
      EARLY_TESTS        | GL 4.6 §15.2.4   | GL ES 3.2 §14.2.4   | Early Fragment Tests
      STENCIL_TEST       | GL 4.6 §17.3.3   | GL ES 3.2 §15.1.2   | Stencil Test
      DEPTH_TEST         | GL 4.6 §17.3.4   | GL ES 3.2 §15.1.3   | Depth Buffer Test
      BLENDING           | GL 4.6 §17.3.6   | GL ES 3.2 §15.1.5   | Blending
      CLAMPING           | GL 4.6 §17.3.4   | EXT_depth_clamp     | Depth Buffer Test
      MASKS              | GL 4.6 §17.4.2   | GL ES 3.2 §15.2.2   | Fine Control of Buffer Updates
      CLEARS             | GL 4.6 §17.4.3   | GL ES 3.2 §15.2.3   | Clearing the Buffers
      CLEAR_ON_LOAD      | GL 4.6 §17.4.3   | GL ES 3.2 §15.2.3   | Clearing the Buffers
      CLEAR_ATTACHMENTS  | GL 4.6 §17.4.3   | GL ES 3.2 §15.2.3   | Clearing the Buffers
      CLEAR_IMAGE        | GL 4.6 §8.21     | EXT_clear_texture   | Clearing Texture Image Data
      INVALIDATION       | GL 4.6 §17.4.4   | GL ES 3.2 §15.2.4   | Invalidating Framebuffer Contents
      READBACK           | GL 4.6 §18.2     | GL ES 3.2 §16.1 and NV_read_depth | Reading Pixels
      BLITS              | GL 4.6 §18.3.1   | GL ES 3.2 §16.2.1   | Blitting Pixel Rectangles
      RESOLVES           | GL 4.6 §18.3.1   | GL ES 3.2 §16.2.1   | Blitting Pixel Rectangles
      RAW_COPIES         | GL 4.6 §18.3.2   | GL ES 3.2 §16.2.2   | Copying Between Images
      LIMITS             | GL 4.6 §23       | GL ES 3.2 §21       | State Tables
      REPEATABILITY      | GL 4.6 §A.1      | GL ES 3.2 §A.1      | Repeatability
      INVARIANT_POSITION | GLSL 4.60 §4.8.1 | GLSL ES 3.20 §4.8.1 | The Invariant Qualifier
      DISCARD            | GLSL 4.60 §6.4   | GLSL ES 3.20 §6.4   | Jumps
      CONSERVATIVE_DEPTH | GLSL 4.60 §4.4.2 | EXT_conservative_depth | Output Layout Qualifiers
      """;

  /** A topic, and its citation for Vulkan. */
  private static final String VULKAN =
      """
      ARITHMETIC         | Vulkan 1.4, Floating-Point Computation
      CONVERSION         | Vulkan 1.4, Conversion From Floating-Point to Normalized Fixed-Point
      FLUSH              | Vulkan 1.4, Render Pass Store Operations
      FORMATS            | Vulkan 1.4, Required Format Support
      UPLOAD             | Vulkan 1.4, Copying Data Between Buffers and Images
      SAMPLING           | Vulkan 1.4, Sampling Operations
      SHADOW_COMPARISON  | Vulkan 1.4, Depth Compare Operation
      WINDOW             | Vulkan 1.4, WSI Swapchain
      RENDERBUFFERS      | Vulkan 1.4, Framebuffers
      ATTACHMENTS        | Vulkan 1.4, Image Views
      VERTEX_SHADERS     | Vulkan 1.4, Precision and Operation of SPIR-V Instructions
      CLIPPING           | Vulkan 1.4, Primitive Clipping
      VIEWPORT           | Vulkan 1.4, Controlling the Viewport
      POLYGONS           | Vulkan 1.4, Basic Polygon Rasterization
      OFFSET             | Vulkan 1.4, Depth Bias
      MULTISAMPLING      | Vulkan 1.4, Multisampling
      SCISSOR            | Vulkan 1.4, Scissor Test
      SHADER_INPUTS      | Vulkan 1.4, Built-In Variables
      SHADER_OUTPUTS     | Vulkan 1.4, Depth Replacement
      EARLY_TESTS        | Vulkan 1.4, Fragment Operations
      STENCIL_TEST       | Vulkan 1.4, Stencil Test
      DEPTH_TEST         | Vulkan 1.4, Depth Test
      BLENDING           | Vulkan 1.4, Blending
      CLAMPING           | Vulkan 1.4, Depth Clamping and Range Adjustment
      MASKS              | Vulkan 1.4, Depth Attachment Writes
      CLEARS             | Vulkan 1.4, Render Pass Load Operations and Clear Commands
      CLEAR_ON_LOAD      | Vulkan 1.4, Render Pass Load Operations
      CLEAR_ATTACHMENTS  | Vulkan 1.4, Clearing Images Inside a Render Pass Instance
      CLEAR_IMAGE        | Vulkan 1.4, Clearing Images Outside a Render Pass Instance
      INVALIDATION       | Vulkan 1.4, Render Pass Store Operations
      READBACK           | Vulkan 1.4, Copying Data Between Buffers and Images
      BLITS              | Vulkan 1.4, Image Copies With Scaling
      RESOLVES           | Vulkan 1.4, Render Pass Multisample Resolve Operations
      RAW_COPIES         | Vulkan 1.4, Copying Data Between Images
      LIMITS             | Vulkan 1.4, Limit Requirements
      REPEATABILITY      | Vulkan 1.4, Repeatability
      INVARIANT_POSITION | SPIR-V, Invariant decoration
      DISCARD            | Vulkan 1.4, Shader Termination and Demotion
      CONSERVATIVE_DEPTH | Vulkan 1.4, Fragment Operations
      """;

  @ParameterizedTest
  @EnumSource
  void glAndEsCiteTheSectionThatStatesTheRule(Topic topic) {
    List<String> row = row(GL_AND_ES, topic);
    assertThat(Api.GL.rules().section(topic)).as(row.get(3)).isEqualTo(row.get(1));
    assertThat(Api.GLES.rules().section(topic)).as(row.get(3)).isEqualTo(row.get(2));
  }

  @ParameterizedTest
  @EnumSource
  void vulkanCitesTheHeadingThatStatesTheRule(Topic topic) {
    assertThat(Api.VULKAN.rules().section(topic)).isEqualTo(row(VULKAN, topic).get(1));
  }

  private static List<String> row(String table, Topic topic) {
    return table
        .lines()
        .map(line -> List.of(line.split(" +\\| ")))
        .filter(cells -> cells.get(0).equals(topic.name()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("look up " + topic + ", and add it to the table"));
  }
}
