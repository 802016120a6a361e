package dev.depthgauge.api;

import static dev.depthgauge.scene.buffer.DepthFormat.D16;
import static dev.depthgauge.scene.buffer.DepthFormat.D32;

import dev.depthgauge.scene.Readback;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.step.Resolve;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * All that a verdict takes from an API's specification, where the APIs differ.
 *
 * @param formats those that can be asked for
 * @param required those that every driver must grant, with at least their bits
 * @param exactFormats whether a driver may grant no more bits than were asked for
 * @param resolveModes those that can be asked for; a driver may lack any of them
 * @param largestOffsetUnit the bound on the polygon-offset unit of n fixed bits, in 2^-n
 * @param clampsDepth whether a clear or a shader's depth outside the draw's depth range is clamped
 *     to [0, 1]. If not, the clear is a misuse and the fragment's depth is undefined.
 * @param transfersObeyMasksAndScissor whether clears obey the write masks, and blits the scissor
 * @param resolvesToSampleZero whether a plain resolve gives sample zero, and not any depth from the
 *     least to the greatest
 * @param depthAtSample whether each sample's depth must be taken at its own position
 * @param rawUploads whether uploaded depth is stored bit for bit, and not converted
 * @param windows whether a scene can draw to the window system's own depth buffer
 * @param sections where the specification states the rules on each topic
 */
public record ApiRules(
    String title,
    Set<DepthFormat> formats,
    Set<DepthFormat> required,
    boolean exactFormats,
    Set<Readback> readbacks,
    Set<Resolve.Mode> resolveModes,
    double largestOffsetUnit,
    boolean clampsDepth,
    boolean transfersObeyMasksAndScissor,
    boolean resolvesToSampleZero,
    boolean depthAtSample,
    boolean rawUploads,
    boolean windows,
    Map<Topic, String> sections) {
  private static final Set<DepthFormat> ALL_BUT_D32 = EnumSet.complementOf(EnumSet.of(D32));

  static final ApiRules GL =
      ofGl("OpenGL", EnumSet.allOf(DepthFormat.class), EnumSet.allOf(Readback.class), Topic::gl);

  static final ApiRules GLES =
      ofGl("OpenGL ES", ALL_BUT_D32, EnumSet.of(Readback.NATIVE, Readback.TEXTURE), Topic::gles);

  static final ApiRules VULKAN =
      new ApiRules(
          "Vulkan",
          ALL_BUT_D32,
          EnumSet.of(D16),
          /* exactFormats= */ true,
          EnumSet.of(Readback.NATIVE, Readback.TEXTURE),
          EnumSet.allOf(Resolve.Mode.class),
          2,
          /* clampsDepth= */ false,
          /* transfersObeyMasksAndScissor= */ false,
          /* resolvesToSampleZero= */ true,
          /* depthAtSample= */ true,
          /* rawUploads= */ true,
          /* windows= */ false,
          sections(Topic::vulkan));

  private static ApiRules ofGl(
      String title,
      Set<DepthFormat> formats,
      Set<Readback> readbacks,
      Function<Topic, String> section) {
    return new ApiRules(
        title,
        formats,
        ALL_BUT_D32,
        /* exactFormats= */ false,
        readbacks,
        EnumSet.of(Resolve.Mode.PLAIN),
        Double.POSITIVE_INFINITY,
        /* clampsDepth= */ true,
        /* transfersObeyMasksAndScissor= */ true,
        /* resolvesToSampleZero= */ false,
        /* depthAtSample= */ false,
        /* rawUploads= */ false,
        /* windows= */ true,
        sections(section));
  }

  private static Map<Topic, String> sections(Function<Topic, String> section) {
    Map<Topic, String> sections = new EnumMap<>(Topic.class);
    for (Topic topic : Topic.values()) {
      sections.put(topic, section.apply(topic));
    }
    return sections;
  }

  public String section(Topic topic) {
    return Objects.requireNonNull(sections.get(topic));
  }
}
