package dev.depthgauge.device;

import dev.depthgauge.text.Names;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which device to open.
 *
 * @param device a Mesa driver's name, an EGL device's index, or part of a renderer's name; null
 *     leaves the choice to the environment
 */
public record DeviceRequest(@Nullable String device, Context context) implements Serializable {
  public static final DeviceRequest DEFAULT = new DeviceRequest(null, Context.AUTO);

  /** The Mesa drivers that need no GPU and are chosen through the environment. */
  public static final List<String> MESA_DRIVERS = List.of("llvmpipe", "softpipe", "zink");

  /** How the OpenGL context is made. */
  public enum Context {
    AUTO,
    EGL,
    GLFW
  }

  /** The Mesa driver that was asked for by name, if any. */
  public Optional<String> mesaDriver() {
    return MESA_DRIVERS.stream().filter(name -> name.equalsIgnoreCase(device)).findFirst();
  }

  /** Changes the environment of a process that is about to open this device. */
  public void configure(Map<String, String> environment) {
    mesaDriver()
        .ifPresent(
            driver -> {
              environment.put("LIBGL_ALWAYS_SOFTWARE", "1");
              environment.put("GALLIUM_DRIVER", driver);
              environment.put("__GLX_VENDOR_LIBRARY_NAME", "mesa");
              environment.compute(
                  "MESA_LOADER_DRIVER_OVERRIDE",
                  (key, old) -> driver.equals("zink") ? driver : null);
            });
  }

  /** The flags that make this request. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (device != null) {
      words.addAll(List.of("--device", device));
    }
    if (context != Context.AUTO) {
      words.addAll(List.of("--context", Names.of(context)));
    }
    return words;
  }
}
