package dev.depthgauge.reports.content;

import dev.depthgauge.device.DeviceInfo;
import dev.depthgauge.reports.words.Phrase;
import dev.depthgauge.reports.words.Table;
import dev.depthgauge.reports.words.Words;
import dev.depthgauge.result.Profile;
import dev.depthgauge.text.Numbers;
import dev.depthgauge.text.Plain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What a driver says about itself, and what the run found out. */
public final class DeviceFacts {
  private DeviceFacts() {}

  /** The renderer and its driver, on one line. */
  public static String name(DeviceInfo device) {
    return Plain.line(device.label() + (device.version().isEmpty() ? "" : ", " + device.driver()));
  }

  /** Each fact by its name. One that is not known is left out. */
  public static Map<String, String> of(DeviceInfo device, Profile profile) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Renderer", device.label());
    facts.put("Vendor", device.vendor());
    facts.put("Device id", device.id());
    facts.put("API and driver", device.driver());
    facts.put("Extensions", String.join(", ", device.features()));
    StringJoiner bits = new StringJoiner(", ");
    if (profile.claimedSubpixelBits() > 0) {
      bits.add(profile.claimedSubpixelBits() + " claimed");
    }
    if (profile.measuredSubpixelBits() != null) {
      bits.add(Numbers.brief(profile.measuredSubpixelBits()) + " measured");
    }
    facts.put("Sub-pixel bits", bits.toString());
    if (profile.reversedZGain() != null) {
      facts.put("Reversed-Z gain", Numbers.brief(profile.reversedZGain()) + "× with d32f");
    }
    facts.put("Notes", String.join(" ", device.notes()));
    facts.values().removeIf(String::isEmpty);
    facts.replaceAll((name, value) -> Plain.line(value));
    return facts;
  }

  /** Such as "unorm24", or "unorm24, tests as float32". */
  public static String granted(Profile.Format format) {
    return format.granted() + (format.testsAs() == null ? "" : ", tests as " + format.testsAs());
  }

  /** One row for each depth format. */
  public static Table formats(Profile profile) {
    List<List<Phrase>> rows = new ArrayList<>();
    profile
        .formats()
        .forEach(
            (name, format) ->
                rows.add(
                    List.of(
                        Phrase.of(name),
                        Phrase.of(granted(format)),
                        format.rounding() == null ? Phrase.ABSENT : Phrase.of(format.rounding()),
                        Words.figure(format.effectiveBits()),
                        Words.figure(format.offsetUnitSteps()))));
    return new Table(
            List.of("Format", "Granted", "Rounding", "Effective bits", "Offset unit (steps)"),
            3,
            rows)
        .withoutEmptyColumns();
  }
}
