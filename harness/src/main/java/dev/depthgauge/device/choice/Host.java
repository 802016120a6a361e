package dev.depthgauge.device.choice;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BinaryOperator;

/** The machine, as far as it bears on which device can be had and what to do if none can. */
public record Host(Family family, List<RenderNode> gpus) {
  /** Systems that get their drivers in the same way. */
  public enum Family {
    DEBIAN,
    FEDORA,
    ARCH,
    OTHER_LINUX,
    WINDOWS,
    MACOS
  }

  public static Host current() {
    return of(System.getProperty("os.name", ""), Path.of("/"));
  }

  static Host of(String system, Path root) {
    if (system.startsWith("Windows") || system.startsWith("Mac")) {
      return new Host(system.startsWith("Mac") ? Family.MACOS : Family.WINDOWS, List.of());
    }
    Family family =
        Files.exists(root.resolve("etc/debian_version"))
            ? Family.DEBIAN
            : Files.exists(root.resolve("etc/redhat-release"))
                ? Family.FEDORA
                : Files.exists(root.resolve("etc/arch-release")) ? Family.ARCH : Family.OTHER_LINUX;
    return new Host(family, RenderNode.all(root));
  }

  public boolean linux() {
    return family != Family.WINDOWS && family != Family.MACOS;
  }

  /** How to get a driver for a request that found none. */
  String remedy(DeviceRequest request) {
    Api api = request.api();
    if (linux() && request.context() == DeviceRequest.Context.GLFW) {
      return "GLFW needs a display: run under xvfb-run, or use --context egl.";
    } else if (!linux() && request.context() == DeviceRequest.Context.EGL) {
      return "This system has no EGL of its own: leave out --context, or give ANGLE's folder with --api gles --egl-library DIR.";
    } else if (!linux() && api == Api.GLES) {
      return "OpenGL ES comes from ANGLE here: give the folder of its libEGL with --egl-library DIR.";
    }
    boolean zink = request.mesaDriver().filter("zink"::equals).isPresent();
    BinaryOperator<String> packages =
        (gl, vulkan) -> api == Api.VULKAN ? vulkan : zink ? gl + " " + vulkan : gl;
    return switch (family) {
      case DEBIAN ->
          "To install Mesa on Debian or Ubuntu: sudo apt-get install "
              + packages.apply(
                  "libegl1 libegl-mesa0 libgl1-mesa-dri", "libvulkan1 mesa-vulkan-drivers");
      case FEDORA ->
          "To install Mesa on Fedora or Red Hat: sudo dnf install "
              + packages.apply("mesa-libEGL mesa-dri-drivers", "vulkan-loader mesa-vulkan-drivers");
      case ARCH ->
          "To install Mesa on Arch: sudo pacman -S "
              + packages.apply("mesa", "vulkan-icd-loader vulkan-swrast");
      case OTHER_LINUX ->
          "Install your distribution's packages of Mesa, with "
              + (api == Api.VULKAN || zink ? "its Vulkan drivers and the loader." : "EGL.");
      case WINDOWS ->
          "Install the driver from the GPU's maker, which brings "
              + api.title()
              + ", and run in a desktop session, not as a service.";
      case MACOS ->
          api == Api.VULKAN
              ? "Install MoltenVK and the loader: brew install molten-vk vulkan-loader"
              : "macOS gives OpenGL only to a logged-in session with a GPU, which hosted CI machines lack; there, use a Linux machine with Mesa.";
    };
  }

  /** How to reach a device other than those that were found. */
  String otherDevices(Api api) {
    return "`depthgauge devices` lists what there is."
        + (family == Family.WINDOWS && api != Api.VULKAN
            ? " With two GPUs, Windows chooses: set java.exe to High performance under Settings, System, Display, Graphics."
            : "");
  }
}
