package dev.depthgauge.api;

/**
 * The subjects of rules, each with the place that states it for OpenGL 4.6 core, OpenGL ES 3.2 and
 * Vulkan 1.4. GL and ES are cited by section number. Vulkan is cited by heading, since its numbers
 * change with each revision. A rule that an extension or a shading language states is cited there.
 */
public enum Topic {
  ARITHMETIC("2.3.4.1", "2.3.4.1", "Floating-Point Computation"),
  CONVERSION("2.3.5.2", "2.3.5.2", "Conversion From Floating-Point to Normalized Fixed-Point"),
  /** What must survive the end of a pass, a flush or a wait. */
  FLUSH("2.3.3", "2.3.3", "Render Pass Store Operations"),
  FORMATS("8.5.1", "8.5.1", "Required Format Support"),
  UPLOAD("8.6", "8.6", "Copying Data Between Buffers and Images"),
  SAMPLING("8.14.2", "8.14.2", "Sampling Operations"),
  SHADOW_COMPARISON("8.23.1", "8.20.1", "Depth Compare Operation"),
  WINDOW("9.1", "9.1", "WSI Swapchain"),
  RENDERBUFFERS("9.2.7", "9.2.7", "Framebuffers"),
  ATTACHMENTS("9.2.8", "9.2.8", "Image Views"),
  VERTEX_SHADERS("11.1", "11.1", "Precision and Operation of SPIR-V Instructions"),
  CLIPPING("13.7", "12.5", "Primitive Clipping"),
  /** The viewport and the depth range. */
  VIEWPORT("13.8.1", "12.6.1", "Controlling the Viewport"),
  /** The coverage of a triangle, and the depth that the rasteriser gives its fragments. */
  POLYGONS("14.6.1", "13.7.1", "Basic Polygon Rasterization"),
  OFFSET("14.6.5", "13.7.2", "Depth Bias"),
  MULTISAMPLING("14.6.6", "13.7.3", "Multisampling"),
  SCISSOR("14.9.2", "13.8.2", "Scissor Test"),
  SHADER_INPUTS("15.2.2", "14.2.2", "Built-In Variables"),
  /** Depth that a fragment shader writes. */
  SHADER_OUTPUTS("15.2.3", "14.2.3", "Depth Replacement"),
  EARLY_TESTS("15.2.4", "14.2.4", "Fragment Operations"),
  STENCIL_TEST("17.3.3", "15.1.2", "Stencil Test"),
  DEPTH_TEST("17.3.4", "15.1.3", "Depth Test"),
  BLENDING("17.3.6", "15.1.5", "Blending"),
  /** Depth clamp. */
  CLAMPING("17.3.4", "EXT_depth_clamp", "Depth Clamping and Range Adjustment"),
  MASKS("17.4.2", "15.2.2", "Depth Attachment Writes"),
  /** A rule that holds for clears of several kinds. Each of the next three is one kind. */
  CLEARS("17.4.3", "15.2.3", "Render Pass Load Operations and Clear Commands"),
  /** The usual clear: {@code glClear}, or a pass's load operation. */
  CLEAR_ON_LOAD("17.4.3", "15.2.3", "Render Pass Load Operations"),
  /** {@code glClearBuffer*}, or {@code vkCmdClearAttachments}. */
  CLEAR_ATTACHMENTS("17.4.3", "15.2.3", "Clearing Images Inside a Render Pass Instance"),
  /** {@code glClearTexImage}, or {@code vkCmdClearDepthStencilImage}. */
  CLEAR_IMAGE("8.21", "EXT_clear_texture", "Clearing Images Outside a Render Pass Instance"),
  INVALIDATION("17.4.4", "15.2.4", "Render Pass Store Operations"),
  /** ES itself reads only colour, so an extension states the rule for depth. */
  READBACK("18.2", "GL ES 3.2 §16.1 and NV_read_depth", "Copying Data Between Buffers and Images"),
  BLITS("18.3.1", "16.2.1", "Image Copies With Scaling"),
  RESOLVES("18.3.1", "16.2.1", "Render Pass Multisample Resolve Operations"),
  RAW_COPIES("18.3.2", "16.2.2", "Copying Data Between Images"),
  LIMITS("23", "21", "Limit Requirements"),
  REPEATABILITY("A.1", "A.1", "Repeatability"),
  INVARIANT_POSITION("GLSL 4.60 §4.8.1", "GLSL ES 3.20 §4.8.1", "SPIR-V, Invariant decoration"),
  DISCARD("GLSL 4.60 §6.4", "GLSL ES 3.20 §6.4", "Shader Termination and Demotion"),
  CONSERVATIVE_DEPTH("GLSL 4.60 §4.4.2", "EXT_conservative_depth", "Fragment Operations");

  private final String gl;
  private final String gles;
  private final String vulkan;

  Topic(String gl, String gles, String vulkan) {
    this.gl = gl;
    this.gles = gles;
    this.vulkan = vulkan;
  }

  String gl() {
    return cite("GL 4.6", gl);
  }

  String gles() {
    return cite("GL ES 3.2", gles);
  }

  String vulkan() {
    return vulkan.startsWith("SPIR-V") ? vulkan : "Vulkan 1.4, " + vulkan;
  }

  /** Puts the document before a bare section number. Any other citation is already whole. */
  private static String cite(String document, String section) {
    return section.matches("[A\\d][.\\d]*") ? document + " §" + section : section;
  }
}
