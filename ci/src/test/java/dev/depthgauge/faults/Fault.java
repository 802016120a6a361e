package dev.depthgauge.faults;

import dev.depthgauge.api.ApiRules;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.device.Feature;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A fault to plant between the harness and a real driver.
 *
 * @param family the family whose smoke cases must catch it, since it points at the cause
 * @param smallest the smallest size, in powers of two, at which they do on llvmpipe; 0 for a fault
 *     that is there or not
 * @param applies whether it is a fault at all on a device, and one that the device can have
 */
record Fault(
    String name,
    String family,
    double smallest,
    Predicate<DeviceInfo> applies,
    DoubleFunction<Layer> layer) {
  static Fault of(String name, String family, Layer layer) {
    return sized(name, family, 0, size -> layer);
  }

  static Fault sized(String name, String family, double smallest, DoubleFunction<Layer> layer) {
    return new Fault(name, family, smallest, device -> true, layer);
  }

  static List<Fault> all() {
    return Stream.of(
            EmptyFaults.all(),
            StorageFaults.all(),
            RasterFaults.all(),
            StateFaults.all(),
            ClearFaults.all(),
            FragmentFaults.all(),
            StencilFaults.all(),
            SequenceFaults.all(),
            SurvivalFaults.all(),
            TargetFaults.all(),
            CopyFaults.all(),
            SamplingFaults.all(),
            ClipFaults.all())
        .flatMap(List::stream)
        .toList();
  }

  static Fault named(String name) {
    return all().stream()
        .filter(fault -> fault.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no fault called " + name));
  }

  /** The same, but a fault only where the API's rules are so. */
  Fault under(Predicate<ApiRules> rules) {
    return new Fault(
        name, family, smallest, applies.and(device -> rules.test(device.api().rules())), layer);
  }

  Fault needing(Feature feature) {
    return new Fault(name, family, smallest, applies.and(device -> device.has(feature)), layer);
  }

  Device plant(Device device, double size) {
    return layer.apply(size).over(device);
  }

  @Override
  public String toString() {
    return name;
  }
}
