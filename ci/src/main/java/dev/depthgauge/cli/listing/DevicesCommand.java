package dev.depthgauge.cli.listing;

import dev.depthgauge.api.Api;
import dev.depthgauge.cli.common.Console;
import dev.depthgauge.cli.common.DeviceOptions;
import dev.depthgauge.cli.common.Exit;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.NoDeviceException;
import dev.depthgauge.device.choice.Host;
import dev.depthgauge.reports.terminal.TextTable;
import dev.depthgauge.result.ResultLines;
import dev.depthgauge.runner.Supervisor;
import dev.depthgauge.runner.Workload;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Plain;
import dev.depthgauge.text.Shell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code depthgauge devices}. */
@Command(
    name = "devices",
    description =
        "Lists every API's devices with what each supports, and says why an API has none.",
    footer = {
      "  depthgauge devices",
      "  depthgauge devices --device zink --json",
      "  depthgauge devices --api gles --egl-library angle",
      "  depthgauge devices --require-hardware"
    })
public final class DevicesCommand implements Callable<Integer> {
  private final Console console;
  private final Map<DeviceInfo, List<String>> selectors = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  @Mixin DeviceOptions options = new DeviceOptions();

  @Option(names = "--json", description = "Print one JSON list.")
  boolean json;

  public DevicesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    List<String> refusals = new ArrayList<>();
    for (DeviceRequest request : requests()) {
      try {
        list(request);
      } catch (NoDeviceException e) {
        refusals.add(String.valueOf(e.getMessage()));
      }
    }
    if (selectors.isEmpty()) {
      throw new NoDeviceException(String.join("\n\n", refusals));
    }
    console.print(
        json
            ? json(selectors)
            : selectors.entrySet().stream()
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("\n")));
    refusals.forEach(refusal -> console.say("\n" + refusal));
    notes.forEach(note -> console.say(Plain.line(note)));
    return Exit.FINE;
  }

  /**
   * Flags that ask for a certain device ask it of one API, so that the exit code tells whether a
   * run with the same flags would start.
   */
  private List<DeviceRequest> requests() {
    DeviceRequest request = options.request();
    return options.api != null || options.demandsDevice()
        ? List.of(request)
        : Arrays.stream(Api.values()).map(request::with).toList();
  }

  /** Lists an API's default device and then, unless one was named, all its others. */
  private void list(DeviceRequest request) {
    List<String> others = new ArrayList<>();
    try (Supervisor supervisor =
        options.open(request, Workload.brief(options.size(Size.DEFAULT)))) {
      add(request, supervisor.device());
      if (request.device() == null) {
        IntStream.range(0, supervisor.indexedDevices())
            .mapToObj(Integer::toString)
            .forEach(others::add);
        if (request.api() != Api.VULKAN && request.eglLibrary() == null && Host.current().linux()) {
          others.addAll(DeviceRequest.MESA_DRIVERS);
        }
      }
    }
    Workload workload =
        Workload.brief(Size.DEFAULT).within(options.timeout(Workload.DEFAULT_TIMEOUT));
    for (String name : others) {
      DeviceRequest other = request.withDevice(name);
      try (Supervisor supervisor = new Supervisor(other, workload)) {
        add(other, supervisor.device());
      } catch (NoDeviceException e) {
        String flags = flags(other);
        notes.add(flags + " is not available; `depthgauge devices " + flags + "` says why.");
      }
    }
  }

  private void add(DeviceRequest request, DeviceInfo info) {
    selectors
        .computeIfAbsent(info.withNotes(List.of()), key -> new ArrayList<>())
        .add(flags(request));
    notes.addAll(info.notes());
  }

  private static String flags(DeviceRequest request) {
    List<String> words = request.arguments();
    return words.isEmpty() ? "default" : Shell.join(words);
  }

  private static String json(Map<DeviceInfo, List<String>> selectors) {
    List<Map<String, Object>> devices = new ArrayList<>();
    selectors.forEach(
        (info, names) -> {
          Map<String, Object> device = ResultLines.device(info);
          device.put("selectedBy", names);
          devices.add(device);
        });
    return ResultLines.json(devices) + "\n";
  }

  private static String features(DeviceInfo info, boolean offered) {
    List<String> names =
        Arrays.stream(Feature.values())
            .filter(feature -> info.has(feature) == offered)
            .map(feature -> Names.of(feature).replace('-', ' '))
            .toList();
    return names.isEmpty() ? "nothing" : String.join(", ", names);
  }

  private static String describe(DeviceInfo info, List<String> selectors) {
    TextTable table =
        new TextTable(2)
            .row("selected by", String.join(", ", selectors))
            .row("driver", info.vendor() + ", " + info.driver() + ", through " + info.context())
            .row(
                "formats",
                info.formats().entrySet().stream()
                    .map(format -> format.getKey() + " as " + format.getValue())
                    .collect(Collectors.joining(", ")))
            .row(
                "limits",
                info.maxSize()
                    + " pixels on a side, "
                    + info.subpixelBits()
                    + " sub-pixel bits, "
                    + Math.max(1, info.maxSamples())
                    + "x multisampling");
    if (!info.id().isEmpty()) {
      table.row("id", info.id());
    }
    table.row("has", features(info, true)).row("lacks", features(info, false));
    return info.api().title() + ": " + Plain.line(info.label()) + "\n" + table;
  }
}
