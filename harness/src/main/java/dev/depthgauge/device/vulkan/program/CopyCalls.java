package dev.depthgauge.device.vulkan.program;

import static dev.depthgauge.device.vulkan.program.Spelling.braces;

import dev.depthgauge.scene.buffer.Aspect;
import dev.depthgauge.scene.buffer.Rect;
import dev.depthgauge.scene.buffer.Slice;
import dev.depthgauge.scene.step.Copy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The calls of a raw copy or a blit. */
final class CopyCalls {
  private CopyCalls() {}

  /** None if the format has none of the step's aspects. */
  static List<String> of(Copy copy, SliceVariables slices) {
    Set<Aspect> moved = new HashSet<>(copy.aspects());
    moved.remove(Aspect.IDS);
    String aspects = Spelling.aspects(moved, slices.target(copy.slice()));
    if (aspects.isEmpty()) {
      return List.of();
    }
    String source = slices.name(copy.source(), Aspect.DEPTH);
    String slice = slices.name(copy.slice(), Aspect.DEPTH);
    String images =
        String.format(
            "(cb, %s.image, VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, %s.image, VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, 1,\n    ",
            source, slice);
    String barriers = "barrier(&" + source + ", SOURCE);\n  barrier(&" + slice + ", DESTINATION);";
    Rect from = copy.from();
    Rect to = copy.to();
    if (copy.method() == Copy.Method.RAW) {
      String region =
          braces(
              layers(aspects, copy.source()),
              point(from.x(), from.y(), 0),
              layers(aspects, copy.slice()),
              point(to.x(), to.y(), 0),
              point(to.width(), to.height(), 1));
      return List.of(barriers, "vkCmdCopyImage" + images + "&(VkImageCopy)" + region + ");");
    }
    boolean flipX = copy.method() == Copy.Method.BLIT_FLIP_X;
    boolean flipY = copy.method() == Copy.Method.BLIT_FLIP_Y;
    String region =
        braces(
            layers(aspects, copy.source()),
            braces(point(from.x(), from.y(), 0), point(from.right(), from.top(), 1)),
            layers(aspects, copy.slice()),
            braces(
                point(flipX ? to.right() : to.x(), flipY ? to.top() : to.y(), 0),
                point(flipX ? to.x() : to.right(), flipY ? to.y() : to.top(), 1)));
    return List.of(
        "if (!format_has("
            + slice
            + ".format, VK_FORMAT_FEATURE_BLIT_SRC_BIT | VK_FORMAT_FEATURE_BLIT_DST_BIT))\n    give_up(\"the format cannot be blitted\");",
        barriers,
        "vkCmdBlitImage" + images + "&(VkImageBlit)" + region + ", VK_FILTER_NEAREST);");
  }

  private static String layers(String aspects, Slice slice) {
    return "{" + aspects + ", " + slice.level() + ", " + slice.layer() + ", 1}";
  }

  private static String point(int x, int y, int z) {
    return "{" + x + ", " + y + ", " + z + "}";
  }
}
