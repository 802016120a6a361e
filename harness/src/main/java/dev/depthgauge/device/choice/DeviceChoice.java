package dev.depthgauge.device.choice;

import dev.depthgauge.api.Api;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Frame;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.scene.Scene;
import dev.depthgauge.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among a back end's devices, the same way for every API: hardware before software, by
 * index or by name if the request has one, and with a note on whatever a user might not expect.
 */
public final class DeviceChoice {
  /** Longer numbers are names, such as 3080. */
  private static final Pattern INDEX = Pattern.compile("0*\\d{1,2}");

  /** These pass commands to a host, whose own renderer they need not name. */
  private static final Pattern VIRTUAL =
      Pattern.compile(
          "virgl|virtio|venus|gfxstream|svga3d|virtualbox|parallels|paravirtual",
          Pattern.CASE_INSENSITIVE);

  private final DeviceRequest request;
  private final Host host;
  private final List<Candidate> all;

  /** Why each that was tried was not taken. */
  private final Map<Candidate, String> reasons = new LinkedHashMap<>();

  private boolean anyOpened;

  private DeviceChoice(DeviceRequest request, List<Candidate> all, Host host) {
    this.request = request;
    this.host = host;
    this.all = all;
  }

  /**
   * Opens the best device that fits a request. Its {@link DeviceInfo#notes} tell of the choice.
   *
   * @throws NoDeviceException with each candidate's reason and a remedy, if there is none
   */
  public static Device open(DeviceRequest request, List<Candidate> candidates, Host host) {
    return new DeviceChoice(request, candidates, host).choose();
  }

  /** The refusal of a back end that has no candidates at all, as when its library is missing. */
  public static NoDeviceException none(DeviceRequest request, String why, Host host) {
    return new DeviceChoice(request, List.of(), host).refusal(List.of(why));
  }

  private Device choose() {
    List<Candidate> order =
        all.stream()
            .filter(each -> !byIndex() || each.index() == Integer.parseInt(wanted()))
            .sorted(Comparator.comparing(Candidate::kind))
            .toList();
    Deque<Candidate> left = new ArrayDeque<>(order);
    List<Candidate> putOff = new ArrayList<>();
    while (!left.isEmpty() || !putOff.isEmpty()) {
      boolean again = !putOff.isEmpty() && left.stream().noneMatch(Candidate::mayBeHardware);
      Candidate candidate = again ? putOff.remove(0) : left.pop();
      Device device = openIfNamed(candidate);
      if (device == null) {
        continue;
      }
      if (!device.info().software()
          || candidate.kind() == Candidate.Kind.PRESET
          || again
          || (putOff.isEmpty() && left.stream().noneMatch(Candidate::mayBeHardware))) {
        return new Noted(device, withNotes(candidate, device.info()));
      }
      reasons.put(candidate, "it gives only " + device.info().label());
      putOff.add(candidate);
      device.close();
    }
    List<String> lines = new ArrayList<>();
    reasons.forEach((candidate, why) -> lines.add(candidate.name() + ": " + why));
    if (byIndex() && order.isEmpty()) {
      long listed = all.stream().filter(each -> each.index() != Candidate.UNLISTED).count();
      anyOpened = listed > 0;
      lines.add("an index counts from 0, and the devices that have one number " + listed);
    }
    throw refusal(lines);
  }

  private String wanted() {
    return Objects.requireNonNullElse(request.device(), "").toLowerCase(Locale.ROOT);
  }

  private boolean byIndex() {
    return INDEX.matcher(wanted()).matches();
  }

  private @Nullable Device openIfNamed(Candidate candidate) {
    Device device;
    try {
      device = candidate.open().get();
    } catch (NoDeviceException | DriverException | LinkageError e) {
      reasons.put(candidate, e.getMessage() + (candidate.gpu() ? otherApi(candidate) : ""));
      return null;
    }
    anyOpened = true;
    if (byIndex() || isNamed(device.info())) {
      return device;
    }
    reasons.put(candidate, "found " + device.info().label());
    device.close();
    return null;
  }

  private static String otherApi(Candidate candidate) {
    return candidate
        .otherApi()
        .get()
        .map(api -> "; --api " + Names.of(api) + " reaches it")
        .orElse("; `depthgauge devices` shows whether another --api reaches it");
  }

  private boolean isNamed(DeviceInfo info) {
    if (request.mesaDriver().isPresent() && info.renderer().startsWith("zink")) {
      // Zink's name holds that of the Vulkan driver below it.
      return wanted().equals("zink");
    }
    // Lavapipe calls itself llvmpipe.
    String part =
        request.api() == Api.VULKAN && wanted().equals("lavapipe") ? "llvmpipe" : wanted();
    return (info.vendor() + " " + info.renderer()).toLowerCase(Locale.ROOT).contains(part)
        || part.equals(info.id());
  }

  private DeviceInfo withNotes(Candidate chosen, DeviceInfo info) {
    List<String> notes = new ArrayList<>(info.notes());
    if (request.device() == null && chosen.kind() != Candidate.Kind.PRESET) {
      for (Candidate other : all) {
        if (other.gpu() && !other.equals(chosen)) {
          String why =
              reasons.getOrDefault(
                  other, "another comes first; --device " + other.index() + " selects it");
          notes.add(other.name() + " was passed over: " + why + ".");
        }
      }
      if (info.software() && chosen.gpu()) {
        notes.add(chosen.name() + " is a GPU, but its driver renders in software.");
      } else if (info.software()) {
        notes.addAll(unlistedGpus());
      }
    }
    if (!info.software()
        && (chosen.kind() == Candidate.Kind.VIRTUAL_GPU
            || VIRTUAL.matcher(info.renderer()).find())) {
      notes.add(info.renderer() + " is a virtual GPU, and its host may render in software.");
    }
    return info.withNotes(List.copyOf(notes));
  }

  private List<String> unlistedGpus() {
    if (all.stream().anyMatch(Candidate::gpu)) {
      return List.of();
    }
    String noDriver =
        "no installed "
            + request.api().title()
            + " driver lists it; `depthgauge devices` shows whether another --api reaches it";
    return host.gpus().stream()
        .map(
            gpu ->
                "A GPU ("
                    + gpu.label()
                    + ") was passed over: "
                    + gpu.obstacle().orElse(noDriver)
                    + ".")
        .toList();
  }

  private NoDeviceException refusal(List<String> lines) {
    String api = request.api().title();
    String least =
        switch (request.api()) {
          case GL -> "3.3";
          case GLES -> "3.0";
          case VULKAN -> "1.1";
        };
    return new NoDeviceException(
        (request.device() == null
                ? "no usable " + api + " " + least + " device"
                : "no " + api + " device matches '" + request.device() + "'")
            + Stream.concat(lines.stream(), unlistedGpus().stream())
                .map(line -> "\n  " + line)
                .collect(Collectors.joining())
            + "\n"
            + remedy());
  }

  private String remedy() {
    if (anyOpened && (request.mesaDriver().isEmpty() || request.eglLibrary() != null)) {
      return host.otherDevices(request.api());
    } else if (request.eglLibrary() != null) {
      return "--egl-library takes a folder with libEGL and libGLESv2 built for this machine."
          + (host.linux()
              ? " ANGLE also needs a Vulkan driver, the X11 libraries, and a link to the system's libvulkan.so.1 in that folder."
              : "");
    }
    return host.remedy(request);
  }

  private record Noted(Device device, DeviceInfo info) implements Device {
    @Override
    public Frame render(Scene scene) {
      return device.render(scene);
    }

    @Override
    public Supplier<Frame> begin(Scene scene) {
      return device.begin(scene);
    }

    @Override
    public void recycle(Frame frame) {
      device.recycle(frame);
    }

    @Override
    public void close() {
      device.close();
    }
  }
}
