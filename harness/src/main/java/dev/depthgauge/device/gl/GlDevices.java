package dev.depthgauge.device.gl;

import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DeviceRequest.Context;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.NoDeviceException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.lwjgl.system.Platform;

/** Finds and opens OpenGL devices in this process. */
public final class GlDevices {
  /** Variables by which a user has already chosen among Mesa's drivers. */
  private static final List<String> CHOOSERS =
      List.of(
          "GALLIUM_DRIVER", "LIBGL_ALWAYS_SOFTWARE", "MESA_LOADER_DRIVER_OVERRIDE", "DRI_PRIME");

  private GlDevices() {}

  private record Candidate(String name, Supplier<GlContext> context) {}

  /**
   * Opens the first device that works and fits the request. A Mesa driver is chosen by the
   * environment, which {@link DeviceRequest#configure} must have set before this process started.
   */
  public static Device open(DeviceRequest request) {
    String wanted = request.device();
    boolean byIndex = wanted != null && wanted.matches("\\d{1,9}");
    Set<String> tried = new LinkedHashSet<>();
    for (Candidate candidate : candidates(request, byIndex, tried)) {
      try {
        Device device = GlDevice.on(candidate.context().get());
        if (wanted == null || byIndex || isNamed(device.info(), wanted, request)) {
          return device;
        }
        tried.add("found " + device.info().label());
        device.close();
      } catch (NoDeviceException | DriverException | LinkageError e) {
        tried.add(candidate.name() + ": " + e.getMessage());
      }
    }
    throw new NoDeviceException(
        (wanted == null
                ? "no usable OpenGL 3.3 device"
                : "no OpenGL device matches '" + wanted + "'")
            + tried.stream().map(line -> "\n  " + line).collect(Collectors.joining())
            + "\n"
            + remedy(request));
  }

  /** How many devices {@code --device INDEX} can name. */
  public static int count() {
    return eglDevices(new HashSet<>()).map(List::size).orElse(0);
  }

  /** Zink's name holds that of the Vulkan driver below it, so Mesa's drivers match at the start. */
  private static boolean isNamed(DeviceInfo info, String wanted, DeviceRequest request) {
    String part = wanted.toLowerCase(Locale.ROOT);
    return request.mesaDriver().isPresent()
        ? info.renderer().startsWith(part)
        : (info.vendor() + " " + info.renderer()).toLowerCase(Locale.ROOT).contains(part);
  }

  private static List<Candidate> candidates(
      DeviceRequest request, boolean byIndex, Set<String> tried) {
    List<Candidate> order = new ArrayList<>();
    boolean egl =
        request.context() == Context.EGL
            || (request.context() == Context.AUTO && Platform.get() == Platform.LINUX);
    Optional<List<Long>> devices = egl ? eglDevices(tried) : Optional.empty();
    if (byIndex) {
      List<Long> all = devices.orElse(List.of());
      int index = Integer.parseInt(String.valueOf(request.device()));
      if (index < all.size()) {
        return List.of(new Candidate("EGL device " + index, () -> EglContext.on(all.get(index))));
      }
      tried.add("an index names an EGL device, counted from 0, and there are " + all.size());
      return List.of();
    }
    devices.ifPresent(
        all -> {
          List<Candidate> software = new ArrayList<>();
          for (long device : all) {
            (EglContext.isSoftware(device) ? software : order)
                .add(
                    new Candidate(
                        "EGL device " + all.indexOf(device), () -> EglContext.on(device)));
          }
          // Only the surfaceless platform obeys all of Mesa's variables; without them GPUs go
          // first.
          boolean chosen = CHOOSERS.stream().anyMatch(name -> System.getenv(name) != null);
          order.add(
              chosen ? 0 : order.size(), new Candidate("EGL surfaceless", EglContext::surfaceless));
          order.addAll(software);
        });
    if (request.context() != Context.EGL) {
      order.add(new Candidate("GLFW", GlfwContext::new));
    }
    return order;
  }

  private static Optional<List<Long>> eglDevices(Set<String> tried) {
    try {
      return Optional.of(EglContext.devices());
    } catch (LinkageError | IllegalStateException e) {
      tried.add(
          "EGL: the library cannot be loaded: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
      return Optional.empty();
    }
  }

  private static String remedy(DeviceRequest request) {
    if (Platform.get() != Platform.LINUX) {
      return "Install a graphics driver with OpenGL 3.3, and run in a desktop session.";
    } else if (request.context() == Context.GLFW) {
      return "GLFW needs a display: run under xvfb-run, or use --context egl.";
    } else if (request.device() != null && request.mesaDriver().isEmpty()) {
      return "`depthgauge devices` lists what there is.";
    }
    String vulkan =
        request.mesaDriver().filter("zink"::equals).isPresent() ? " mesa-vulkan-drivers" : "";
    return "To install Mesa on Debian or Ubuntu: sudo apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri"
        + vulkan;
  }
}
