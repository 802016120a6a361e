package dev.depthgauge.cases.audit;

import dev.depthgauge.cases.fight.Settings;
import dev.depthgauge.device.DeviceRequest;
import dev.depthgauge.device.DriverVariables;
import dev.depthgauge.text.Names;
import dev.depthgauge.text.Plain;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Evidence that a device's depth is outside what its API allows.
 *
 * @param settings those under which it is
 * @param finding the message of the frame or the case that failed
 * @param command the arguments of {@code depthgauge} that show it, without the device's flags;
 *     empty if a model's own frame shows it
 */
public record WrongDepth(Settings settings, String finding, List<String> command)
    implements Serializable {

  public WrongDepth {
    command = List.copyOf(command);
  }

  /** Such as "the device's depth is wrong with standard and d24". */
  public String summary() {
    return "the device's depth is wrong with "
        + Names.of(settings.projection())
        + (settings.offset().enabled() ? ", " : " and ")
        + Names.of(settings.format())
        + (settings.offset().enabled() ? " and a polygon offset" : "");
  }

  /** The summary, the finding, and a whole command that shows it on the device of a request. */
  public String describe(DeviceRequest request) {
    List<String> words = Stream.concat(command.stream(), request.arguments().stream()).toList();
    return Plain.text(
        summary()
            + ": "
            + finding.replace("\n", "\n  ")
            + "\n  to see it: "
            + DriverVariables.depthgaugeCommand(request, words));
  }
}
