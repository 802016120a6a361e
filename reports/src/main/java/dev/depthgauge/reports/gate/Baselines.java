package dev.depthgauge.reports.gate;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What {@code --baseline} names: one baseline, or a folder of them, of which one must fit a run.
 */
public final class Baselines {
  /** Hidden files, and the copies that {@code baseline}, editors and git leave beside a file. */
  private static final Pattern NOT_CURRENT =
      Pattern.compile("(?is)\\..*|.*(~|\\.(old|bak|orig)(\\.\\d+)?)");

  private final Path given;
  private final boolean isFolder;
  private final Map<Path, Baseline> byFile = new TreeMap<>();
  private final List<Threshold> thresholds;
  private final boolean allowOtherDevice;

  /** Reads the baselines. The thresholds given here count after those in a file. */
  public Baselines(Path given, List<Threshold> thresholds, boolean allowOtherDevice) {
    this.given = given;
    this.thresholds = thresholds;
    this.allowOtherDevice = allowOtherDevice;
    isFolder = Files.isDirectory(given);
    (isFolder ? filesIn(given) : List.of(given))
        .forEach(file -> byFile.put(file, BaselineFile.read(file)));
    if (byFile.isEmpty()) {
      throw new InputException(
          given + " holds no baseline; make one with `depthgauge baseline DIR --out FILE`");
    }
  }

  /** A damaged baseline is among them, and so an error: it may be the one that would fit. */
  private static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !NOT_CURRENT.matcher(String.valueOf(file.getFileName())).matches())
          .filter(
              file ->
                  file.toString().toLowerCase(Locale.ROOT).endsWith(".baseline")
                      || BaselineFile.startsLikeOne(file))
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }

  /** Whether there is a baseline for a device and its API, or one is to be used all the same. */
  boolean acceptDevice(DeviceInfo device) {
    return !filesFor(device).isEmpty();
  }

  private List<Path> filesFor(DeviceInfo device) {
    DeviceIdentity identity = DeviceIdentity.of(device);
    List<Path> fitting = files(baseline -> baseline.device.differenceFrom(identity).isEmpty());
    return fitting.isEmpty() && allowOtherDevice && byFile.size() == 1
        ? files(baseline -> true)
        : fitting;
  }

  private List<Path> files(Predicate<Baseline> wanted) {
    return byFile.keySet().stream().filter(file -> wanted.test(baseline(file))).toList();
  }

  private Baseline baseline(Path file) {
    return Objects.requireNonNull(byFile.get(file));
  }

  /** The baseline for a run. Refuses one whose figures cannot be compared with any. */
  BaselineCheck choose(DeviceInfo device, String size) {
    List<Path> ofDevice = filesFor(device);
    if (ofDevice.isEmpty()) {
      throw new InputException(isFolder ? noneFits(device) : ofAnotherDevice(device));
    }
    List<Path> fitting = ofDevice.stream().filter(file -> baseline(file).fitsSize(size)).toList();
    if (fitting.isEmpty()) {
      String made = baseline(ofDevice.get(0)).size;
      throw new InputException(
          ofDevice.get(0)
              + " was made at size "
              + made
              + ", not "
              + size
              + "; run with --size "
              + made);
    } else if (fitting.size() > 1) {
      throw new InputException(
          "several baselines fit this device: "
              + Words.list(fitting.stream().map(Path::toString).toList(), 10)
              + "; name one of them, or keep only one in "
              + given);
    }
    return new BaselineCheck(fitting.get(0), baseline(fitting.get(0)), thresholds);
  }

  private String noneFits(DeviceInfo device) {
    return "no baseline in "
        + given
        + " is from "
        + DeviceIdentity.of(device).describeWithApi()
        + "; make one with `depthgauge baseline DIR --out FILE`. The folder has:"
        + byFile.keySet().stream()
            .map(
                file ->
                    "\n  " + file.getFileName() + ": " + baseline(file).device.describeWithApi())
            .collect(Collectors.joining());
  }

  private String ofAnotherDevice(DeviceInfo device) {
    DeviceIdentity made = baseline(given).device;
    return given
        + " is from "
        + made.differenceFrom(DeviceIdentity.of(device)).orElseThrow()
        + "; "
        + (made.api() == device.api() ? "" : "run with --api " + Names.of(made.api()) + ", or ")
        + "to compare them anyway, add --allow-other-device";
  }
}
