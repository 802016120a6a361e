package dev.depthgauge.reports.gate;

import dev.depthgauge.text.Plain;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a new driver version on the same device from another device. */
final class DeviceName {
  /** Mesa's list of compiler, kernel and vector width, as in "(LLVM 15.0.6, 256 bits)". */
  private static final Pattern BUILD = Pattern.compile("\\([^()]*\\b(LLVM|DRM|ACO)\\b[^()]*\\)");

  /**
   * What zink adds from version to version: "Vulkan 1.4", and a driver id such as "(MESA_RADV)".
   */
  private static final Pattern ZINK = Pattern.compile("Vulkan \\d[\\d.]*|\\([A-Z]+(_[A-Z]+)+\\)");

  private static final Pattern VERSION = Pattern.compile("\\d+(\\.\\d+)+\\S*");

  private DeviceName() {}

  static boolean same(String renderer, String other) {
    return bare(renderer).equals(bare(other));
  }

  private static String bare(String renderer) {
    String name = Plain.line(renderer);
    for (Pattern changing : List.of(BUILD, ZINK, VERSION)) {
      name = changing.matcher(name).replaceAll(" ");
    }
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }
}
