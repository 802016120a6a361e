package dev.depthgauge.device.gl;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DeviceRequest.Context;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.Candidate;
import dev.depthgauge.device.choice.Candidate.Kind;
import dev.depthgauge.device.choice.DeviceChoice;
import dev.depthgauge.device.choice.Host;
import dev.depthgauge.device.choice.RenderNode;
import dev.depthgauge.device.gl.context.EglContext;
import dev.depthgauge.device.gl.context.EglDevice;
import dev.depthgauge.device.gl.context.EglLibrary;
import dev.depthgauge.device.gl.context.EglPlatform;
import dev.depthgauge.device.gl.context.GlContext;
import dev.depthgauge.device.gl.context.GlfwContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Finds and opens OpenGL and OpenGL ES devices in this process. */
public final class GlDevices {
  /** Variables by which a user has already chosen among Mesa's drivers. */
  private static final List<String> CHOOSERS =
      List.of(
          "GALLIUM_DRIVER", "LIBGL_ALWAYS_SOFTWARE", "MESA_LOADER_DRIVER_OVERRIDE", "DRI_PRIME");

  private final Api api;
  private final Host host = Host.current();
  private final List<Candidate> candidates = new ArrayList<>();

  private GlDevices(Api api) {
    this.api = api;
  }

  /**
   * Opens the best device that fits the request. A Mesa driver is chosen by the environment, which
   * {@link DeviceRequest#configure} must have set before this process started.
   */
  public static Device open(DeviceRequest request) {
    GlDevices found = new GlDevices(request.api());
    boolean auto = request.context() == Context.AUTO && request.eglLibrary() == null;
    boolean glfw = auto || request.context() == Context.GLFW;
    if (!glfw || (auto && found.host.linux())) {
      try {
        found.addEgl(EglLibrary.load(request.eglLibrary()));
      } catch (NoDeviceException e) {
        found.add(
            "EGL",
            Kind.SOFTWARE,
            () -> {
              throw e;
            });
      }
    }
    if (glfw) {
      // A desktop may reach a GPU that headless EGL does not.
      boolean promising = !found.host.linux() || !found.host.gpus().isEmpty();
      found.add(
          "GLFW",
          promising ? Kind.UNKNOWN : Kind.LAST_RESORT,
          () -> new GlfwContext(request.api()));
    }
    return DeviceChoice.open(request, found.candidates, found.host);
  }

  /** How many devices {@code --device INDEX} can name, once one has been opened through EGL. */
  public static int count() {
    return EglDevice.all().size();
  }

  private void addEgl(Set<String> extensions) {
    List<EglDevice> devices = EglDevice.all();
    for (int index = 0; index < devices.size(); index++) {
      addDevice(devices.get(index), index);
    }
    if (extensions.contains("EGL_ANGLE_platform_angle")) {
      // On Linux its default back end needs an X server.
      if (host.linux() && System.getenv("ANGLE_DEFAULT_PLATFORM") == null) {
        add("ANGLE on Vulkan", Kind.PRESET, () -> new EglContext(EglPlatform.ANGLE_ON_VULKAN, api));
      }
      add("ANGLE", Kind.UNKNOWN, () -> new EglContext(EglPlatform.ANGLE_DEFAULT, api));
    } else if (extensions.contains("EGL_MESA_platform_surfaceless")) {
      // Only this platform obeys all of Mesa's variables.
      boolean chosen = CHOOSERS.stream().anyMatch(name -> System.getenv(name) != null);
      add(
          "EGL surfaceless",
          chosen ? Kind.PRESET : Kind.UNKNOWN,
          () -> new EglContext(EglPlatform.SURFACELESS, api));
    } else {
      add("EGL's default display", Kind.UNKNOWN, () -> new EglContext(EglPlatform.DEFAULT, api));
    }
  }

  private void add(String name, Kind kind, Supplier<GlContext> context) {
    candidates.add(new Candidate(name, Candidate.UNLISTED, kind, () -> GlDevice.open(context)));
  }

  private void addDevice(EglDevice device, int index) {
    Optional<RenderNode> node = device.node();
    EglPlatform platform = EglPlatform.of(device);
    Supplier<Device> open =
        () -> {
          try {
            return GlDevice.open(() -> new EglContext(platform, api));
          } catch (NoDeviceException e) {
            throw node.flatMap(RenderNode::obstacle).map(NoDeviceException::new).orElse(e);
          }
        };
    candidates.add(
        new Candidate(
            "EGL device " + index + node.map(gpu -> " (" + gpu.label() + ")").orElse(""),
            index,
            device.software() ? Kind.SOFTWARE : Kind.GPU,
            open,
            () -> reachedBy(platform, api == Api.GL ? Api.GLES : Api.GL)));
  }

  /** The other API, if it reaches a GPU on this platform. */
  private static Optional<Api> reachedBy(EglPlatform platform, Api other) {
    try (Device device = GlDevice.open(() -> new EglContext(platform, other))) {
      return device.info().software() ? Optional.empty() : Optional.of(other);
    } catch (NoDeviceException | DriverException e) {
      return Optional.empty();
    }
  }
}
