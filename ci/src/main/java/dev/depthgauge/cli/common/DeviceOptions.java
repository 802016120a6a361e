package dev.depthgauge.cli.common;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverVariables;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that choose a device and say what it must be. */
public final class DeviceOptions {
  private static final double LONGEST_TIMEOUT = 7 * 24 * 3600;

  @Option(
      names = "--device",
      paramLabel = "DEVICE",
      description =
          "llvmpipe, softpipe, zink, an index from `devices`, or part of a renderer's name. Default: a GPU if there is one.")
  @Nullable String device;

  @Option(names = "--api", paramLabel = "API", description = "gl (default), gles or vulkan.")
  public @Nullable Api api;

  @Option(
      names = "--egl-library",
      paramLabel = "DIR",
      description = "With --api gles: take EGL and ES from this folder, as for ANGLE.")
  @Nullable String eglLibrary;

  @Option(names = "--context", paramLabel = "KIND", description = "auto (default), egl or glfw.")
  public DeviceRequest.Context context = DeviceRequest.Context.AUTO;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description =
          "The size of the render target. Default: 256x256; for `check` and `advise`, see their help.")
  @Nullable Size size;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time allowed for each case. Default: 120, or 900 with a model.")
  public @Nullable Double timeout;

  @Option(names = "--require-hardware", description = "Exit with 3 if the renderer is software.")
  public boolean requireHardware;

  @Option(
      names = "--expect-renderer",
      paramLabel = "REGEX",
      description = "Exit with 3 unless the renderer's name holds a match.")
  public @Nullable String expectRenderer;

  @Spec @Nullable CommandSpec command;

  public Api api() {
    return api == null ? Api.GL : api;
  }

  public DeviceRequest request() {
    return new DeviceRequest(api(), device, context, eglLibrary).checked();
  }

  public Size size(Size usual) {
    return size == null ? usual : size;
  }

  /** Whether the user asked for a certain device, and so would not want to go on without one. */
  public boolean demandsDevice() {
    return device != null
        || eglLibrary != null
        || context != DeviceRequest.Context.AUTO
        || requireHardware
        || expectRenderer != null;
  }

  /** The flags that a rerun needs. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>(request().arguments());
    if (size != null) {
      words.addAll(List.of("--size", size.toString()));
    }
    return words;
  }

  /** A whole command line with these arguments, which reaches this device at this size. */
  public String command(List<String> words) {
    return DriverVariables.depthgaugeCommand(
        request(), Stream.concat(words.stream(), arguments().stream()).toList());
  }

  public Duration timeout(Duration usual) {
    if (timeout == null) {
      return usual;
    }
    if (!(timeout > 0 && timeout <= LONGEST_TIMEOUT)) {
      throw new InputException(
          "--timeout must be above 0 and at most a week, in seconds, not "
              + Numbers.exact(timeout));
    }
    return Duration.ofNanos((long) (timeout * 1e9));
  }

  /**
   * Starts a worker, checks that its device is the one demanded and can draw this size, and prints
   * its notes.
   */
  public Supervisor open(Workload workload) {
    Supervisor supervisor = open(request(), workload);
    PrintWriter err = Objects.requireNonNull(command).commandLine().getErr();
    supervisor.device().notes().forEach(note -> err.println(Plain.line(note)));
    return supervisor;
  }

  /** The same for another request, and without a word. */
  public Supervisor open(DeviceRequest request, Workload workload) {
    Size frames = workload.size();
    Pattern expected = expected();
    Supervisor supervisor = new Supervisor(request, workload.within(timeout(workload.timeout())));
    try {
      DeviceInfo info = supervisor.device();
      if (requireHardware && info.software()) {
        throw new NoDeviceException(
            "--require-hardware was given, but the device is "
                + info.label()
                + info.notes().stream().map(note -> "\n" + note).collect(Collectors.joining())
                + "\nCheck that the GPU and its driver can be reached from here; `depthgauge devices` lists what there is.");
      } else if (!expected.matcher(info.renderer()).find()) {
        throw new NoDeviceException(
            "--expect-renderer '" + expectRenderer + "' does not match the device " + info.label());
      } else if (Math.max(frames.width(), frames.height()) > info.maxSize()) {
        throw new InputException(
            "size "
                + frames
                + " is above the limit of "
                + info.label()
                + ": "
                + info.maxSize()
                + " pixels on a side");
      }
      return supervisor;
    } catch (RuntimeException e) {
      supervisor.close();
      throw e;
    }
  }

  public Pattern expected() {
    try {
      return Pattern.compile(expectRenderer == null ? "" : expectRenderer);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "--expect-renderer '"
              + expectRenderer
              + "' is not a regular expression: "
              + e.getDescription());
    }
  }
}
