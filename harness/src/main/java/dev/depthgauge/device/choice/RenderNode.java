package dev.depthgauge.device.choice;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A GPU as the Linux kernel shows it, whether or not any API reaches it.
 *
 * @param file such as {@code /dev/dri/renderD128}
 * @param id the vendor's and the chip's numbers, as in {@code DeviceInfo.id}; empty off the PCI bus
 */
public record RenderNode(String file, String id, Access access) {
  /** Whether this process may use it. */
  public enum Access {
    OPEN,
    FORBIDDEN,
    /** The kernel has it, but its file is not here, as in a container. */
    ABSENT
  }

  /** All under a root of the file system. */
  static List<RenderNode> all(Path root) {
    try (Stream<Path> entries = Files.list(root.resolve("sys/class/drm"))) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.startsWith("renderD"))
          .sorted()
          .map(name -> of(root, "/dev/dri/" + name))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** The GPU behind a file in {@code /dev/dri}. */
  public static RenderNode of(Path root, String file) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    Path node = root.resolve("dev/dri").resolve(name);
    Access access =
        !Files.exists(node)
            ? Access.ABSENT
            : Files.isReadable(node) && Files.isWritable(node) ? Access.OPEN : Access.FORBIDDEN;
    Path device = root.resolve("sys/class/drm").resolve(name).resolve("device");
    try {
      return new RenderNode(
          file, id(number(device.resolve("vendor")), number(device.resolve("device"))), access);
    } catch (IOException | NumberFormatException e) {
      return new RenderNode(file, "", access);
    }
  }

  private static int number(Path file) throws IOException {
    return Integer.decode(Files.readString(file).strip());
  }

  /** The form of {@code DeviceInfo.id}. */
  public static String id(int vendor, int device) {
    return String.format(Locale.ROOT, "%04x:%04x", vendor, device);
  }

  public String label() {
    return id.isEmpty() ? file : file + ", " + id;
  }

  /** What keeps this process from it and what to do, if anything does. */
  public Optional<String> obstacle() {
    return switch (access) {
      case OPEN -> Optional.empty();
      case FORBIDDEN ->
          Optional.of("this user may not open " + file + "; join its group, usually render");
      case ABSENT ->
          Optional.of(file + " is missing; in a container, pass --device /dev/dri to the engine");
    };
  }
}
