package dev.depthgauge.device.gl.call;

import dev.depthgauge.api.Api;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The optional parts of OpenGL and OpenGL ES: when each became core, and its names before that. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
public enum Extension {
  CLIP_CONTROL(since(45, "ARB_clip_control"), only("EXT_clip_control"), "glClipControl"),
  POLYGON_OFFSET_CLAMP(
      since(46, "ARB_polygon_offset_clamp", "EXT_polygon_offset_clamp"),
      only("EXT_polygon_offset_clamp"),
      "glPolygonOffsetClamp"),
  DEPTH_CLAMP(since(32, "ARB_depth_clamp"), only("EXT_depth_clamp")),
  CLIP_DISTANCE(
      since(30), only("EXT_clip_cull_distance", "ANGLE_clip_cull_distance", "APPLE_clip_distance")),
  CONSERVATIVE_DEPTH(
      since(42, "ARB_conservative_depth", "AMD_conservative_depth"),
      only("EXT_conservative_depth")),
  EARLY_FRAGMENT_TESTS(since(42, "ARB_shader_image_load_store"), since(31)),
  PRECISE(since(40, "ARB_gpu_shader5"), since(32, "EXT_gpu_shader5", "OES_gpu_shader5")),
  CLEAR_TEXTURE(
      since(44, "ARB_clear_texture"),
      only("EXT_clear_texture"),
      "glClearTexImage",
      "glClearTexSubImage"),
  INVALIDATE(since(43, "ARB_invalidate_subdata"), since(30)),
  COPY_IMAGE(
      since(43, "ARB_copy_image"),
      since(32, "OES_copy_image", "EXT_copy_image"),
      "glCopyImageSubData"),
  MULTISAMPLE_TEXTURES(since(32), since(31)),
  READ_DEPTH(since(10), only("NV_read_depth"));

  /**
   * How one API offers it.
   *
   * @param core the first version that includes it, times 10
   * @param names the extensions that bring it to earlier versions, the usual one first
   */
  record Offer(int core, List<String> names) {}

  private final Offer gl;
  private final Offer gles;
  private final List<String> functions;

  Extension(Offer gl, Offer gles, String... functions) {
    this.gl = gl;
    this.gles = gles;
    this.functions = List.of(functions);
  }

  private static Offer since(int core, String... names) {
    return new Offer(core, Arrays.stream(names).map(name -> "GL_" + name).toList());
  }

  private static Offer only(String... names) {
    return since(Integer.MAX_VALUE, names);
  }

  Offer in(Api api) {
    return api == Api.GLES ? gles : gl;
  }

  /** The first version of an API that includes it, times 10. */
  public int coreSince(Api api) {
    return in(api).core();
  }

  /** The extension that brings a function, if a driver may offer it under a vendor's suffix. */
  public static Optional<Extension> bringing(String function) {
    return Arrays.stream(values()).filter(each -> each.functions.contains(function)).findFirst();
  }
}
