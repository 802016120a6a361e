package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.braces;
import static dev.depthgauge.device.vulkan.program.Spelling.when;

import dev.depthgauge.scene.Scene;
import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.buffer.Target;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The variables of one scene's images and slices, each declared when it is first named. */
final class SliceVariables {
  private final List<Target> targets;
  private final Set<String> declared = new HashSet<>();
  private final StringBuilder declarations = new StringBuilder();

  SliceVariables(Scene scene) {
    targets = new ArrayList<>(scene.targets());
  }

  /** Gives the scene one more target. */
  Slice add(Target target) {
    targets.add(target);
    return Slice.of(targets.size() - 1);
  }

  Target target(Slice slice) {
    return targets.get(slice.target());
  }

  Rect whole(Slice slice) {
    return Rect.of(target(slice).sizeAt(slice.level()));
  }

  /** The addresses of a slice's depth and ids. */
  String attachments(Slice slice) {
    return "&"
        + name(slice, Aspect.DEPTH)
        + (target(slice).has(Aspect.IDS) ? ", &" + name(slice, Aspect.IDS) : ", NULL");
  }

  /** The variable that holds the ids of a slice, or else its depth and stencil. */
  String name(Slice slice, Aspect aspect) {
    String image = (aspect == Aspect.IDS ? "ids" : "depth") + slice.target();
    declare(image, image(target(slice), aspect == Aspect.IDS));
    if (slice.layer() == 0 && slice.level() == 0) {
      return image;
    }
    String name = image + "_layer" + slice.layer() + "_level" + slice.level();
    declare(name, "slice_of(" + image + ", " + slice.layer() + ", " + slice.level() + ")");
    return name;
  }

  private void declare(String name, String value) {
    if (declared.add(name)) {
      declarations.append("  struct slice " + name + " = " + value + ";\n");
    }
  }

  private static String image(Target target, boolean ids) {
    boolean sampled = target.kind() != Target.Kind.RENDERBUFFER && (!ids || target.samples() > 1);
    return "image("
        + Spelling.aspects(ids ? Set.of(Aspect.IDS) : Set.of(Aspect.DEPTH, Aspect.STENCIL), target)
        + ", (VkImageCreateInfo)"
        + braces(
            ".format = " + (ids ? Spelling.idFormat(target) : Spelling.format(target.format())),
            "\n    .extent = {" + target.size().width() + ", " + target.size().height() + ", 1}",
            ".samples = " + target.samples(),
            ".arrayLayers = " + target.layers(),
            ".mipLevels = " + target.levels(),
            when(sampled, ".usage = VK_IMAGE_USAGE_SAMPLED_BIT"),
            when(target.kind() == Target.Kind.CUBE, ".flags = VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT"))
        + ")";
  }

  String declarations() {
    return declarations.toString();
  }
}
