package dev.depthgauge.containers;

import dev.depthgauge.text.InputException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.testcontainers.utility.DockerImageName;

/**
 * An image as the user named it.
 *
 * @param label names its results folder
 */
public record Image(String name, String label) {
  /** Labels each image by its tag, or by its whole name unless the tags tell all apart. */
  public static List<Image> of(List<String> names) {
    names.forEach(Image::requireValid);
    for (UnaryOperator<String> labeller : List.<UnaryOperator<String>>of(Image::tag, Image::flat)) {
      List<Image> images =
          names.stream().map(name -> new Image(name, labeller.apply(name))).toList();
      if (images.stream().map(image -> image.label.toLowerCase(Locale.ROOT)).distinct().count()
          == names.size()) {
        return images;
      }
    }
    throw new InputException(
        "two of the images would share a results folder; name each image once: "
            + String.join(", ", names));
  }

  private static void requireValid(String name) {
    if (!name.matches("[A-Za-z0-9][\\w.:/@-]*(?<!:)") || !parses(name)) {
      throw new InputException(
          "'" + name + "' is not an image's name; write it like localhost/depthgauge-mesa:trixie");
    }
  }

  private static boolean parses(String name) {
    try {
      DockerImageName.parse(name).assertValid();
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static String tag(String name) {
    String last = name.substring(name.lastIndexOf('/') + 1);
    return last.substring(last.lastIndexOf(':') + 1);
  }

  private static String flat(String name) {
    return name.replaceAll("[:/@]", "-");
  }
}
