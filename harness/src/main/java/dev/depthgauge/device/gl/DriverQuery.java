package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_MAX_COLOR_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_MAX_DEPTH_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL46C.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL46C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL46C.GL_RENDERER;
import static org.lwjgl.opengl.GL46C.GL_SHADING_LANGUAGE_VERSION;
import static org.lwjgl.opengl.GL46C.GL_SUBPIXEL_BITS;
import static org.lwjgl.opengl.GL46C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL46C.GL_VENDOR;
import static org.lwjgl.opengl.GL46C.GL_VERSION;
import static org.lwjgl.opengl.GL46C.glGetInteger;
import static org.lwjgl.opengl.GL46C.glGetIntegerv;
import static org.lwjgl.opengl.GL46C.glGetString;
import static org.lwjgl.opengl.GL46C.glReadPixels;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.device.SamplingNote;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the current context what it is. */
final class DriverQuery {
  /** OpenGL has no query for it, so software is known by name. This labels; it never judges. */
  private static final Pattern SOFTWARE =
      Pattern.compile(
          "llvmpipe|softpipe|lavapipe|swiftshader|swrast|\\bSWR\\b|software|basic render|GDI generic",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern VERSION = Pattern.compile("(\\d+)\\.(\\d\\d)");

  private DriverQuery() {}

  static DeviceInfo describe(
      GlContext context, Capabilities capabilities, Set<DepthFormat> sampled) {
    String renderer = String.valueOf(glGetString(GL_RENDERER));
    boolean software = context.software() || SOFTWARE.matcher(renderer).find();
    Matcher glsl = VERSION.matcher(String.valueOf(glGetString(GL_SHADING_LANGUAGE_VERSION)));
    int[] viewport = new int[2];
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport);
    return new DeviceInfo(
        capabilities.api(),
        String.valueOf(glGetString(GL_VENDOR)),
        renderer,
        String.valueOf(glGetString(GL_VERSION)),
        // Software may run on a GPU's display, and is no more that chip for it.
        software ? "" : context.id(),
        software,
        context.kind(),
        glsl.find() ? Integer.parseInt(glsl.group(1) + glsl.group(2)) : 330,
        glGetInteger(GL_SUBPIXEL_BITS),
        Math.min(glGetInteger(GL_MAX_TEXTURE_SIZE), Math.min(viewport[0], viewport[1])),
        capabilities.has(Extension.MULTISAMPLE_TEXTURES)
            ? Math.min(
                glGetInteger(GL_MAX_DEPTH_TEXTURE_SAMPLES),
                glGetInteger(GL_MAX_COLOR_TEXTURE_SAMPLES))
            : 1,
        features(capabilities),
        lacks(context, capabilities),
        grantedFormats(capabilities),
        sampled.isEmpty() ? List.of() : List.of(samplingNote(capabilities, sampled)));
  }

  private static String samplingNote(Capabilities capabilities, Set<DepthFormat> sampled) {
    String extension = capabilities.name(Extension.READ_DEPTH);
    return SamplingNote.of(
        sampled,
        capabilities.has(Extension.READ_DEPTH)
            ? "as " + extension + " refuses it"
            : "for lack of " + extension);
  }

  /** ES reads depth from a framebuffer only by an extension, which need not cover floats. */
  static Set<DepthFormat> unreadableFormats(Capabilities capabilities) {
    Set<DepthFormat> formats = EnumSet.noneOf(DepthFormat.class);
    if (capabilities.es()) {
      formats.addAll(capabilities.api().rules().formats());
      formats.removeIf(
          format -> capabilities.has(Extension.READ_DEPTH) && reads(format, capabilities));
    }
    return formats;
  }

  private static boolean reads(DepthFormat format, Capabilities capabilities) {
    try (RenderTarget probe = probe(format, capabilities)) {
      int type = probe.granted().floating() ? GL_FLOAT : GL_UNSIGNED_INT;
      glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, type, new int[1]);
      return GlErrors.drain() == GL_NO_ERROR;
    } catch (MissingFeatureException | DriverException e) {
      return false;
    }
  }

  private static RenderTarget probe(DepthFormat format, Capabilities capabilities) {
    return new RenderTarget(new Target(new Size(4, 4), format, 1), capabilities);
  }

  /** By their usual names, whether the driver has them as core or from any vendor. */
  private static List<String> features(Capabilities capabilities) {
    return Arrays.stream(Extension.values())
        .filter(capabilities::has)
        .filter(extension -> !extension.in(capabilities.api()).names().isEmpty())
        .map(capabilities::name)
        .toList();
  }

  private static Map<Feature, String> lacks(GlContext context, Capabilities capabilities) {
    Function<Extension, Optional<String>> unless =
        extension ->
            capabilities.has(extension)
                ? Optional.empty()
                : Optional.of(capabilities.name(extension));
    Map<Feature, String> lacks = new EnumMap<>(Feature.class);
    for (Feature feature : Feature.values()) {
      Optional<String> lacking =
          switch (feature) {
            case CLIP_CONTROL -> unless.apply(Extension.CLIP_CONTROL);
            case POLYGON_OFFSET_CLAMP -> unless.apply(Extension.POLYGON_OFFSET_CLAMP);
            case DEPTH_CLAMP -> unless.apply(Extension.DEPTH_CLAMP);
            case CLIP_DISTANCE -> unless.apply(Extension.CLIP_DISTANCE);
            case CONSERVATIVE_DEPTH -> unless.apply(Extension.CONSERVATIVE_DEPTH);
            case EARLY_FRAGMENT_TESTS -> unless.apply(Extension.EARLY_FRAGMENT_TESTS);
            case IMAGE_CLEAR -> unless.apply(Extension.CLEAR_TEXTURE);
            case INVALIDATE -> unless.apply(Extension.INVALIDATE);
            case RAW_COPY -> unless.apply(Extension.COPY_IMAGE);
            // Sample positions come with multisampled textures, and no resolve is judged without.
            case RESOLVE -> unless.apply(Extension.MULTISAMPLE_TEXTURES);
            case RESOLVE_LEAST, RESOLVE_GREATEST, RESOLVE_AVERAGE ->
                Optional.of(
                    "resolve modes, which " + capabilities.api().title() + " does not have");
            case WINDOW ->
                context.offersWindow() ? Optional.empty() : Optional.of(DefaultFramebuffer.WANTED);
            case MINUS_ONE_TO_ONE -> Optional.empty();
          };
      lacking.ifPresent(what -> lacks.put(feature, what));
    }
    return lacks;
  }

  private static Map<String, String> grantedFormats(Capabilities capabilities) {
    Map<String, String> granted = new LinkedHashMap<>();
    for (DepthFormat format : DepthFormat.values()) {
      if (!capabilities.api().rules().formats().contains(format)) {
        granted.put(Names.of(format), DeviceInfo.NO_FORMAT);
        continue;
      }
      try (RenderTarget probe = probe(format, capabilities)) {
        granted.put(Names.of(format), probe.granted().toString());
      } catch (MissingFeatureException | DriverException e) {
        granted.put(Names.of(format), DeviceInfo.NO_FORMAT);
      }
    }
    return granted;
  }
}
