package dev.depthgauge.cases.fight;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What to choose from, for a user whose format the device lacks. */
public final class OfferedFormats {
  private OfferedFormats() {}

  /** Such as "d16, d32f, d32fs8". */
  public static String of(DeviceInfo device) {
    return Arrays.stream(DepthFormat.values())
        .filter(device::has)
        .map(Names::of)
        .collect(Collectors.joining(", "));
  }
}
