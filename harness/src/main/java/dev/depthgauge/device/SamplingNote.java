package dev.depthgauge.device;

import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.text.Names;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The note that tells for which formats a device reads depth in a shader, and why. */
public final class SamplingNote {
  private static final Pattern FORM = Pattern.compile("Depth of (.*) is read by sampling, .*");

  private SamplingNote() {}

  public static String of(Set<DepthFormat> formats, String why) {
    return "Depth of "
        + formats.stream().map(Names::of).collect(Collectors.joining(", "))
        + " is read by sampling, "
        + why
        + ".";
  }

  /** Whether a device has the note, and it names this format. */
  public static boolean covers(DeviceInfo device, DepthFormat format) {
    return device.notes().stream()
        .map(FORM::matcher)
        .anyMatch(
            note ->
                note.matches() && List.of(note.group(1).split(", ")).contains(Names.of(format)));
  }
}
