package dev.depthgauge.cases.catalogue.random;

import dev.depthgauge.cases.CaseContext;
import dev.depthgauge.cases.catalogue.builder.Family;
import dev.depthgauge.cases.catalogue.builder.Params;
import dev.depthgauge.cases.catalogue.random.RandomSteps.Option;
import dev.depthgauge.device.Device;
import dev.depthgauge.device.DriverException;
import dev.depthgauge.device.Feature;
import dev.depthgauge.device.MissingFeatureException;
import dev.depthgauge.projection.Projection;
import dev.depthgauge.scene.buffer.DepthFormat;
import dev.depthgauge.scene.buffer.Size;
import dev.depthgauge.text.InputException;
import dev.depthgauge.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What a soak must do without.
 *
 * @param names each a format, {@code clip-control}, an option of a sequence such as {@code blit},
 *     or an option with one format, such as {@code blit:d16}
 */
public record Lacks(List<String> names) {
  public static final Lacks NONE = new Lacks(List.of());

  private static final String CLIP_CONTROL = Names.of(Feature.CLIP_CONTROL);
  private static final List<Option> OPTIONS =
      Arrays.stream(Option.values()).filter(option -> option != Option.NONE).toList();
  private static final Family TRIAL = Family.family("trial").check(RandomSteps::tryOption);

  /** Reads what a user typed. */
  public static Lacks parse(List<String> typed) {
    List<String> names = typed.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    List<String> plain =
        Stream.of(
                RandomSequences.FORMATS.stream().map(Names::of),
                Stream.of(CLIP_CONTROL),
                OPTIONS.stream().map(Names::of))
            .flatMap(each -> each)
            .toList();
    List<String> pairs =
        OPTIONS.stream()
            .flatMap(option -> RandomSequences.FORMATS.stream().map(one -> pair(option, one)))
            .toList();
    for (String name : names) {
      if (!plain.contains(name) && !pairs.contains(name)) {
        throw new InputException(
            "--without takes "
                + String.join(", ", plain)
                + ", or a kind of step with one format, as in blit:d16; not '"
                + name
                + "'");
      }
    }
    return new Lacks(names);
  }

  /**
   * Tries a tiny scene of each format and option, as a device's description does not say which
   * formats it can blit or multisample.
   */
  public static Lacks of(Device device) {
    List<String> names = new ArrayList<>();
    List<DepthFormat> formats = new ArrayList<>();
    for (DepthFormat format : RandomSequences.FORMATS) {
      if (refuses(device, format, Option.NONE)) {
        names.add(Names.of(format));
      } else {
        formats.add(format);
      }
    }
    if (!device.info().has(Feature.CLIP_CONTROL)) {
      names.add(CLIP_CONTROL);
    }
    for (Option option : OPTIONS) {
      List<DepthFormat> refused =
          formats.stream().filter(format -> refuses(device, format, option)).toList();
      if (refused.equals(formats)) {
        names.add(Names.of(option));
      } else {
        refused.forEach(format -> names.add(pair(option, format)));
      }
    }
    return new Lacks(names);
  }

  private static boolean refuses(Device device, DepthFormat format, Option option) {
    try {
      TRIAL.run(
          Params.of("", "format", format, "option", option),
          new CaseContext(device, new Size(16, 16)));
      return false;
    } catch (MissingFeatureException e) {
      return true;
    } catch (DriverException e) {
      // The device claims what it cannot do, and the soak should show that.
      return false;
    }
  }

  /** What is in either. */
  public Lacks and(Lacks more) {
    return new Lacks(Stream.concat(names.stream(), more.names.stream()).distinct().toList());
  }

  private static String pair(Option option, DepthFormat format) {
    return Names.of(option) + ":" + Names.of(format);
  }

  boolean allows(DepthFormat format) {
    return !names.contains(Names.of(format));
  }

  boolean allows(Projection projection) {
    return !projection.zeroToOne() || !names.contains(CLIP_CONTROL);
  }

  boolean allows(Option option, DepthFormat format) {
    return !names.contains(Names.of(option)) && !names.contains(pair(option, format));
  }
}
