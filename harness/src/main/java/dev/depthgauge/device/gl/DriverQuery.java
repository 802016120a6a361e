package dev.depthgauge.device.gl;

import static org.lwjgl.opengl.GL46C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL46C.GL_FLOAT;
import static org.lwjgl.opengl.GL46C.GL_IMPLEMENTATION_COLOR_READ_FORMAT;
import static org.lwjgl.opengl.GL46C.GL_IMPLEMENTATION_COLOR_READ_TYPE;
import static org.lwjgl.opengl.GL46C.GL_MAX_COLOR_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_MAX_DEPTH_TEXTURE_SAMPLES;
import static org.lwjgl.opengl.GL46C.GL_MAX_TEXTURE_SIZE;
import static org.lwjgl.opengl.GL46C.GL_MAX_VIEWPORT_DIMS;
import static org.lwjgl.opengl.GL46C.GL_RED_INTEGER;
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
import dev.depthgauge.device.gl.call.Capabilities;
import dev.depthgauge.device.gl.call.Extension;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.device.gl.player.DefaultFramebuffer;
import dev.depthgauge.device.gl.player.Granted;
import dev.depthgauge.device.gl.player.LwjglPlayer;
import dev.depthgauge.device.gl.resource.RenderTarget;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Encoding;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import dev.depthgauge.text.Names;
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
  /**
   * OpenGL has no query for whether a renderer is software, so it is recognised by its name. That
   * only labels the device, and no verdict depends on it.
   */
  private static final Pattern SOFTWARE =
      Pattern.compile(
          "llvmpipe|softpipe|lavapipe|swiftshader|swrast|\\bSWR\\b|software|basic render|GDI generic",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern VERSION = Pattern.compile("(\\d+)\\.(\\d\\d)");

  private static final Size PROBE_SIZE = new Size(4, 4);

  private final GlContext context;
  private final Capabilities capabilities;
  private final LwjglPlayer player;

  DriverQuery(GlContext context, Capabilities capabilities, LwjglPlayer player) {
    this.context = context;
    this.capabilities = capabilities;
    this.player = player;
  }

  DeviceInfo describe() {
    Set<DepthFormat> sampled = unreadableFormats();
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
        // A software renderer may be opened on a GPU's display, and must not get that GPU's id.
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
        capabilities.features(),
        lacks(),
        grantedFormats(),
        sampled.isEmpty() ? List.of() : List.of(samplingNote(sampled)));
  }

  private String samplingNote(Set<DepthFormat> sampled) {
    String extension = capabilities.name(Extension.READ_DEPTH);
    return SamplingNote.of(
        sampled,
        capabilities.has(Extension.READ_DEPTH)
            ? "as " + extension + " refuses it"
            : "for lack of " + extension);
  }

  /** ES reads depth from a framebuffer only by an extension, which need not cover floats. */
  private Set<DepthFormat> unreadableFormats() {
    Set<DepthFormat> formats = EnumSet.noneOf(DepthFormat.class);
    if (capabilities.es()) {
      formats.addAll(capabilities.api().rules().formats());
      formats.removeIf(format -> capabilities.has(Extension.READ_DEPTH) && readsDepth(format));
    }
    return formats;
  }

  /** ES may refuse any read from a framebuffer that has no colour (ES 3.0 §4.3.2.1). */
  private boolean readsDepth(DepthFormat format) {
    Target target = new Target(PROBE_SIZE, format, 1);
    return readsDepth(target) && readsDepth(target.with(Target.Colour.NONE));
  }

  private boolean readsDepth(Target target) {
    return ask(
            target,
            granted -> {
              int type = granted.storage().floating() ? GL_FLOAT : GL_UNSIGNED_INT;
              glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, type, new int[1]);
              return !player.errors().clear();
            })
        .orElse(false);
  }

  /** Asks a question while a new target is bound. The answer is empty if the driver refuses it. */
  private <T> Optional<T> ask(Target target, Function<Granted, T> question) {
    try (RenderTarget probe = new RenderTarget(player, capabilities, target, "")) {
      return Optional.of(question.apply(player.granted(probe.framebuffer(Slice.FIRST))));
    } catch (MissingFeatureException | DriverException e) {
      return Optional.empty();
    }
  }

  /** Whether integer colour can be read as one channel, from a texture and from a renderbuffer. */
  boolean readsRedIntegers() {
    Target texture = new Target(PROBE_SIZE, DepthFormat.D16, 1);
    return !capabilities.es()
        || (offersRedIntegers(texture)
            && offersRedIntegers(texture.with(Target.Kind.RENDERBUFFER, 1, 1)));
  }

  private boolean offersRedIntegers(Target target) {
    return ask(
            target,
            granted ->
                glGetInteger(GL_IMPLEMENTATION_COLOR_READ_FORMAT) == GL_RED_INTEGER
                    && glGetInteger(GL_IMPLEMENTATION_COLOR_READ_TYPE) == GL_UNSIGNED_INT)
        .orElse(false);
  }

  private Map<Feature, String> lacks() {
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
            case PRECISE -> unless.apply(Extension.PRECISE);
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

  private Map<String, String> grantedFormats() {
    Map<String, String> granted = new LinkedHashMap<>();
    for (DepthFormat format : DepthFormat.values()) {
      Optional<Encoding> storage =
          capabilities.api().rules().formats().contains(format)
              ? ask(new Target(PROBE_SIZE, format, 1), Granted::storage)
              : Optional.empty();
      granted.put(Names.of(format), storage.map(Encoding::toString).orElse(DeviceInfo.NO_FORMAT));
    }
    return granted;
  }
}
